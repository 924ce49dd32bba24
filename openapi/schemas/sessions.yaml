Tokens:
  type: object
  required: [access_token, token_type, expires_in]
  properties:
    access_token:
      description: An ES256 JWT. Its claims are AccessTokenClaims.
      type: string
    refresh_token:
      description: Works once. Always present, except with the cookie transport.
      type: string
    token_type: { type: string, enum: [bearer] }
    expires_in:
      description: Seconds until the access token expires.
      type: integer
      examples: [900]

SignIn:
  type: object
  required: [user, tokens]
  properties:
    user: { $ref: "accounts.yaml#/User" }
    tokens: { $ref: "#/Tokens" }

SignInMethods:
  type: object
  required: [password, email_code, passkeys, totp, registration, providers]
  properties:
    password: { type: boolean }
    email_code: { type: boolean }
    passkeys: { type: boolean }
    totp: { type: boolean, description: Whether users can add an authenticator app. }
    registration: { type: string, enum: [open, invited, closed] }
    providers:
      type: array
      items:
        type: object
        required: [id, name]
        properties:
          id: { type: string, examples: [google] }
          name: { type: string, examples: [Google] }

Proof:
  type: object
  required: [proof]
  properties:
    proof:
      description: For the header `Keyturn-Proof`. It lasts five minutes.
      type: string

RefreshTokenRequest:
  type: object
  properties:
    refresh_token: { $ref: "common.yaml#/Token" }

AccessTokenClaims:
  description: The payload of an access token. Its header has `typ` "at+jwt", `alg` "ES256" and a `kid`.
  type: object
  required: [iss, aud, sub, sid, jti, ver, roles, org, iat, exp]
  properties:
    iss: { type: string, description: The server's public URL. }
    aud: { type: string, description: '"keyturn", unless the server sets another audience.' }
    sub: { type: string, description: The user's id. }
    client_id:
      description: '"keyturn". Tokens from before an upgrade may lack it.'
      type: string
    sid: { type: string, description: The session's id. }
    jti: { type: string }
    ver: { type: integer, description: The user's token version. }
    gen:
      description: How often the session had been refreshed. Tokens from before an upgrade may lack it.
      type: integer
    auth_time:
      description: >-
        When the user last proved who they are in this session. A session from before an upgrade
        lacks it, and so does one whose token was handed over in a URL.
      type: integer
    amr:
      description: >-
        How they did: `pwd`, `email`, `fed` (a provider), `hwk` or `swk` (a passkey on one device,
        or synced) and `otp`. `mfa` is there if a second factor or a passkey was used.
      type: array
      items: { type: string }
    roles: { type: array, items: { type: string }, description: Names of global roles. }
    org:
      description: The active organization.
      anyOf:
        - type: object
          required: [id, role]
          properties:
            id: { type: string }
            role: { $ref: "organizations.yaml#/OrganizationRole" }
        - type: "null"
    email_verified:
      description: Tokens from before an upgrade may lack it.
      type: boolean
    email: { type: string, description: If KEYTURN_TOKEN_CLAIMS names it. So with the next four. }
    name: { type: [string, "null"] }
    external_id: { type: [string, "null"] }
    numeric_id: { type: integer }
    app_metadata: { $ref: "accounts.yaml#/Metadata" }
    omitted:
      description: Those of the five that would have made this token too large for a header.
      type: array
      items: { type: string }
    iat: { type: integer }
    exp: { type: integer }

Session:
  type: object
  required: [id, user_agent, ip_address, created_at, last_used_at, current]
  properties:
    id: { $ref: "common.yaml#/Id" }
    user_agent: { type: [string, "null"], description: The device that signed in. }
    ip_address: { type: [string, "null"], description: The address of the last sign-in or refresh. }
    created_at: { $ref: "common.yaml#/Time" }
    last_used_at: { $ref: "common.yaml#/Time" }
    current: { type: boolean, description: Whether this session made the request. }

SessionPage:
  type: object
  required: [items, next_cursor]
  properties:
    items: { type: array, items: { $ref: "#/Session" } }
    next_cursor: { $ref: "common.yaml#/NextCursor" }
