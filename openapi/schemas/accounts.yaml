User:
  type: object
  required:
    [
      id,
      email,
      first_name,
      last_name,
      name,
      is_active,
      email_verified,
      auth_provider,
      last_login,
      roles,
      organization,
      created_at,
      updated_at,
    ]
  properties:
    id: { $ref: "common.yaml#/Id" }
    email: { type: string, examples: [ada@example.com] }
    first_name: { type: [string, "null"], examples: [Ada] }
    last_name: { type: [string, "null"], examples: [Lovelace] }
    name:
      description: The display name; by default the first and last names joined.
      type: [string, "null"]
      examples: [Ada Lovelace]
    is_active: { type: boolean }
    email_verified: { type: boolean }
    auth_provider: { type: string, enum: [password, google] }
    has_password: { type: boolean }
    second_factor: { type: boolean, description: Whether sign-in asks for an authenticator's code. }
    external_id:
      description: The user's id in your own system. Only administration writes it.
      type: [string, "null"]
      examples: [cus_4711]
    user_metadata:
      description: The user writes it, so it must decide nothing about access.
      $ref: "#/Metadata"
    app_metadata:
      description: Only administration writes it. The user can read it.
      $ref: "#/Metadata"
    last_login: { $ref: "common.yaml#/OptionalTime" }
    roles:
      description: Global roles, by name.
      type: array
      items: { $ref: "admin.yaml#/Role" }
    organization:
      description: The session's active organization. Always null in administration.
      anyOf:
        - $ref: "organizations.yaml#/Organization"
        - type: "null"
    created_at: { $ref: "common.yaml#/Time" }
    updated_at: { $ref: "common.yaml#/OptionalTime" }

Metadata:
  type: object
  additionalProperties: true

MetadataChange:
  description: >-
    Each key replaces the stored one of its name, and a null value removes it. Null removes all. The
    result may be 8 levels deep, and as JSON 8,192 bytes for `user_metadata` and 2,048 for `app_metadata`.
  type: [object, "null"]
  additionalProperties: true

ExternalId:
  description: Unique, and compared exactly.
  type: string
  maxLength: 255
  pattern: '^[^\x00-\x20\x7F-\x9F]([^\x00-\x1F\x7F-\x9F]*[^\x00-\x20\x7F-\x9F])?$'
  x-strict-pattern: '^(?! )[^\p{Cc}\p{Cs}]+(?<! )$'
  x-pattern-message: must not be empty, begin or end with a space, or contain control characters
  examples: [cus_4711]

Registration:
  type: object
  required: [user, tokens]
  properties:
    user: { $ref: "#/User" }
    tokens:
      description: Null while the server requires a verified email address.
      anyOf:
        - $ref: "sessions.yaml#/Tokens"
        - type: "null"

EmailRequest:
  type: object
  required: [email]
  properties:
    email: { $ref: "common.yaml#/Email" }

TokenRequest:
  type: object
  required: [token]
  properties:
    token: { $ref: "common.yaml#/Token" }
