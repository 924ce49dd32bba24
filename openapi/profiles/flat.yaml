openapi: 3.1.0
info:
  title: Keyturn, flat profile
  version: 0.1.0
  description: Bare JSON bodies. An access token lasts 60 minutes, and login needs a verified address.
  license: { name: MIT, identifier: MIT }
servers:
  - url: /
x-wording:
  EMAIL_EXISTS: { message: Email already registered }
  INVALID_CREDENTIALS: { message: Invalid email or password }
  EMAIL_NOT_VERIFIED: { message: Email not verified }
paths:
  /flat/api/v1/auth/register:
    post:
      operationId: register
      summary: Create an account and mail a verification link
      security: []
      x-rate-limit: credentials
      x-errors: [EMAIL_EXISTS, REGISTRATION_CLOSED]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [email, password]
              properties:
                email: { $ref: "../schemas/common.yaml#/Email" }
                password: { $ref: "../schemas/common.yaml#/NewPassword" }
                first_name: { $ref: "../schemas/common.yaml#/PersonName" }
                last_name: { $ref: "../schemas/common.yaml#/PersonName" }
      responses:
        "201":
          description: The user, not yet signed in.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/User" }

  /flat/api/v1/auth/login:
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
                required: [access_token, refresh_token, token_type, user]
                properties:
                  access_token: { type: string }
                  refresh_token: { type: string }
                  token_type: { type: string, enum: [bearer] }
                  user:
                    type: object
                    required: [id, email, first_name]
                    properties:
                      id: { $ref: "../schemas/common.yaml#/Id" }
                      email: { type: string }
                      first_name: { type: [string, "null"] }

  /flat/api/v1/auth/refresh:
    post:
      operationId: refresh
      summary: Exchange a refresh token for new tokens
      security: []
      x-rate-limit: session
      x-errors:
        [TOKEN_EXPIRED, TOKEN_INVALID, TOKEN_REVOKED, EMAIL_NOT_VERIFIED, REFRESH_SUPERSEDED]
      x-wording:
        TOKEN_EXPIRED: &stale { message: Invalid or expired refresh token }
        TOKEN_INVALID: *stale
        TOKEN_REVOKED: *stale
      parameters:
        - $ref: "../parameters.yaml#/IdempotencyKey"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [refresh_token]
              properties:
                refresh_token: { $ref: "../schemas/common.yaml#/Token" }
      responses:
        "200":
          description: The new tokens.
          content:
            application/json:
              schema:
                type: object
                required: [access_token, refresh_token, token_type]
                properties:
                  access_token: { type: string }
                  refresh_token: { type: string }
                  token_type: { type: string, enum: [bearer] }

  /flat/api/v1/auth/logout:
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

  /flat/api/v1/auth/me:
    get:
      operationId: getMe
      summary: Get the signed-in user
      security: [{ bearer: [] }]
      x-rate-limit: session
      responses:
        "200":
          description: The user.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/User" }

  /flat/api/v1/auth/verify-email:
    post:
      operationId: verifyEmail
      summary: Verify an email address
      security: []
      x-rate-limit: credentials
      x-errors: [LINK_INVALID, EMAIL_EXISTS]
      x-wording:
        LINK_INVALID: { message: Invalid or expired verification token }
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [token]
              properties:
                token: { $ref: "../schemas/common.yaml#/Token" }
      responses:
        "200":
          description: The address is verified.
          content:
            application/json:
              schema:
                type: object
                required: [message]
                properties:
                  message: { type: string, enum: [Email verified successfully] }

  /flat/api/v1/auth/password-reset/request:
    post:
      operationId: requestPasswordReset
      summary: Ask for a password reset link
      security: []
      x-rate-limit: credentials
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [email]
              properties:
                email: { $ref: "../schemas/common.yaml#/Email" }
      responses:
        "200":
          description: The same answer for every address.
          content:
            application/json:
              schema:
                type: object
                required: [message]
                properties:
                  message: { type: string, enum: [Password reset email sent] }

  /flat/api/v1/auth/password-reset/confirm:
    post:
      operationId: confirmPasswordReset
      summary: Set a new password
      security: []
      x-rate-limit: credentials
      x-errors: [LINK_INVALID]
      x-wording:
        LINK_INVALID: { message: Invalid or expired reset token }
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [token, new_password]
              properties:
                token: { $ref: "../schemas/common.yaml#/Token" }
                new_password: { $ref: "../schemas/common.yaml#/NewPassword" }
      responses:
        "200":
          description: The password was set.
          content:
            application/json:
              schema:
                type: object
                required: [message]
                properties:
                  message: { type: string, enum: [Password reset successfully] }

  /flat/api/v1/auth/google:
    get:
      operationId: startGoogleLogin
      summary: Begin a Google sign-in
      security: []
      x-rate-limit: credentials
      x-errors: [GOOGLE_NOT_CONFIGURED]
      responses:
        "302":
          description: To Google.
          headers:
            Location: { required: true, schema: { type: string } }

  /flat/api/v1/auth/google/callback:
    get:
      operationId: googleCallback
      summary: Receive the answer from Google
      security: []
      x-rate-limit: credentials
      x-errors: [GOOGLE_NOT_CONFIGURED, GOOGLE_STATE_INVALID]
      x-redirect-errors:
        - GOOGLE_DENIED
        - GOOGLE_FAILED
        - USE_PASSWORD
        - ACCOUNT_INACTIVE
        - REGISTRATION_CLOSED
        - EMAIL_NOT_VERIFIED
        - SECOND_FACTOR_REQUIRED
      parameters:
        - { name: state, in: query, schema: { type: string, maxLength: 2048 } }
        - { name: code, in: query, schema: { type: string, maxLength: 2048 } }
        - { name: error, in: query, schema: { type: string, maxLength: 2048 } }
      responses:
        "302":
          description: To the app's `/auth/callback`, with `access_token` or `error` in the query.
          headers:
            Location: { required: true, schema: { type: string } }

components:
  securitySchemes:
    bearer: { type: http, scheme: bearer, bearerFormat: JWT }
  schemas:
    Refusal:
      type: object
      required: [detail]
      properties:
        detail: { type: string }
    User:
      type: object
      required: [id, email, first_name, last_name, email_verified, created_at]
      properties:
        id: { $ref: "../schemas/common.yaml#/Id" }
        email: { type: string }
        first_name: { type: [string, "null"] }
        last_name: { type: [string, "null"] }
        email_verified: { type: boolean }
        created_at: { $ref: "../schemas/common.yaml#/Time" }
