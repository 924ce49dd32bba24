# What webhooks receive, signed as the Standard Webhooks specification says. Any 2xx is a success.

user.created:
  post:
    operationId: onUserCreated
    tags: [Webhooks]
    summary: A user was created, other than by an import
    security: []
    requestBody:
      required: true
      content:
        application/json:
          schema:
            type: object
            required: [type, timestamp, data]
            properties:
              type: { type: string, enum: [user.created] }
              timestamp: { $ref: "schemas/common.yaml#/Time" }
              data: { $ref: "schemas/accounts.yaml#/User" }
    responses: &received { "200": { description: Received. } }

user.updated:
  post:
    operationId: onUserUpdated
    tags: [Webhooks]
    summary: A user's fields, password, second factor or roles changed
    security: []
    requestBody:
      required: true
      content:
        application/json:
          schema:
            type: object
            required: [type, timestamp, data]
            properties:
              type: { type: string, enum: [user.updated] }
              timestamp: { $ref: "schemas/common.yaml#/Time" }
              data: { $ref: "schemas/accounts.yaml#/User" }
    responses: *received

user.deleted:
  post:
    operationId: onUserDeleted
    tags: [Webhooks]
    summary: A user was deleted
    security: []
    requestBody:
      required: true
      content:
        application/json:
          schema:
            type: object
            required: [type, timestamp, data]
            properties:
              type: { type: string, enum: [user.deleted] }
              timestamp: { $ref: "schemas/common.yaml#/Time" }
              data: { $ref: "schemas/accounts.yaml#/User" }
    responses: *received

organization.created:
  post:
    operationId: onOrganizationCreated
    tags: [Webhooks]
    summary: An organization was created
    security: []
    requestBody:
      required: true
      content:
        application/json:
          schema:
            type: object
            required: [type, timestamp, data]
            properties:
              type: { type: string, enum: [organization.created] }
              timestamp: { $ref: "schemas/common.yaml#/Time" }
              data: { $ref: "schemas/admin.yaml#/OrganizationSummary" }
    responses: *received

organization.updated:
  post:
    operationId: onOrganizationUpdated
    tags: [Webhooks]
    summary: An organization's name or plan changed
    security: []
    requestBody:
      required: true
      content:
        application/json:
          schema:
            type: object
            required: [type, timestamp, data]
            properties:
              type: { type: string, enum: [organization.updated] }
              timestamp: { $ref: "schemas/common.yaml#/Time" }
              data: { $ref: "schemas/admin.yaml#/OrganizationSummary" }
    responses: *received

organization.deleted:
  post:
    operationId: onOrganizationDeleted
    tags: [Webhooks]
    summary: An organization was deleted, and its memberships with it
    security: []
    requestBody:
      required: true
      content:
        application/json:
          schema:
            type: object
            required: [type, timestamp, data]
            properties:
              type: { type: string, enum: [organization.deleted] }
              timestamp: { $ref: "schemas/common.yaml#/Time" }
              data: { $ref: "schemas/admin.yaml#/OrganizationSummary" }
    responses: *received

member.added:
  post:
    operationId: onMemberAdded
    tags: [Webhooks]
    summary: A user became a member of an organization
    security: []
    requestBody:
      required: true
      content:
        application/json:
          schema:
            type: object
            required: [type, timestamp, data]
            properties:
              type: { type: string, enum: [member.added] }
              timestamp: { $ref: "schemas/common.yaml#/Time" }
              data: { $ref: "schemas/webhooks.yaml#/Membership" }
    responses: *received

member.updated:
  post:
    operationId: onMemberUpdated
    tags: [Webhooks]
    summary: A member's role changed
    security: []
    requestBody:
      required: true
      content:
        application/json:
          schema:
            type: object
            required: [type, timestamp, data]
            properties:
              type: { type: string, enum: [member.updated] }
              timestamp: { $ref: "schemas/common.yaml#/Time" }
              data: { $ref: "schemas/webhooks.yaml#/Membership" }
    responses: *received

member.removed:
  post:
    operationId: onMemberRemoved
    tags: [Webhooks]
    summary: A member left, was removed or was deleted
    security: []
    requestBody:
      required: true
      content:
        application/json:
          schema:
            type: object
            required: [type, timestamp, data]
            properties:
              type: { type: string, enum: [member.removed] }
              timestamp: { $ref: "schemas/common.yaml#/Time" }
              data: { $ref: "schemas/webhooks.yaml#/Membership" }
    responses: *received

role.updated:
  post:
    operationId: onRoleUpdated
    tags: [Webhooks]
    summary: A global role was renamed or described anew. Its holders get no events of their own
    security: []
    requestBody:
      required: true
      content:
        application/json:
          schema:
            type: object
            required: [type, timestamp, data]
            properties:
              type: { type: string, enum: [role.updated] }
              timestamp: { $ref: "schemas/common.yaml#/Time" }
              data: { $ref: "schemas/admin.yaml#/Role" }
    responses: *received

role.deleted:
  post:
    operationId: onRoleDeleted
    tags: [Webhooks]
    summary: A global role was deleted. Its holders get no events of their own
    security: []
    requestBody:
      required: true
      content:
        application/json:
          schema:
            type: object
            required: [type, timestamp, data]
            properties:
              type: { type: string, enum: [role.deleted] }
              timestamp: { $ref: "schemas/common.yaml#/Time" }
              data: { $ref: "schemas/admin.yaml#/Role" }
    responses: *received
