link:
  post:
    operationId: startProviderLink
    tags: [Providers]
    summary: Begin to link an account at a provider
    description: >-
      The browser comes back to `redirect_uri` with `?link_code=` for createIdentity, or with
      `?error=`.
    security: [{ bearer: [] }]
    x-rate-limit: session
    x-errors: [NOT_CONFIGURED, EMAIL_NOT_VERIFIED]
    x-recent-proof: always
    x-idempotent: true
    parameters:
      - $ref: "../parameters.yaml#/Proof"
    requestBody:
      required: true
      content:
        application/json:
          schema:
            type: object
            required: [provider, code_challenge]
            properties:
              provider: { $ref: "../schemas/identities.yaml#/ProviderId" }
              code_challenge: { $ref: "../schemas/identities.yaml#/CodeChallenge" }
              redirect_uri: { $ref: "../schemas/identities.yaml#/RedirectUri" }
    responses:
      "200":
        description: Where the link begins.
        content:
          application/json:
            schema: { $ref: "../schemas/identities.yaml#/LinkStart" }

identities:
  post:
    operationId: createIdentity
    tags: [Providers]
    summary: Finish linking an account at a provider
    description: >-
      Takes the `link_code` once, within a minute, and only in the session that called
      startProviderLink.
    security: [{ bearer: [] }]
    x-rate-limit: session
    x-errors: [CODE_INVALID, IDENTITY_EXISTS, LIMIT_REACHED]
    x-wording: { CODE_INVALID: { status: 400 } }
    requestBody:
      required: true
      content:
        application/json:
          schema:
            type: object
            required: [link_code, code_verifier]
            properties:
              link_code: { $ref: "../schemas/common.yaml#/Token" }
              code_verifier: { $ref: "../schemas/identities.yaml#/CodeVerifier" }
    responses:
      "201":
        description: The account now signs the user in.
        content:
          application/json:
            schema: { $ref: "../schemas/identities.yaml#/Linked" }
  get:
    operationId: listIdentities
    tags: [Providers]
    summary: List your accounts at providers, oldest first
    security: [{ bearer: [] }]
    x-rate-limit: session
    responses:
      "200":
        description: All of them.
        content:
          application/json:
            schema: { $ref: "../schemas/identities.yaml#/IdentityList" }

identity:
  delete:
    operationId: unlinkIdentity
    tags: [Providers]
    summary: Unlink an account at a provider
    security: [{ bearer: [] }]
    x-rate-limit: session
    x-errors: [NOT_FOUND, LAST_SIGN_IN_METHOD]
    x-recent-proof: always
    parameters:
      - $ref: "../parameters.yaml#/Proof"
      - $ref: "../parameters.yaml#/IdentityId"
    responses:
      "204":
        description: It is no longer linked.
