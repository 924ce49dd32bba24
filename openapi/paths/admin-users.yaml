users:
  get:
    operationId: listUsers
    tags: [Admin]
    summary: Search and list users
    security: [{ bearer: [] }, { serviceKey: [] }]
    x-role: admin
    x-rate-limit: session
    parameters:
      - name: q
        in: query
        description: The beginning of an email address or a display name, in any letter case.
        schema: { $ref: "../schemas/common.yaml#/ShortText" }
      - name: external_id
        in: query
        description: Finds the one user who has exactly this.
        schema: { $ref: "../schemas/accounts.yaml#/ExternalId" }
      - $ref: "../parameters.yaml#/Cursor"
      - $ref: "../parameters.yaml#/Limit"
    responses:
      "200":
        description: A page of users, in the order of their ids.
        content:
          application/json:
            schema: { $ref: "../schemas/admin.yaml#/UserPage" }
  post:
    operationId: createUser
    tags: [Admin]
    summary: Create a user
    description: >-
      Whatever the registration policy. Without a `password`, the user gets a mail to choose one.
      With one, an address that is not verified gets a link to verify it.
    security: [{ bearer: [] }, { serviceKey: [] }]
    x-role: admin
    x-rate-limit: session
    x-errors: [EMAIL_EXISTS, EXTERNAL_ID_EXISTS]
    requestBody:
      required: true
      content:
        application/json:
          schema:
            type: object
            required: [email]
            properties:
              email: { $ref: "../schemas/common.yaml#/Email" }
              password: { $ref: "../schemas/common.yaml#/NewPassword" }
              email_verified:
                description: Whether you vouch for the address. By default false.
                type: boolean
              first_name: { $ref: "../schemas/common.yaml#/PersonName" }
              last_name: { $ref: "../schemas/common.yaml#/PersonName" }
              name: { $ref: "../schemas/common.yaml#/PersonName" }
              external_id:
                anyOf:
                  - $ref: "../schemas/accounts.yaml#/ExternalId"
                  - type: "null"
              user_metadata: { $ref: "../schemas/accounts.yaml#/MetadataChange" }
              app_metadata: { $ref: "../schemas/accounts.yaml#/MetadataChange" }
              send_email:
                description: With false, neither mail is sent.
                type: boolean
    responses:
      "201":
        description: The new user.
        content:
          application/json:
            schema: { $ref: "../schemas/accounts.yaml#/User" }

user:
  get:
    operationId: getUser
    tags: [Admin]
    summary: Get a user
    security: [{ bearer: [] }, { serviceKey: [] }]
    x-role: admin
    x-rate-limit: session
    x-errors: [NOT_FOUND]
    parameters:
      - $ref: "../parameters.yaml#/UserId"
    responses:
      "200":
        description: The user.
        content:
          application/json:
            schema: { $ref: "../schemas/accounts.yaml#/User" }
  patch:
    operationId: updateUser
    tags: [Admin]
    summary: Change a user
    description: >-
      What is left out stays. A new `password` is a reset: it ends the user's sessions, and removes
      their passkeys and identities. A new `email` holds at once, and is unverified unless
      `email_verified` is true. Administrators cannot change these three for themselves.
    security: [{ bearer: [] }, { serviceKey: [] }]
    x-role: admin
    x-rate-limit: session
    x-errors: [NOT_FOUND, EMAIL_EXISTS, EXTERNAL_ID_EXISTS]
    x-idempotent: true
    parameters:
      - $ref: "../parameters.yaml#/UserId"
    requestBody:
      required: true
      content:
        application/json:
          schema:
            type: object
            properties:
              email: { $ref: "../schemas/common.yaml#/Email" }
              password: { $ref: "../schemas/common.yaml#/NewPassword" }
              email_verified: { type: boolean }
              first_name: { $ref: "../schemas/common.yaml#/PersonName" }
              last_name: { $ref: "../schemas/common.yaml#/PersonName" }
              name: { $ref: "../schemas/common.yaml#/PersonName" }
              external_id:
                anyOf:
                  - $ref: "../schemas/accounts.yaml#/ExternalId"
                  - type: "null"
              user_metadata: { $ref: "../schemas/accounts.yaml#/MetadataChange" }
              app_metadata: { $ref: "../schemas/accounts.yaml#/MetadataChange" }
    responses:
      "200":
        description: The changed user.
        content:
          application/json:
            schema: { $ref: "../schemas/accounts.yaml#/User" }
  delete:
    operationId: deleteUser
    tags: [Admin]
    summary: Delete a user
    description: >-
      Also deletes the organizations that have no other member. Administrators cannot delete
      themselves here.
    security: [{ bearer: [] }, { serviceKey: [] }]
    x-role: admin
    x-rate-limit: session
    x-errors: [NOT_FOUND, LAST_OWNER, LAST_ADMINISTRATOR]
    parameters:
      - $ref: "../parameters.yaml#/UserId"
    responses:
      "204":
        description: The user is gone.

deactivate:
  post:
    operationId: deactivateUser
    tags: [Admin]
    summary: Deactivate a user
    description: Ends the user's sessions. Administrators cannot deactivate themselves.
    security: [{ bearer: [] }, { serviceKey: [] }]
    x-role: admin
    x-rate-limit: session
    x-errors: [NOT_FOUND, LAST_ADMINISTRATOR]
    x-idempotent: true
    parameters:
      - $ref: "../parameters.yaml#/UserId"
    responses:
      "200":
        description: The user.
        content:
          application/json:
            schema: { $ref: "../schemas/accounts.yaml#/User" }

