Role:
  type: object
  required: [id, name, description]
  properties:
    id: { $ref: "common.yaml#/Id" }
    name: { type: string, examples: [support] }
    description: { type: string, examples: [Answers support requests] }

AuditEventType:
  description: Later releases may add types.
  type: string
  enum:
    - user.created
    - users.imported
    - user.updated
    - user.deleted
    - user.deactivated
    - user.reactivated
    - user.locked
    - user.unlocked
    - user.secured
    - email.verified
    - email.change_requested
    - email.changed
    - password.changed
    - password.reset_requested
    - password.reset
    - login.succeeded
    - login.failed
    - google.linked
    - identity.linked
    - identity.unlinked
    - second_factor.added
    - second_factor.removed
    - second_factor.reset
    - second_factor.failed
    - recovery_codes.renewed
    - recovery_code.used
    - passkey.added
    - passkey.removed
    - session.reauthenticated
    - session.ended
    - session.all_ended
    - session.reuse_detected
    - organization.created
    - organization.renamed
    - organization.deleted
    - organization.plan_changed
    - member.joined
    - member.role_changed
    - member.removed
    - invitation.created
    - invitation.revoked
    - role.created
    - role.updated
    - role.deleted
    - role.assigned
    - role.unassigned
    - admin.refused
    - service_key.created
    - service_key.revoked
    - webhook.created
    - webhook.updated
    - webhook.deleted
    - webhook.secret_rotated
    - webhook.resent
    - webhook.gone

AuditEvent:
  type: object
  required: [id, type, actor_id, user_id, organization_id, ip_address, detail, created_at]
  properties:
    id: { $ref: "common.yaml#/Id" }
    type: { $ref: "#/AuditEventType" }
    actor_id:
      description: The signed-in caller, or a service key, whose name is then `detail.service_key`.
      type: [string, "null"]
    user_id: { type: [string, "null"], description: The user that it happened to. }
    organization_id: { type: [string, "null"] }
    ip_address: { type: [string, "null"] }
    detail: { type: object, additionalProperties: { type: string } }
    created_at: { $ref: "common.yaml#/Time" }

UserPage:
  type: object
  required: [items, next_cursor]
  properties:
    items: { type: array, items: { $ref: "accounts.yaml#/User" } }
    next_cursor: { $ref: "common.yaml#/NextCursor" }

RolePage:
  type: object
  required: [items, next_cursor]
  properties:
    items: { type: array, items: { $ref: "#/Role" } }
    next_cursor: { $ref: "common.yaml#/NextCursor" }

AuditEventPage:
  type: object
  required: [items, next_cursor]
  properties:
    items: { type: array, items: { $ref: "#/AuditEvent" } }
    next_cursor: { $ref: "common.yaml#/NextCursor" }

OrganizationSummary:
  type: object
  required: [id, name, plan]
  properties:
    id: { $ref: "common.yaml#/Id" }
    name: { type: string, examples: [Analytical Engines] }
    plan: { type: string, examples: [free] }

OrganizationSummaryPage:
  type: object
  required: [items, next_cursor]
  properties:
    items: { type: array, items: { $ref: "#/OrganizationSummary" } }
    next_cursor: { $ref: "common.yaml#/NextCursor" }
