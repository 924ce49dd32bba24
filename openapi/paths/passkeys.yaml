options:
  post:
    operationId: startPasskey
    tags: [Passkeys]
    summary: Begin to add a passkey
    security: [{ bearer: [] }]
    x-rate-limit: session
    x-errors: [NOT_CONFIGURED, EMAIL_NOT_VERIFIED, LIMIT_REACHED]
    x-recent-proof: always
    x-idempotent: true
    parameters:
      - $ref: "../parameters.yaml#/Proof"
    responses:
      "200":
        description: For `navigator.credentials.create`, within ten minutes.
        content:
          application/json:
            schema: { $ref: "../schemas/passkeys.yaml#/PasskeyCreationOptions" }

passkeys:
  post:
    operationId: createPasskey
    tags: [Passkeys]
    summary: Add a passkey
    description: >-
      Takes the answer to this session's startPasskey.
    security: [{ bearer: [] }]
    x-rate-limit: session
    x-errors: [NOT_CONFIGURED, PASSKEY_INVALID, LIMIT_REACHED]
    x-recent-proof: always
    parameters:
      - $ref: "../parameters.yaml#/Proof"
    requestBody:
      required: true
      content:
        application/json:
          schema:
            type: object
            required: [credential]
            properties:
              credential: { $ref: "../schemas/passkeys.yaml#/PasskeyRegistration" }
              name: { $ref: "../schemas/passkeys.yaml#/PasskeyName" }
    responses:
      "201":
        description: The passkey was added.
        content:
          application/json:
            schema: { $ref: "../schemas/passkeys.yaml#/Passkey" }
  get:
    operationId: listPasskeys
    tags: [Passkeys]
    summary: List your passkeys, oldest first
    security: [{ bearer: [] }]
    x-rate-limit: session
    parameters:
      - $ref: "../parameters.yaml#/Cursor"
      - $ref: "../parameters.yaml#/Limit"
    responses:
      "200":
        description: A page of passkeys.
        content:
          application/json:
            schema: { $ref: "../schemas/passkeys.yaml#/PasskeyPage" }

passkey:
  patch:
    operationId: updatePasskey
    tags: [Passkeys]
    summary: Rename a passkey
    security: [{ bearer: [] }]
    x-rate-limit: session
    x-errors: [NOT_FOUND]
    x-idempotent: true
    parameters:
      - $ref: "../parameters.yaml#/PasskeyId"
    requestBody:
      required: true
      content:
        application/json:
          schema:
            type: object
            required: [name]
            properties:
              name: { $ref: "../schemas/passkeys.yaml#/PasskeyName" }
    responses:
      "200":
        description: The changed passkey.
        content:
          application/json:
            schema: { $ref: "../schemas/passkeys.yaml#/Passkey" }
  delete:
    operationId: deletePasskey
    tags: [Passkeys]
    summary: Remove a passkey
    security: [{ bearer: [] }]
    x-rate-limit: session
    x-errors: [NOT_FOUND, LAST_SIGN_IN_METHOD]
    x-recent-proof: always
    parameters:
      - $ref: "../parameters.yaml#/Proof"
      - $ref: "../parameters.yaml#/PasskeyId"
    responses:
      "204":
        description: The passkey no longer signs in.

loginOptions:
  post:
    operationId: startPasskeyLogin
    tags: [Passkeys]
    summary: Begin a sign-in with a passkey
    description: >-
      Also begins a reauthenticate with one. It stores nothing, so every sign-in page may call it.
    security: []
    x-rate-limit: none
    x-errors: [NOT_CONFIGURED]
    x-idempotent: true
    responses:
      "200":
        description: For `navigator.credentials.get`, within ten minutes.
        content:
          application/json:
            schema: { $ref: "../schemas/passkeys.yaml#/PasskeyRequestOptions" }

login:
  post:
    operationId: loginWithPasskey
    tags: [Passkeys]
    summary: Sign in with a passkey
    description: >-
      The passkey must have verified its user, and then no second factor is asked for.
    security: []
    x-rate-limit: credentials
    x-errors: [NOT_CONFIGURED, PASSKEY_INVALID, ACCOUNT_INACTIVE]
    x-session: starts
    parameters:
      - $ref: "../parameters.yaml#/Transport"
    requestBody:
      required: true
      content:
        application/json:
          schema:
            type: object
            required: [credential]
            properties:
              credential: { $ref: "../schemas/passkeys.yaml#/PasskeyAssertion" }
    responses:
      "200":
        description: The user and a new session.
        content:
          application/json:
            schema: { $ref: "../schemas/sessions.yaml#/SignIn" }
