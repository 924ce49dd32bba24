Transport:
  name: Keyturn-Transport
  in: header
  description: >-
    With `cookie`, the refresh token travels only in an HttpOnly cookie, and the request needs an
    allowed `Origin`.
  schema: { type: string, enum: [bearer, cookie] }

IdempotencyKey:
  name: Idempotency-Key
  in: header
  description: >-
    At least 128 random bits, made when the refresh token was received and sent with every attempt
    to use it.
  schema:
    type: string
    minLength: 22
    maxLength: 255
    pattern: "^[!-~]*$"
    x-pattern-message: must be printable ASCII without spaces

Proof:
  name: Keyturn-Proof
  in: header
  description: The `proof` that reauthenticate gave this session in the last five minutes.
  schema: { type: string }

Cursor:
  name: cursor
  in: query
  description: The `next_cursor` of the page before.
  schema:
    type: string
    pattern: "^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$"
    x-pattern-message: must be the next_cursor of a page

Limit:
  name: limit
  in: query
  schema: { type: integer, minimum: 1, maximum: 100, default: 50 }

SessionId:
  name: session_id
  in: path
  required: true
  schema: { $ref: "schemas/common.yaml#/Id" }

Provider:
  name: provider
  in: path
  required: true
  schema: { $ref: "schemas/identities.yaml#/ProviderId" }

CodeChallenge:
  name: code_challenge
  in: query
  required: true
  schema: { $ref: "schemas/identities.yaml#/CodeChallenge" }

RedirectUri:
  name: redirect_uri
  in: query
  schema: { $ref: "schemas/identities.yaml#/RedirectUri" }

IdentityId:
  name: identity_id
  in: path
  required: true
  schema: { $ref: "schemas/common.yaml#/Id" }

PasskeyId:
  name: passkey_id
  in: path
  required: true
  schema: { $ref: "schemas/common.yaml#/Id" }

OrganizationId:
  name: organization_id
  in: path
  required: true
  schema: { $ref: "schemas/common.yaml#/Id" }

UserId:
  name: user_id
  in: path
  required: true
  schema: { $ref: "schemas/common.yaml#/Id" }

InvitationId:
  name: invitation_id
  in: path
  required: true
  schema: { $ref: "schemas/common.yaml#/Id" }

RoleId:
  name: role_id
  in: path
  required: true
  schema: { $ref: "schemas/common.yaml#/Id" }

WebhookId:
  name: webhook_id
  in: path
  required: true
  schema: { $ref: "schemas/common.yaml#/Id" }

DeliveryId:
  name: delivery_id
  in: path
  required: true
  schema: { $ref: "schemas/common.yaml#/Id" }
