request:
  post:
    operationId: requestEmailCode
    tags: [Email codes]
    summary: Ask for a code by mail
    description: >-
      The code lasts ten minutes and replaces any earlier one. Where sign-in by code is off, only a
      user without a password gets one, for reauthenticate.
    security: []
    x-rate-limit: credentials
    requestBody:
      required: true
      content:
        application/json:
          schema: { $ref: "../schemas/accounts.yaml#/EmailRequest" }
    responses:
      "200":
        description: The same answer for every address.
        content:
          application/json:
            schema: { $ref: "../schemas/common.yaml#/Message" }

login:
  post:
    operationId: loginWithEmailCode
    tags: [Email codes]
    summary: Sign in with a mailed code
    description: >-
      Creates the account if there is none. An account whose address was never verified loses its
      password and sessions, which may be a stranger's.
    security: []
    x-rate-limit: credentials
    x-errors:
      - NOT_CONFIGURED
      - CODE_INVALID
      - ACCOUNT_INACTIVE
      - ACCOUNT_LOCKED
      - SECOND_FACTOR_REQUIRED
      - REGISTRATION_CLOSED
    x-session: starts
    parameters:
      - $ref: "../parameters.yaml#/Transport"
    requestBody:
      required: true
      content:
        application/json:
          schema:
            type: object
            required: [email, code]
            properties:
              email: { $ref: "../schemas/common.yaml#/Email" }
              code: { $ref: "../schemas/factors.yaml#/Code" }
    responses:
      "200":
        description: The user and a new session.
        content:
          application/json:
            schema: { $ref: "../schemas/sessions.yaml#/SignIn" }
