organizations:
  get:
    operationId: listAllOrganizations
    tags: [Admin]
    summary: Search and list every organization
    security: [{ bearer: [] }, { serviceKey: [] }]
    x-role: admin
    x-rate-limit: session
    parameters:
      - name: q
        in: query
        description: The beginning of a name, in any letter case.
        schema: { $ref: "../schemas/common.yaml#/ShortText" }
      - $ref: "../parameters.yaml#/Cursor"
      - $ref: "../parameters.yaml#/Limit"
    responses:
      "200":
        description: A page of organizations, oldest first.
        content:
          application/json:
            schema: { $ref: "../schemas/admin.yaml#/OrganizationSummaryPage" }
  post:
    operationId: createOrganizationAsAdmin
    tags: [Admin]
    summary: Create an organization for a user
    security: [{ bearer: [] }, { serviceKey: [] }]
    x-role: admin
    x-rate-limit: session
    x-errors: [NOT_FOUND, LIMIT_REACHED]
    requestBody:
      required: true
      content:
        application/json:
          schema:
            type: object
            required: [name, owner_id]
            properties:
              name: { $ref: "../schemas/common.yaml#/OrganizationName" }
              owner_id: { $ref: "../schemas/common.yaml#/Id" }
              plan: { $ref: "../schemas/common.yaml#/Slug" }
    responses:
      "201":
        description: The new organization.
        content:
          application/json:
            schema: { $ref: "../schemas/admin.yaml#/OrganizationSummary" }

organization:
  get:
    operationId: getOrganizationAsAdmin
    tags: [Admin]
    summary: Get any organization
    security: [{ bearer: [] }, { serviceKey: [] }]
    x-role: admin
    x-rate-limit: session
    x-errors: [NOT_FOUND]
    parameters:
      - $ref: "../parameters.yaml#/OrganizationId"
    responses:
      "200":
        description: The organization.
        content:
          application/json:
            schema: { $ref: "../schemas/admin.yaml#/OrganizationSummary" }
  patch:
    operationId: updateOrganizationAsAdmin
    tags: [Admin]
    summary: Rename any organization
    security: [{ bearer: [] }, { serviceKey: [] }]
    x-role: admin
    x-rate-limit: session
    x-errors: [NOT_FOUND]
    x-idempotent: true
    parameters:
      - $ref: "../parameters.yaml#/OrganizationId"
    requestBody:
      required: true
      content:
        application/json:
          schema:
            type: object
            required: [name]
            properties:
              name: { $ref: "../schemas/common.yaml#/OrganizationName" }
    responses:
      "200":
        description: The changed organization.
        content:
          application/json:
            schema: { $ref: "../schemas/admin.yaml#/OrganizationSummary" }
  delete:
    operationId: deleteOrganizationAsAdmin
    tags: [Admin]
    summary: Delete any organization
    security: [{ bearer: [] }, { serviceKey: [] }]
    x-role: admin
    x-rate-limit: session
    x-errors: [NOT_FOUND]
    parameters:
      - $ref: "../parameters.yaml#/OrganizationId"
    responses:
      "204":
        description: It is gone, with its memberships and invitations.

plan:
  put:
    operationId: setOrganizationPlan
    tags: [Admin]
    summary: Set an organization's plan
    security: [{ bearer: [] }, { serviceKey: [] }]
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
            schema: { $ref: "../schemas/admin.yaml#/OrganizationSummary" }

members:
  get:
    operationId: listMembersAsAdmin
    tags: [Admin]
    summary: List any organization's members
    security: [{ bearer: [] }, { serviceKey: [] }]
    x-role: admin
    x-rate-limit: session
    x-errors: [NOT_FOUND]
    parameters:
      - $ref: "../parameters.yaml#/OrganizationId"
      - $ref: "../parameters.yaml#/Cursor"
      - $ref: "../parameters.yaml#/Limit"
    responses:
      "200":
        description: A page of members.
        content:
          application/json:
            schema: { $ref: "../schemas/organizations.yaml#/MemberPage" }

member:
  put:
    operationId: setMemberAsAdmin
    tags: [Admin]
    summary: Add a member to any organization, or change a member's role
    security: [{ bearer: [] }, { serviceKey: [] }]
    x-role: admin
    x-rate-limit: session
    x-errors: [NOT_FOUND, LAST_OWNER, LIMIT_REACHED]
    parameters:
      - $ref: "../parameters.yaml#/OrganizationId"
      - $ref: "../parameters.yaml#/UserId"
    requestBody:
      required: true
      content:
        application/json:
          schema:
            type: object
            required: [role]
            properties:
              role: { $ref: "../schemas/organizations.yaml#/OrganizationRole" }
    responses:
      "200":
        description: The member.
        content:
          application/json:
            schema: { $ref: "../schemas/organizations.yaml#/Member" }
  delete:
    operationId: removeMemberAsAdmin
    tags: [Admin]
    summary: Remove a member from any organization
    security: [{ bearer: [] }, { serviceKey: [] }]
    x-role: admin
    x-rate-limit: session
    x-errors: [NOT_FOUND, LAST_OWNER]
    parameters:
      - $ref: "../parameters.yaml#/OrganizationId"
      - $ref: "../parameters.yaml#/UserId"
    responses:
      "204":
        description: The user is no longer a member.
