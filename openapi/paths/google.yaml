start:
  get:
    operationId: startGoogleLogin
    tags: [Google]
    summary: Begin a Google sign-in
    description: >-
      Send the browser here. It comes back to `redirect_uri` with `?code=` for exchangeCode, or
      with `?error=`.
    security: []
    x-rate-limit: credentials
    x-errors: [GOOGLE_NOT_CONFIGURED]
    parameters:
      - name: code_challenge
        in: query
        required: true
        description: The base64url SHA-256 hash of a verifier that the app keeps.
        schema:
          {
            type: string,
            pattern: "^[A-Za-z0-9_-]{43}$",
            x-pattern-message: must be a base64url SHA-256 hash,
            examples: [E9Melhoa2OwvFrEMTJguCHaoeK1t8URWbuGJSstw-cM],
          }
      - name: redirect_uri
        in: query
        description: >-
          A URL on an allowed origin, or one of KEYTURN_ALLOWED_REDIRECTS. By default the app's
          `/auth/callback`.
        schema: { type: string, maxLength: 1024 }
    responses:
      "302":
        description: To Google.
        headers:
          Location: { required: true, schema: { type: string } }

callback:
  get:
    operationId: googleCallback
    tags: [Google]
    summary: Where Google sends the browser back
    security: []
    x-rate-limit: credentials
    x-errors: [GOOGLE_NOT_CONFIGURED, GOOGLE_STATE_INVALID]
    x-redirect-errors:
      [GOOGLE_DENIED, GOOGLE_FAILED, USE_PASSWORD, ACCOUNT_INACTIVE, EMAIL_NOT_VERIFIED]
    parameters:
      - name: state
        in: query
        schema: { type: string, maxLength: 2048 }
      - name: code
        in: query
        schema: { type: string, maxLength: 2048 }
      - name: error
        in: query
        schema: { type: string, maxLength: 2048 }
    responses:
      "302":
        description: To the app, with `code` or `error` in the query.
        headers:
          Location: { required: true, schema: { type: string } }

exchange:
  post:
    operationId: exchangeCode
    tags: [Google]
    summary: Finish a Google sign-in
    description: The code works once, within a minute. A wrong verifier spends it too.
    security: []
    x-rate-limit: credentials
    x-errors: [CODE_INVALID, ACCOUNT_INACTIVE, EMAIL_NOT_VERIFIED, SECOND_FACTOR_REQUIRED]
    x-wording: { CODE_INVALID: { status: 400 } }
    x-session: starts
    parameters:
      - $ref: "../parameters.yaml#/Transport"
    requestBody:
      required: true
      content:
        application/json:
          schema:
            type: object
            required: [code, code_verifier]
            properties:
              code: { $ref: "../schemas/common.yaml#/Token" }
              code_verifier:
                {
                  type: string,
                  minLength: 43,
                  maxLength: 128,
                  examples: [dBjftJeZ4CVP-mB92K27uhbUJU1p1r_wW1gFWFOEjXk],
                }
    responses:
      "200":
        description: The user and a new session.
        content:
          application/json:
            schema: { $ref: "../schemas/sessions.yaml#/SignIn" }
