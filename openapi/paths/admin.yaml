users:
  get:
    operationId: listUsers
    tags: [Admin]
    summary: Search and list users
    security: [{ bearer: [] }]
    x-role: admin
    x-rate-limit: session
    parameters:
      - name: q
        in: query
        description: The beginning of an email address or a display name, in any letter case.
        schema: { $ref: "../schemas/common.yaml#/ShortText" }
      - $ref: "../parameters.yaml#/Cursor"
      - $ref: "../parameters.yaml#/Limit"
    responses:
      "200":
        description: A page of users, in the order of their ids.
        content:
          application/json:
            schema: { $ref: "../schemas/admin.yaml#/UserPage" }

user:
  get:
    operationId: getUser
    tags: [Admin]
    summary: Get a user
    security: [{ bearer: [] }]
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

deactivate:
  post:
    operationId: deactivateUser
    tags: [Admin]
    summary: Deactivate a user
    description: Ends the user's sessions. Administrators cannot deactivate themselves.
    security: [{ bearer: [] }]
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
    security: [{ bearer: [] }]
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
    security: [{ bearer: [] }]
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
    security: [{ bearer: [] }]
    x-role: admin
    x-rate-limit: session
    x-errors: [NOT_FOUND]
    parameters:
      - $ref: "../parameters.yaml#/UserId"
    responses:
      "204":
        description: The user can sign in without a second factor.

userSessions:
  delete:
    operationId: revokeUserSessions
    tags: [Admin]
    summary: End all of a user's sessions
    security: [{ bearer: [] }]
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
    security: [{ bearer: [] }]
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
    security: [{ bearer: [] }]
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

roles:
  get:
    operationId: listRoles
    tags: [Admin]
    summary: List the global roles, oldest first
    security: [{ bearer: [] }]
    x-role: admin
    x-rate-limit: session
    parameters:
      - $ref: "../parameters.yaml#/Cursor"
      - $ref: "../parameters.yaml#/Limit"
    responses:
      "200":
        description: A page of roles.
        content:
          application/json:
            schema: { $ref: "../schemas/admin.yaml#/RolePage" }
  post:
    operationId: createRole
    tags: [Admin]
    summary: Create a global role
    security: [{ bearer: [] }]
    x-role: admin
    x-rate-limit: session
    x-errors: [ROLE_EXISTS]
    requestBody:
      required: true
      content:
        application/json:
          schema:
            type: object
            required: [name]
            properties:
              name: { $ref: "../schemas/common.yaml#/Slug" }
              description: { $ref: "../schemas/common.yaml#/ShortText" }
    responses:
      "201":
        description: The new role.
        content:
          application/json:
            schema: { $ref: "../schemas/admin.yaml#/Role" }

role:
  patch:
    operationId: updateRole
    tags: [Admin]
    summary: Change a global role
    security: [{ bearer: [] }]
    x-role: admin
    x-rate-limit: session
    x-errors: [NOT_FOUND, ROLE_EXISTS, ROLE_PROTECTED]
    x-idempotent: true
    parameters:
      - $ref: "../parameters.yaml#/RoleId"
    requestBody:
      required: true
      content:
        application/json:
          schema:
            type: object
            properties:
              name: { $ref: "../schemas/common.yaml#/Slug" }
              description: { $ref: "../schemas/common.yaml#/ShortText" }
    responses:
      "200":
        description: The changed role.
        content:
          application/json:
            schema: { $ref: "../schemas/admin.yaml#/Role" }
  delete:
    operationId: deleteRole
    tags: [Admin]
    summary: Delete a global role
    security: [{ bearer: [] }]
    x-role: admin
    x-rate-limit: session
    x-errors: [NOT_FOUND, ROLE_PROTECTED]
    parameters:
      - $ref: "../parameters.yaml#/RoleId"
    responses:
      "204":
        description: The role is gone, from every user too.

plan:
  put:
    operationId: setOrganizationPlan
    tags: [Admin]
    summary: Set an organization's plan
    security: [{ bearer: [] }]
    x-role: admin
    x-rate-limit: session
    x-errors: [NOT_FOUND]
    parameters:
      - $ref: "../parameters.yaml#/OrganizationId"
    requestBody:
      required: true
      content:
        application/json:
          schema:
            type: object
            required: [plan]
            properties:
              plan: { $ref: "../schemas/common.yaml#/Slug" }
    responses:
      "200":
        description: The organization.
        content:
          application/json:
            schema:
              type: object
              required: [id, name, plan]
              properties:
                id: { $ref: "../schemas/common.yaml#/Id" }
                name: { type: string }
                plan: { type: string }

audit:
  get:
    operationId: listAuditEvents
    tags: [Admin]
    summary: Read the audit log, newest first
    security: [{ bearer: [] }]
    x-role: admin
    x-rate-limit: session
    parameters:
      - name: user_id
        in: query
        schema: { $ref: "../schemas/common.yaml#/Id" }
      - name: organization_id
        in: query
        schema: { $ref: "../schemas/common.yaml#/Id" }
      - name: type
        in: query
        schema: { $ref: "../schemas/admin.yaml#/AuditEventType" }
      - $ref: "../parameters.yaml#/Cursor"
      - $ref: "../parameters.yaml#/Limit"
    responses:
      "200":
        description: A page of events.
        content:
          application/json:
            schema: { $ref: "../schemas/admin.yaml#/AuditEventPage" }
