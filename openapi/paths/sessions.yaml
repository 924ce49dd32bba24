login:
  post:
    operationId: login
    tags: [Sessions]
    summary: Sign in with a password
    security: []
    x-rate-limit: credentials
    x-errors:
      - INVALID_CREDENTIALS
      - ACCOUNT_INACTIVE
      - EMAIL_NOT_VERIFIED
      - ACCOUNT_LOCKED
      - SECOND_FACTOR_REQUIRED
    x-session: starts
    parameters:
      - $ref: "../parameters.yaml#/Transport"
    requestBody:
      required: true
      content:
        application/json:
          schema:
            type: object
            required: [email, password]
            properties:
              email: { $ref: "../schemas/common.yaml#/Email" }
              password: { $ref: "../schemas/common.yaml#/Password" }
    responses:
      "200":
        description: The user and a new session.
        content:
          application/json:
            schema: { $ref: "../schemas/sessions.yaml#/SignIn" }

methods:
  get:
    operationId: getSignInMethods
    tags: [Sessions]
    summary: List the ways to sign in that are on
    security: []
    x-rate-limit: none
    responses:
      "200":
        description: What a sign-in page should offer.
        content:
          application/json:
            schema: { $ref: "../schemas/sessions.yaml#/SignInMethods" }

reauthenticate:
  post:
    operationId: reauthenticate
    tags: [Sessions]
    summary: Prove again who you are
    description: >-
      Takes one of `password`, `email_code` and `passkey`. A user with a second factor adds its
      `code` to either of the first two. The session's next access token has a new `auth_time` and
      `amr`.
    security: [{ bearer: [] }]
    x-rate-limit: session
    x-errors: [INVALID_CREDENTIALS, CODE_INVALID, PASSKEY_INVALID, ACCOUNT_LOCKED, NOT_CONFIGURED]
    x-session: changes
    requestBody:
      required: true
      content:
        application/json:
          schema:
            type: object
            properties:
              password: { $ref: "../schemas/common.yaml#/Password" }
              email_code: { $ref: "../schemas/factors.yaml#/Code" }
              passkey: { $ref: "../schemas/passkeys.yaml#/PasskeyAssertion" }
              code: { $ref: "../schemas/factors.yaml#/Code" }
    responses:
      "200":
        description: A proof for this session.
        content:
          application/json:
            schema: { $ref: "../schemas/sessions.yaml#/Proof" }

refresh:
  post:
    operationId: refresh
    tags: [Sessions]
    summary: Exchange a refresh token for new tokens
    description: >-
      A refresh token works once. Sent again with the same `Idempotency-Key`, it gets the same
      successor for as long as that is unused and unexpired. Any other second use ends the
      session.
    security: []
    x-rate-limit: session
    x-errors:
      - NOT_AUTHENTICATED
      - TOKEN_EXPIRED
      - TOKEN_INVALID
      - TOKEN_REVOKED
      - EMAIL_NOT_VERIFIED
      - REFRESH_SUPERSEDED
    x-idempotent: true
    parameters:
      - $ref: "../parameters.yaml#/IdempotencyKey"
      - $ref: "../parameters.yaml#/Transport"
    requestBody:
      required: false
      content:
        application/json:
          schema: { $ref: "../schemas/sessions.yaml#/RefreshTokenRequest" }
    responses:
      "200":
        description: The new tokens.
        content:
          application/json:
            schema: { $ref: "../schemas/sessions.yaml#/Tokens" }

logout:
  post:
    operationId: logout
    tags: [Sessions]
    summary: End one session
    description: Takes the refresh token, or else the bearer token. Other devices stay signed in.
    security: [{}, { bearer: [] }]
    x-rate-limit: none
    x-errors: [NOT_AUTHENTICATED, TOKEN_EXPIRED, TOKEN_INVALID]
    x-idempotent: true
    x-session: ends
    parameters:
      - $ref: "../parameters.yaml#/Transport"
    requestBody:
      required: false
      content:
        application/json:
          schema: { $ref: "../schemas/sessions.yaml#/RefreshTokenRequest" }
    responses:
      "204":
        description: The session has ended, now or earlier.

logoutAll:
  post:
    operationId: logoutAll
    tags: [Sessions]
    summary: End every session
    security: [{ bearer: [] }]
    # A thief in the same session could use the limit up.
    x-rate-limit: none
    x-session: ends
    responses:
      "204":
        description: Every token of the user is refused from now on.

sessions:
  get:
    operationId: listSessions
    tags: [Sessions]
    summary: List the live sessions, newest first
    security: [{ bearer: [] }]
    x-rate-limit: session
    parameters:
      - $ref: "../parameters.yaml#/Cursor"
      - $ref: "../parameters.yaml#/Limit"
    responses:
      "200":
        description: A page of sessions.
        content:
          application/json:
            schema: { $ref: "../schemas/sessions.yaml#/SessionPage" }

session:
  delete:
    operationId: revokeSession
    tags: [Sessions]
    summary: End one of your sessions
    security: [{ bearer: [] }]
    x-rate-limit: session
    x-errors: [NOT_FOUND]
    parameters:
      - $ref: "../parameters.yaml#/SessionId"
    responses:
      "204":
        description: The session has ended, now or earlier.
