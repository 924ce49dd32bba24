webhooks:
  get:
    operationId: listWebhooks
    tags: [Webhooks]
    summary: List the webhooks, oldest first
    security: [{ bearer: [] }, { serviceKey: [] }]
    x-role: admin
    x-rate-limit: session
    parameters:
      - $ref: "../parameters.yaml#/Cursor"
      - $ref: "../parameters.yaml#/Limit"
    responses:
      "200":
        description: A page of webhooks.
        content:
          application/json:
            schema: { $ref: "../schemas/webhooks.yaml#/WebhookPage" }
  post:
    operationId: createWebhook
    tags: [Webhooks]
    summary: Have events sent to a URL
    security: [{ bearer: [] }, { serviceKey: [] }]
    x-role: admin
    x-rate-limit: session
    x-errors: [LIMIT_REACHED]
    requestBody:
      required: true
      content:
        application/json:
          schema:
            type: object
            required: [url, events]
            properties:
              url: { $ref: "../schemas/webhooks.yaml#/WebhookUrl" }
              events: { $ref: "../schemas/webhooks.yaml#/WebhookEventTypes" }
              description: { $ref: "../schemas/common.yaml#/ShortText" }
    responses:
      "201":
        description: The webhook, with a secret that is not shown again.
        content:
          application/json:
            schema: { $ref: "../schemas/webhooks.yaml#/WebhookWithSecret" }

webhook:
  get:
    operationId: getWebhook
    tags: [Webhooks]
    summary: Get a webhook
    security: [{ bearer: [] }, { serviceKey: [] }]
    x-role: admin
    x-rate-limit: session
    x-errors: [NOT_FOUND]
    parameters:
      - $ref: "../parameters.yaml#/WebhookId"
    responses:
      "200":
        description: The webhook.
        content:
          application/json:
            schema: { $ref: "../schemas/webhooks.yaml#/Webhook" }
  patch:
    operationId: updateWebhook
    tags: [Webhooks]
    summary: Change a webhook, or turn it off or on
    description: >-
      What happens while it is off is never sent to it.
    security: [{ bearer: [] }, { serviceKey: [] }]
    x-role: admin
    x-rate-limit: session
    x-errors: [NOT_FOUND]
    x-idempotent: true
    parameters:
      - $ref: "../parameters.yaml#/WebhookId"
    requestBody:
      required: true
      content:
        application/json:
          schema:
            type: object
            properties:
              url: { $ref: "../schemas/webhooks.yaml#/WebhookUrl" }
              events: { $ref: "../schemas/webhooks.yaml#/WebhookEventTypes" }
              description: { $ref: "../schemas/common.yaml#/ShortText" }
              is_active: { type: boolean }
    responses:
      "200":
        description: The changed webhook.
        content:
          application/json:
            schema: { $ref: "../schemas/webhooks.yaml#/Webhook" }
  delete:
    operationId: deleteWebhook
    tags: [Webhooks]
    summary: Delete a webhook
    security: [{ bearer: [] }, { serviceKey: [] }]
    x-role: admin
    x-rate-limit: session
    x-errors: [NOT_FOUND]
    parameters:
      - $ref: "../parameters.yaml#/WebhookId"
    responses:
      "204":
        description: Nothing more is sent to it.

secret:
  post:
    operationId: rotateWebhookSecret
    tags: [Webhooks]
    summary: Replace a webhook's secret
    description: >-
      For a day, deliveries are signed with the one before it too.
    security: [{ bearer: [] }, { serviceKey: [] }]
    x-role: admin
    x-rate-limit: session
    x-errors: [NOT_FOUND]
    parameters:
      - $ref: "../parameters.yaml#/WebhookId"
    responses:
      "200":
        description: The webhook, with a secret that is not shown again.
        content:
          application/json:
            schema: { $ref: "../schemas/webhooks.yaml#/WebhookWithSecret" }

deliveries:
  get:
    operationId: listWebhookDeliveries
    tags: [Webhooks]
    summary: List a webhook's deliveries of the last 30 days, newest first
    security: [{ bearer: [] }, { serviceKey: [] }]
    x-role: admin
    x-rate-limit: session
    x-errors: [NOT_FOUND]
    parameters:
      - $ref: "../parameters.yaml#/WebhookId"
      - name: status
        in: query
        schema: { $ref: "../schemas/webhooks.yaml#/DeliveryStatus" }
      - $ref: "../parameters.yaml#/Cursor"
      - $ref: "../parameters.yaml#/Limit"
    responses:
      "200":
        description: A page of deliveries.
        content:
          application/json:
            schema: { $ref: "../schemas/webhooks.yaml#/WebhookDeliveryPage" }

resend:
  post:
    operationId: resendWebhookDelivery
    tags: [Webhooks]
    summary: Send a delivery again
    description: >-
      It keeps its id and its body, and has three days of tries again.
    security: [{ bearer: [] }, { serviceKey: [] }]
    x-role: admin
    x-rate-limit: session
    x-errors: [NOT_FOUND, WEBHOOK_OFF]
    x-idempotent: true
    parameters:
      - $ref: "../parameters.yaml#/WebhookId"
      - $ref: "../parameters.yaml#/DeliveryId"
    responses:
      "200":
        description: The delivery, which is pending.
        content:
          application/json:
            schema: { $ref: "../schemas/webhooks.yaml#/WebhookDelivery" }
