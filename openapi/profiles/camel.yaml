openapi: 3.1.0
info:
  title: Keyturn, camel profile
  version: 0.1.0
  description: Fields are in camelCase, and register also creates an organization that the user owns.
  license: { name: MIT, identifier: MIT }
servers:
  - url: /
x-wording:
  NOT_AUTHENTICATED: &invalid { code: INVALID_TOKEN }
  TOKEN_INVALID: *invalid
  TOKEN_REVOKED: *invalid
paths:
  /api/v2/auth/register:
    post:
      operationId: register
      summary: Create an account and its organization
      security: []
      x-rate-limit: credentials
      x-errors: [EMAIL_EXISTS, REGISTRATION_CLOSED]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [email, password, name]
              properties:
                email: { $ref: "../schemas/common.yaml#/Email" }
                password: { $ref: "../schemas/common.yaml#/NewPassword" }
                name: { $ref: "../schemas/common.yaml#/RequiredName" }
      responses:
        "201":
          description: The tokens are null while the server requires a verified address.
          content:
            application/json:
              schema:
                type: object
                required: [user, accessToken, refreshToken]
                properties:
                  user: { $ref: "#/components/schemas/User" }
                  accessToken: { type: [string, "null"] }
                  refreshToken: { type: [string, "null"] }

  /api/v2/auth/login:
    post:
      operationId: login
      summary: Sign in
      security: []
      x-rate-limit: credentials
      x-errors:
        - INVALID_CREDENTIALS
        - ACCOUNT_INACTIVE
        - EMAIL_NOT_VERIFIED
        - ACCOUNT_LOCKED
        - SECOND_FACTOR_REQUIRED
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
          description: A new session.
          content:
            application/json:
              schema:
                type: object
                required: [user, accessToken, refreshToken]
                properties:
                  user: { $ref: "#/components/schemas/User" }
                  accessToken: { type: string }
                  refreshToken: { type: string }

  /api/v2/auth/refresh:
    post:
      operationId: refresh
      summary: Exchange a refresh token for new tokens
      security: []
      x-rate-limit: session
      x-errors:
        [TOKEN_EXPIRED, TOKEN_INVALID, TOKEN_REVOKED, EMAIL_NOT_VERIFIED, REFRESH_SUPERSEDED]
      parameters:
        - $ref: "../parameters.yaml#/IdempotencyKey"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [refreshToken]
              properties:
                refreshToken: { $ref: "../schemas/common.yaml#/Token" }
      responses:
        "200":
          description: The new tokens.
          content:
            application/json:
              schema:
                type: object
                required: [accessToken, refreshToken]
                properties:
                  accessToken: { type: string }
                  refreshToken: { type: string }

  /api/v2/auth/logout:
    post:
      operationId: logout
      summary: End the session of the bearer token
      security: [{}, { bearer: [] }]
      x-rate-limit: none
      x-errors: [NOT_AUTHENTICATED, TOKEN_EXPIRED, TOKEN_INVALID]
      responses:
        "200":
          description: The session has ended, now or earlier.
          content:
            application/json:
              schema:
                type: object
                required: [message]
                properties:
                  message: { type: string, enum: [Logged out successfully] }

  /api/v2/auth/me:
    get:
      operationId: getMe
      summary: Get the signed-in user
      security: [{ bearer: [] }]
      x-rate-limit: session
      responses:
        "200":
          description: The user, with the active organization and their role in it.
          content:
            application/json:
              schema:
                type: object
                required: [user]
                properties:
                  user:
                    type: object
                    required: [id, email, name, organizationId, role, createdAt]
                    properties:
                      id: { $ref: "../schemas/common.yaml#/Id" }
                      email: { type: string }
                      name: { type: [string, "null"] }
                      organizationId: { type: [string, "null"] }
                      role: { anyOf: [{ $ref: "#/components/schemas/Role" }, { type: "null" }] }
                      createdAt: { $ref: "../schemas/common.yaml#/Time" }

components:
  securitySchemes:
    bearer: { type: http, scheme: bearer, bearerFormat: JWT }
  schemas:
    Refusal:
      type: object
      required: [error, message]
      properties:
        error: { type: string }
        message: { type: string }
    User:
      type: object
      required: [id, email, name]
      properties:
        id: { $ref: "../schemas/common.yaml#/Id" }
        email: { type: string }
        name: { type: [string, "null"] }
    Role: { type: string, enum: [owner, admin, member] }
