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
