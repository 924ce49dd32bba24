openapi: 3.1.0
info:
  title: Keyturn, plain profile
  version: 0.1.0
  description: Errors are bare text, success is always 200, and a user has an integer id.
  license: { name: MIT, identifier: MIT }
servers:
  - url: /
x-wording:
  EMAIL_EXISTS: { status: 400, message: Email already exists }
  INVALID_CREDENTIALS: { message: Invalid credentials }
paths:
  /api/auth/register:
    post:
      operationId: register
      summary: Create an account
      security: []
      x-rate-limit: credentials
      x-errors: [EMAIL_EXISTS, REGISTRATION_CLOSED]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [firstName, lastName, email, password]
              properties:
                firstName: { $ref: "../schemas/common.yaml#/RequiredName" }
                lastName: { $ref: "../schemas/common.yaml#/RequiredName" }
                email: { $ref: "../schemas/common.yaml#/Email" }
                password: { $ref: "../schemas/common.yaml#/NewPassword" }
      responses:
        "200":
          description: The user, not yet signed in.
          content:
            application/json:
              schema:
                type: object
                required: [id, firstName, lastName, email, createdAt]
                properties:
                  id: { type: integer }
                  firstName: { type: [string, "null"] }
                  lastName: { type: [string, "null"] }
                  email: { type: string }
                  createdAt: { $ref: "../schemas/common.yaml#/Time" }

  /api/auth/login:
    post:
      operationId: login
      summary: Sign in
      description: Ends the user's earlier sessions of this profile.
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
              schema: { $ref: "#/components/schemas/Tokens" }

  /api/auth/refresh-token:
    post:
      operationId: refresh
      summary: Exchange a refresh token for new tokens
      security: []
      x-rate-limit: session
      x-errors:
        [TOKEN_EXPIRED, TOKEN_INVALID, TOKEN_REVOKED, EMAIL_NOT_VERIFIED, REFRESH_SUPERSEDED]
      x-wording:
        VALIDATION_ERROR: &stale { status: 401, message: Invalid or expired refresh token }
        TOKEN_EXPIRED: *stale
        TOKEN_INVALID: *stale
        TOKEN_REVOKED: *stale
      parameters:
        - $ref: "../parameters.yaml#/IdempotencyKey"
      requestBody:
        required: false
        content:
          application/json:
            schema:
              type: object
              required: [refreshToken]
              properties:
                refreshToken: { type: string, minLength: 1 }
      responses:
        "200":
          description: The new tokens.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Tokens" }

  /api/auth/logout:
    post:
      operationId: logout
      summary: End the session of a refresh token
      security: []
      x-rate-limit: none
      x-errors: [TOKEN_INVALID, TOKEN_REVOKED]
      x-wording:
        VALIDATION_ERROR: { status: 400, message: Refresh token is required }
        TOKEN_INVALID: &invalid { status: 400, message: Invalid token }
        TOKEN_REVOKED: *invalid
      requestBody:
        required: false
        content:
          application/json:
            schema:
              type: object
              required: [refreshToken]
              properties:
                refreshToken: { type: string, minLength: 1 }
      responses:
        "200":
          description: The session has ended.
          content:
            text/plain:
              schema: { type: string, enum: [Logged out successfully] }

components:
  schemas:
    Refusal: { type: string }
    Tokens:
      type: object
      required: [accessToken, refreshToken]
      properties:
        accessToken: { type: string }
        refreshToken: { type: string }