reactivate:
  post:
    operationId: reactivateUser
    tags: [Admin]
    summary: Reactivate a user
    security: [{ bearer: [] }, { serviceKey: [] }]
    x-role: admin
    x-rate-limit: session
    x-errors: [NOT_FOUND]
    x-idempotent: true
    parameters:
      - $ref: "../parameters.yaml#/UserId"
    responses:
      "200":
        description: The user.
        content:
          application/json:
            schema: { $ref: "../schemas/accounts.yaml#/User" }

unlock:
  post:
    operationId: unlockUser
    tags: [Admin]
    summary: Forget a user's wrong passwords and codes
    security: [{ bearer: [] }, { serviceKey: [] }]
    x-role: admin
    x-rate-limit: session
    x-errors: [NOT_FOUND]
    x-idempotent: true
    parameters:
      - $ref: "../parameters.yaml#/UserId"
    responses:
      "204":
        description: The user can sign in again.

secondFactor:
  delete:
    operationId: resetSecondFactor
    tags: [Admin]
    summary: Remove a user's second factor and passkeys
    description: >-
      For a lost phone. It also ends the user's sessions, and tells them by mail. Administrators
      cannot do this to themselves.
    security: [{ bearer: [] }, { serviceKey: [] }]
    x-role: admin
    x-rate-limit: session
    x-errors: [NOT_FOUND]
    parameters:
      - $ref: "../parameters.yaml#/UserId"
    responses:
      "204":
        description: The user can sign in without a second factor.

userPasskeys:
  get:
    operationId: listUserPasskeys
    tags: [Admin]
    summary: List a user's passkeys
    security: [{ bearer: [] }, { serviceKey: [] }]
    x-role: admin
    x-rate-limit: session
    x-errors: [NOT_FOUND]
    parameters:
      - $ref: "../parameters.yaml#/UserId"
      - $ref: "../parameters.yaml#/Cursor"
      - $ref: "../parameters.yaml#/Limit"
    responses:
      "200":
        description: A page of passkeys.
        content:
          application/json:
            schema: { $ref: "../schemas/passkeys.yaml#/PasskeyPage" }

userIdentities:
  get:
    operationId: listUserIdentities
    tags: [Admin]
    summary: List a user's accounts at providers
    security: [{ bearer: [] }, { serviceKey: [] }]
    x-role: admin
    x-rate-limit: session
    x-errors: [NOT_FOUND]
    parameters:
      - $ref: "../parameters.yaml#/UserId"
    responses:
      "200":
        description: All of them.
        content:
          application/json:
            schema: { $ref: "../schemas/identities.yaml#/IdentityList" }

userOrganizations:
  get:
    operationId: listUserOrganizations
    tags: [Admin]
    summary: List a user's organizations, oldest first
    security: [{ bearer: [] }, { serviceKey: [] }]
    x-role: admin
    x-rate-limit: session
    x-errors: [NOT_FOUND]
    parameters:
      - $ref: "../parameters.yaml#/UserId"
      - $ref: "../parameters.yaml#/Cursor"
      - $ref: "../parameters.yaml#/Limit"
    responses:
      "200":
        description: A page of organizations.
        content:
          application/json:
            schema: { $ref: "../schemas/organizations.yaml#/OrganizationPage" }

userSessions:
  get:
    operationId: listUserSessions
    tags: [Admin]
    summary: List a user's sessions, newest first
    security: [{ bearer: [] }, { serviceKey: [] }]
    x-role: admin
    x-rate-limit: session
    x-errors: [NOT_FOUND]
    parameters:
      - $ref: "../parameters.yaml#/UserId"
      - $ref: "../parameters.yaml#/Cursor"
      - $ref: "../parameters.yaml#/Limit"
    responses:
      "200":
        description: A page of sessions.
        content:
          application/json:
            schema: { $ref: "../schemas/sessions.yaml#/SessionPage" }
  delete:
    operationId: revokeUserSessions
    tags: [Admin]
    summary: End all of a user's sessions
    security: [{ bearer: [] }, { serviceKey: [] }]
    x-role: admin
    x-rate-limit: session
    x-errors: [NOT_FOUND]
    parameters:
      - $ref: "../parameters.yaml#/UserId"
    responses:
      "204":
        description: The sessions have ended.

userRole:
  put:
    operationId: assignRole
    tags: [Admin]
    summary: Give a user a role
    security: [{ bearer: [] }, { serviceKey: [] }]
    x-role: admin
    x-rate-limit: session
    x-errors: [NOT_FOUND, LIMIT_REACHED]
    parameters:
      - $ref: "../parameters.yaml#/UserId"
      - $ref: "../parameters.yaml#/RoleId"
    responses:
      "200":
        description: The user.
        content:
          application/json:
            schema: { $ref: "../schemas/accounts.yaml#/User" }
  delete:
    operationId: unassignRole
    tags: [Admin]
    summary: Take a role from a user
    description: Administrators cannot take the admin role from themselves.
    security: [{ bearer: [] }, { serviceKey: [] }]
    x-role: admin
    x-rate-limit: session
    x-errors: [NOT_FOUND, LAST_ADMINISTRATOR]
    parameters:
      - $ref: "../parameters.yaml#/UserId"
      - $ref: "../parameters.yaml#/RoleId"
    responses:
      "200":
        description: The user.
        content:
          application/json:
            schema: { $ref: "../schemas/accounts.yaml#/User" }
