# The options and credentials are the JSON forms of WebAuthn Level 3, and keep its field names.

Passkey:
  type: object
  required: [id, name, synced, created_at, last_used_at]
  properties:
    id: { $ref: "common.yaml#/Id" }
    name: { type: string, examples: [Work laptop] }
    synced: { type: boolean, description: Whether it can be copied to the user's other devices. }
    created_at: { $ref: "common.yaml#/Time" }
    last_used_at: { $ref: "common.yaml#/OptionalTime" }

PasskeyPage:
  type: object
  required: [items, next_cursor]
  properties:
    items: { type: array, items: { $ref: "#/Passkey" } }
    next_cursor: { $ref: "common.yaml#/NextCursor" }

PasskeyName:
  description: Trimmed and NFC-normalised.
  type: string
  maxLength: 100
  pattern: '^ *[^\x00-\x20\x7F-\x9F][^\x00-\x1F\x7F-\x9F]*$'
  x-strict-pattern: '^(?=\s*\S)[^\p{Cc}\p{Cs}]*$'
  x-pattern-message: must not be blank or contain control characters
  examples: [Work laptop]

Base64Url:
  type: string
  maxLength: 16384
  pattern: "^[A-Za-z0-9_-]*$"
  x-pattern-message: must be base64url
  examples: [a2V5dHVybg]

PasskeyCreationOptions:
  type: object
  required:
    - challenge
    - rp
    - user
    - pubKeyCredParams
    - timeout
    - excludeCredentials
    - authenticatorSelection
    - attestation
  properties:
    challenge: { $ref: "#/Base64Url" }
    rp:
      type: object
      required: [id, name]
      properties:
        id: { type: string, examples: [example.com] }
        name: { type: string, examples: [Acme] }
    user:
      type: object
      required: [id, name, displayName]
      properties:
        id: { $ref: "#/Base64Url" }
        name: { type: string, examples: [ada@example.com] }
        displayName: { type: string, examples: [Ada Lovelace] }
    pubKeyCredParams:
      type: array
      items:
        type: object
        required: [type, alg]
        properties:
          type: { type: string, enum: [public-key] }
          alg: { type: integer, examples: [-7] }
    timeout: { type: integer, examples: [600000] }
    excludeCredentials:
      type: array
      items:
        type: object
        required: [type, id]
        properties:
          type: { type: string, enum: [public-key] }
          id: { $ref: "#/Base64Url" }
    authenticatorSelection:
      type: object
      required: [residentKey, requireResidentKey, userVerification]
      properties:
        residentKey: { type: string, enum: [required] }
        requireResidentKey: { type: boolean }
        userVerification: { type: string, enum: [required] }
    attestation: { type: string, enum: [none] }

PasskeyRequestOptions:
  type: object
  required: [challenge, rpId, timeout, userVerification]
  properties:
    challenge: { $ref: "#/Base64Url" }
    rpId: { type: string, examples: [example.com] }
    timeout: { type: integer, examples: [600000] }
    userVerification: { type: string, enum: [required] }

PasskeyRegistration:
  description: What `navigator.credentials.create` gave, as JSON.
  type: object
  required: [id, response]
  properties:
    id: { $ref: "#/Base64Url" }
    response:
      type: object
      required: [clientDataJSON, attestationObject]
      properties:
        clientDataJSON: { $ref: "#/Base64Url" }
        attestationObject: { $ref: "#/Base64Url" }

PasskeyAssertion:
  description: What `navigator.credentials.get` gave, as JSON.
  type: object
  required: [id, response]
  properties:
    id: { $ref: "#/Base64Url" }
    response:
      type: object
      required: [clientDataJSON, authenticatorData, signature]
      properties:
        clientDataJSON: { $ref: "#/Base64Url" }
        authenticatorData: { $ref: "#/Base64Url" }
        signature: { $ref: "#/Base64Url" }
        userHandle:
          anyOf:
            - $ref: "#/Base64Url"
            - type: "null"
