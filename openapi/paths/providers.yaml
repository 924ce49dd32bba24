start:
  get:
    operationId: startProviderLogin
    tags: [Providers]
    summary: Begin a sign-in with a provider
    description: >-
      Send the browser here. It comes back to `redirect_uri` with `?code=` for exchangeCode, or
      with `?error=`. Google answers at its own callback, with its own codes.
    security: []
    x-rate-limit: credentials
    x-errors: [NOT_CONFIGURED]
    x-redirect-errors: [PROVIDER_FAILED, PROVIDER_STATE_INVALID]
    parameters:
      - $ref: "../parameters.yaml#/Provider"
      - $ref: "../parameters.yaml#/CodeChallenge"
      - $ref: "../parameters.yaml#/RedirectUri"
      - name: ticket
        in: query
        description: Only in the URL that startProviderLink gives.
        schema: { $ref: "../schemas/common.yaml#/Token" }
    responses:
      "302":
        description: To the provider, or back to the app with `error`.
        headers:
          Location: { required: true, schema: { type: string } }

callback:
  get:
    operationId: providerCallback
    tags: [Providers]
    summary: Where a provider sends the browser back
    description: >-
      Apple posts these parameters as a form. That is answered with a 303 to here, because a POST from
      another site does not carry the flow's cookie.
    security: []
    x-rate-limit: credentials
    x-errors: [NOT_CONFIGURED, PROVIDER_STATE_INVALID]
    x-redirect-errors:
      - PROVIDER_DENIED
      - PROVIDER_FAILED
      - PROVIDER_NO_EMAIL
      - USE_PASSWORD
      - ACCOUNT_INACTIVE
      - EMAIL_NOT_VERIFIED
      - REGISTRATION_CLOSED
    parameters:
      - $ref: "../parameters.yaml#/Provider"
      - { name: state, in: query, schema: { type: string, maxLength: 2048 } }
      - { name: code, in: query, schema: { type: string, maxLength: 4096 } }
      - { name: iss, in: query, schema: { type: string, maxLength: 2048 } }
      - { name: error, in: query, schema: { type: string, maxLength: 2048 } }
      - { name: error_description, in: query, schema: { type: string, maxLength: 4096 } }
      - name: user
        in: query
        description: The name that Apple sends at a first sign-in, as JSON.
        schema: { type: string, maxLength: 4096 }
    responses:
      "302":
        description: To the app, with `code`, `link_code` or `error` in the query.
        headers:
          Location: { required: true, schema: { type: string } }

google:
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
      - $ref: "../parameters.yaml#/CodeChallenge"
      - $ref: "../parameters.yaml#/RedirectUri"
    responses:
      "302":
        description: To Google.
        headers:
          Location: { required: true, schema: { type: string } }

googleCallback:
  get:
    operationId: googleCallback
    tags: [Google]
    summary: Where Google sends the browser back
    security: []
    x-rate-limit: credentials
    x-errors: [GOOGLE_NOT_CONFIGURED, GOOGLE_STATE_INVALID]
    x-redirect-errors:
      - GOOGLE_DENIED
      - GOOGLE_FAILED
      - USE_PASSWORD
      - ACCOUNT_INACTIVE
      - EMAIL_NOT_VERIFIED
      - REGISTRATION_CLOSED
    parameters:
      - { name: state, in: query, schema: { type: string, maxLength: 2048 } }
      - { name: code, in: query, schema: { type: string, maxLength: 2048 } }
      - { name: error, in: query, schema: { type: string, maxLength: 2048 } }
    responses:
      "302":
        description: To the app, with `code` or `error` in the query.
        headers:
          Location: { required: true, schema: { type: string } }

exchange:
  post:
    operationId: exchangeCode
    tags: [Providers]
    summary: Finish a sign-in with a provider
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
              code_verifier: { $ref: "../schemas/identities.yaml#/CodeVerifier" }
    responses:
      "200":
        description: The user and a new session.
        content:
          application/json:
            schema: { $ref: "../schemas/sessions.yaml#/SignIn" }
