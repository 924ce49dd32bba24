WebhookEventType:
  description: Later releases may add types. A webhook gets only those that it lists.
  type: string
  enum:
    - user.created
    - user.updated
    - user.deleted
    - organization.created
    - organization.updated
    - organization.deleted
    - member.added
    - member.updated
    - member.removed
    - role.updated
    - role.deleted

WebhookEventTypes:
  type: array
  minItems: 1
  items: { $ref: "#/WebhookEventType" }

WebhookUrl:
  description: An https URL on a public host, or any on one of KEYTURN_WEBHOOK_ALLOWED_HOSTS.
  type: string
  maxLength: 2048
  examples: ["https://api.example.com/webhooks/keyturn"]

Webhook:
  type: object
  required: [id, url, events, description, is_active, created_at]
  properties:
    id: &id { $ref: "common.yaml#/Id" }
    url: &url { $ref: "#/WebhookUrl" }
    events: &events { $ref: "#/WebhookEventTypes" }
    description: &description { type: string, examples: [Keeps the billing system up to date] }
    is_active: &active { type: boolean, description: An answer of 410 turns it off. }
    created_at: &created { $ref: "common.yaml#/Time" }

WebhookWithSecret:
  type: object
  required: [id, url, events, description, is_active, created_at, secret]
  properties:
    id: *id
    url: *url
    events: *events
    description: *description
    is_active: *active
    created_at: *created
    secret: { type: string, examples: [whsec_ZXhhbXBsZSBleGFtcGxlIGV4YW1wbGUgZXhhbXBsZS4=] }

Membership:
  type: object
  required: [organization_id, user_id, role]
  properties:
    organization_id: { $ref: "common.yaml#/Id" }
    user_id: { $ref: "common.yaml#/Id" }
    role: { $ref: "organizations.yaml#/OrganizationRole" }

DeliveryStatus:
  type: string
  enum: [pending, delivered, failed]

WebhookDelivery:
  description: One event on its way to one webhook. Its id is sent as `webhook-id`.
  type: object
  required: [id, type, body, status, attempts, response_status, error, created_at, last_attempt_at]
  properties:
    id: { $ref: "common.yaml#/Id" }
    type: { $ref: "#/WebhookEventType" }
    body: { type: string, description: The JSON text that is signed and sent. }
    status: { $ref: "#/DeliveryStatus" }
    attempts: { type: integer }
    response_status:
      description: The HTTP status that the last attempt got, if any.
      type: [integer, "null"]
      examples: [200]
    error:
      description: Why there was no answer. The body of an answer is never read.
      type: [string, "null"]
      examples: [null]
    created_at: { $ref: "common.yaml#/Time" }
    last_attempt_at: { $ref: "common.yaml#/OptionalTime" }

WebhookPage:
  type: object
  required: [items, next_cursor]
  properties:
    items: { type: array, items: { $ref: "#/Webhook" } }
    next_cursor: { $ref: "common.yaml#/NextCursor" }

WebhookDeliveryPage:
  type: object
  required: [items, next_cursor]
  properties:
    items: { type: array, items: { $ref: "#/WebhookDelivery" } }
    next_cursor: { $ref: "common.yaml#/NextCursor" }
