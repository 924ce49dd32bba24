roles:
  get:
    operationId: listRoles
    tags: [Admin]
    summary: List the global roles, oldest first
    security: [{ bearer: [] }, { serviceKey: [] }]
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
    security: [{ bearer: [] }, { serviceKey: [] }]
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
    security: [{ bearer: [] }, { serviceKey: [] }]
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
    security: [{ bearer: [] }, { serviceKey: [] }]
    x-role: admin
    x-rate-limit: session
    x-errors: [NOT_FOUND, ROLE_PROTECTED]
    parameters:
      - $ref: "../parameters.yaml#/RoleId"
    responses:
      "204":
        description: The role is gone, from every user too.

audit:
  get:
    operationId: listAuditEvents
    tags: [Admin]
    summary: Read the audit log, newest first
    security: [{ bearer: [] }, { serviceKey: [] }]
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
      - name: since
        in: query
        description: Only events at or after this time.
        schema: { $ref: "../schemas/common.yaml#/Time" }
      - $ref: "../parameters.yaml#/Cursor"
      - $ref: "../parameters.yaml#/Limit"
    responses:
      "200":
        description: A page of events.
        content:
          application/json:
            schema: { $ref: "../schemas/admin.yaml#/AuditEventPage" }
