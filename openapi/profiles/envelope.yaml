openapi: 3.1.0
info:
  title: Keyturn, envelope profile
  version: 0.1.0
  description: Every body is wrapped, with `success` and either `data` or `error`.
  license: { name: MIT, identifier: MIT }
servers:
  - url: /
x-wording:
  INVALID_CREDENTIALS: { message: Invalid email or password }
  NOT_AUTHENTICATED: { code: TOKEN_INVALID }
  TOKEN_REVOKED: { code: TOKEN_INVALID }
  LINK_INVALID: { code: TOKEN_INVALID }
paths:
  /envelope/api/v1/auth/register:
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
              required: [email, password]
              properties:
                email: { $ref: "../schemas/common.yaml#/Email" }
                password: { $ref: "../schemas/common.yaml#/NewPassword" }
                first_name: { $ref: "../schemas/common.yaml#/PersonName" }
                last_name: { $ref: "../schemas/common.yaml#/PersonName" }
                organization_name: { $ref: "../schemas/common.yaml#/OrganizationName" }
      responses:
        "201":
          description: The tokens are null while the server requires a verified address.
          content:
            application/json:
              schema:
                type: object
                required: [success, data]
                properties:
                  success: { $ref: "#/components/schemas/Success" }
                  data:
                    type: object
                    required: [user, access_token, refresh_token, expires_in]
                    properties:
                      user:
                        type: object
                        required: [id, email, first_name, last_name]
                        properties:
                          id: { $ref: "../schemas/common.yaml#/Id" }
                          email: { type: string }
                          first_name: { type: [string, "null"] }
                          last_name: { type: [string, "null"] }
                      access_token: { type: [string, "null"] }
                      refresh_token: { type: [string, "null"] }
                      expires_in: { type: [integer, "null"] }

  /envelope/api/v1/auth/login:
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
                required: [success, data]
                properties:
                  success: { $ref: "#/components/schemas/Success" }
                  data:
                    type: object
                    required: [user, access_token, refresh_token, expires_in]
                    properties:
                      user:
                        type: object
                        required: [id, email, first_name, last_name, role, organization]
                        properties:
                          id: { $ref: "../schemas/common.yaml#/Id" }
                          email: { type: string }
                          first_name: { type: [string, "null"] }
                          last_name: { type: [string, "null"] }
                          role: { anyOf: [{ $ref: "#/components/schemas/Role" }, { type: "null" }] }
                          organization:
                            {
                              anyOf:
                                [
                                  { $ref: "#/components/schemas/OrganizationBrief" },
                                  { type: "null" },
                                ],
                            }
                      access_token: { type: string }
                      refresh_token: { type: string }
                      expires_in: { type: integer }

  /envelope/api/v1/auth/refresh:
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
                required: [success, data]
                properties:
                  success: { $ref: "#/components/schemas/Success" }
                  data:
                    type: object
                    required: [access_token, refresh_token, expires_in]
                    properties:
                      access_token: { type: string }
                      refresh_token: { type: string }
                      expires_in: { type: integer }

  /envelope/api/v1/auth/logout:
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
                required: [success, data]
                properties:
                  success: { $ref: "#/components/schemas/Success" }
                  data:
                    type: object
                    required: [message]
                    properties:
                      message: { type: string, enum: [Successfully logged out] }

  /envelope/api/v1/auth/me:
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
              schema:
                type: object
                required: [success, data]
                properties:
                  success: { $ref: "#/components/schemas/Success" }
                  data:
                    type: object
                    required:
                      [
                        id,
                        email,
                        first_name,
                        last_name,
                        role,
                        email_verified,
                        organization,
                        created_at,
                      ]
                    properties:
                      id: { $ref: "../schemas/common.yaml#/Id" }
                      email: { type: string }
                      first_name: { type: [string, "null"] }
                      last_name: { type: [string, "null"] }
                      role: { anyOf: [{ $ref: "#/components/schemas/Role" }, { type: "null" }] }
                      email_verified: { type: boolean }
                      organization:
                        { anyOf: [{ $ref: "#/components/schemas/Organization" }, { type: "null" }] }
                      created_at: { $ref: "../schemas/common.yaml#/Time" }

  /envelope/api/v1/auth/password/forgot:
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
                required: [success, data]
                properties:
                  success: { $ref: "#/components/schemas/Success" }
                  data:
                    type: object
                    required: [message]
                    properties:
                      message: { type: string, enum: [Password reset email sent] }

  /envelope/api/v1/auth/password/reset:
    post:
      operationId: confirmPasswordReset
      summary: Set a new password
      description: The token lasts an hour, and the two passwords must match.
      security: []
      x-rate-limit: credentials
      x-errors: [LINK_INVALID]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [token, password, password_confirmation]
              properties:
                token: { $ref: "../schemas/common.yaml#/Token" }
                password: { $ref: "../schemas/common.yaml#/NewPassword" }
                password_confirmation: { $ref: "../schemas/common.yaml#/Password" }
      responses:
        "200":
          description: The password was set.
          content:
            application/json:
              schema:
                type: object
                required: [success, data]
                properties:
                  success: { $ref: "#/components/schemas/Success" }
                  data:
                    type: object
                    required: [message]
                    properties:
                      message: { type: string, enum: [Password successfully reset] }

components:
  securitySchemes:
    bearer: { type: http, scheme: bearer, bearerFormat: JWT }
  schemas:
    Refusal:
      type: object
      required: [success, error]
      properties:
        success: { type: boolean, enum: [false] }
        error:
          type: object
          required: [code, message]
          properties:
            code: { type: string }
            message: { type: string }
    Success: { type: boolean, enum: [true] }
    Role: { type: string, enum: [admin, member], description: An owner shows as admin. }
    OrganizationBrief:
      type: object
      required: [id, name]
      properties:
        id: { $ref: "../schemas/common.yaml#/Id" }
        name: { type: string }
    Organization:
      type: object
      required: [id, name, plan]
      properties:
        id: { $ref: "../schemas/common.yaml#/Id" }
        name: { type: string }
        plan: { type: string }
