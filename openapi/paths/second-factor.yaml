totp:
  post:
    operationId: startTotp
    tags: [Second factor]
    summary: Begin to add an authenticator app
    description: >-
      Nothing changes until the same session calls confirmTotp, within 15 minutes.
    security: [{ bearer: [] }]
    x-rate-limit: session
    x-errors: [NOT_CONFIGURED, EMAIL_NOT_VERIFIED, SECOND_FACTOR_EXISTS]
    x-recent-proof: always
    parameters:
      - $ref: "../parameters.yaml#/Proof"
    responses:
      "200":
        description: The secret, in three forms.
        content:
          application/json:
            schema: { $ref: "../schemas/factors.yaml#/TotpSetup" }
  delete:
    operationId: removeTotp
    tags: [Second factor]
    summary: Remove the authenticator app and the recovery codes
    security: [{ bearer: [] }]
    x-rate-limit: session
    x-recent-proof: always
    parameters:
      - $ref: "../parameters.yaml#/Proof"
    responses:
      "204":
        description: The user has no second factor.

confirmTotp:
  post:
    operationId: confirmTotp
    tags: [Second factor]
    summary: Turn the second factor on
    description: >-
      Takes the app's current code. Ends the other sessions.
    security: [{ bearer: [] }]
    x-rate-limit: session
    x-errors: [NOT_CONFIGURED, CODE_INVALID, ACCOUNT_LOCKED]
    x-session: changes
    requestBody:
      required: true
      content:
        application/json:
          schema:
            type: object
            required: [code]
            properties:
              code: { $ref: "../schemas/factors.yaml#/Code" }
    responses:
      "200":
        description: The recovery codes, which are not shown again.
        content:
          application/json:
            schema: { $ref: "../schemas/factors.yaml#/RecoveryCodes" }

recoveryCodes:
  post:
    operationId: renewRecoveryCodes
    tags: [Second factor]
    summary: Replace the recovery codes
    security: [{ bearer: [] }]
    x-rate-limit: session
    x-errors: [NOT_FOUND]
    x-recent-proof: always
    parameters:
      - $ref: "../parameters.yaml#/Proof"
    responses:
      "200":
        description: The new codes, which are not shown again.
        content:
          application/json:
            schema: { $ref: "../schemas/factors.yaml#/RecoveryCodes" }

verify:
  post:
    operationId: verifySecondFactor
    tags: [Second factor]
    summary: Finish a sign-in with the second factor
    description: >-
      Takes the `challenge` of a SECOND_FACTOR_REQUIRED, which lasts five minutes and gives one
      session, and the app's code or a recovery code.
    security: []
    x-rate-limit: credentials
    x-errors: [CHALLENGE_INVALID, CODE_INVALID, ACCOUNT_LOCKED]
    x-session: starts
    parameters:
      - $ref: "../parameters.yaml#/Transport"
    requestBody:
      required: true
      content:
        application/json:
          schema:
            type: object
            required: [challenge, code]
            properties:
              challenge: { $ref: "../schemas/common.yaml#/Token" }
              code: { $ref: "../schemas/factors.yaml#/Code" }
    responses:
      "200":
        description: The user and a new session.
        content:
          application/json:
            schema: { $ref: "../schemas/sessions.yaml#/SignIn" }
