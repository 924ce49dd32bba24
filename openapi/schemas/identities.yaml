ProviderId:
  description: An `id` among the providers of getSignInMethods.
  type: string
  maxLength: 32
  examples: [github]

CodeChallenge:
  description: The base64url SHA-256 hash of a verifier that the app keeps.
  type: string
  pattern: "^[A-Za-z0-9_-]{43}$"
  x-pattern-message: must be a base64url SHA-256 hash
  examples: [E9Melhoa2OwvFrEMTJguCHaoeK1t8URWbuGJSstw-cM]

CodeVerifier:
  type: string
  minLength: 43
  maxLength: 128
  examples: [dBjftJeZ4CVP-mB92K27uhbUJU1p1r_wW1gFWFOEjXk]

RedirectUri:
  description: >-
    A URL on an allowed origin, or one of KEYTURN_ALLOWED_REDIRECTS. By default the app's
    `/auth/callback`.
  type: string
  maxLength: 1024
  examples: ["https://app.example.com/auth/callback"]

Identity:
  description: An account at a provider, which signs its user in.
  type: object
  required: [id, provider, email, created_at]
  properties:
    id: { $ref: "common.yaml#/Id" }
    provider: { $ref: "#/ProviderId" }
    email:
      description: Its address at the provider when it was linked, if that is known.
      type: [string, "null"]
      examples: [ada@example.com]
    created_at: { $ref: "common.yaml#/Time" }

IdentityList:
  type: object
  required: [items]
  properties:
    items: { type: array, items: { $ref: "#/Identity" } }

LinkStart:
  type: object
  required: [url]
  properties:
    url:
      description: Send the browser here. It works once, within a minute.
      type: string
      examples: ["https://auth.example.com/api/v1/auth/providers/github?ticket=a2V5dHVybg"]

Linked:
  type: object
  required: [user, identity]
  properties:
    user: { $ref: "accounts.yaml#/User" }
    identity: { $ref: "#/Identity" }
