import { ApiError } from '#openapi/runtime/api-error.ts'
import { limits } from '#openapi/runtime/limits.ts'
import { checkWebhookUrl, newWebhookSecret } from '#openapi/runtime/webhooks.ts'
import type { MockHandlers } from '../context.ts'
import { toPage } from '../model/paging.ts'
import { removeWhere } from '../model/state.ts'
import { auditWebhook, createWebhook } from '../model/webhooks.ts'
import { findById, type World } from '../model/world.ts'

// A response keeps only the fields that its schema declares, so a row's secret stays behind.
export const webhookHandlers = {
  listWebhooks: (page, { state }) => toPage(state.webhooks, page, (webhook) => webhook),

  createWebhook(terms, context) {
    const webhook = createWebhook(context, terms)
    auditWebhook(context, 'webhook.created', webhook)
    return webhook
  },

  getWebhook: ({ webhook_id }, { state }) => findById(state.webhooks, webhook_id),

  updateWebhook({ webhook_id, ...changes }, context) {
    if (changes.url !== undefined)
      changes.url = checkWebhookUrl(context.settings.webhookAllowedHosts, changes.url)
    if (changes.events) changes.events = [...new Set(changes.events)]
    const webhook = Object.assign(findById(context.state.webhooks, webhook_id), changes)
    auditWebhook(context, 'webhook.updated', webhook)
    return webhook
  },

  deleteWebhook({ webhook_id }, context) {
    const { webhooks, deliveries } = context.state
    auditWebhook(context, 'webhook.deleted', findById(webhooks, webhook_id))
    removeWhere(webhooks, ({ id }) => id === webhook_id)
    removeWhere(deliveries, ({ webhookId }) => webhookId === webhook_id)
  },

  rotateWebhookSecret({ webhook_id }, context) {
    const webhook = findById(context.state.webhooks, webhook_id)
    webhook.earlier = {
      secret: webhook.secret,
      untilMs: context.now + limits.earlierWebhookSecretMs,
    }
    webhook.secret = newWebhookSecret()
    auditWebhook(context, 'webhook.secret_rotated', webhook)
    return webhook
  },

  listWebhookDeliveries({ webhook_id, status, ...page }, context) {
    const found = deliveriesOf(context, webhook_id).filter(
      (row) => !status || row.status === status,
    )
    return toPage(found, { ...page, newestFirst: true }, (delivery) => delivery)
  },

  resendWebhookDelivery({ webhook_id, delivery_id }, context) {
    const delivery = findById(deliveriesOf(context, webhook_id), delivery_id)
    const webhook = findById(context.state.webhooks, webhook_id)
    if (!webhook.is_active) throw new ApiError('WEBHOOK_OFF')
    delivery.status = 'pending'
    delivery.expiresAt = context.now + limits.webhookDeliveryKeptMs
    auditWebhook(context, 'webhook.resent', webhook)
    return delivery
  },
} satisfies Partial<MockHandlers>

function deliveriesOf({ state }: World, webhookId: string) {
  const { id } = findById(state.webhooks, webhookId)
  return state.deliveries.filter((row) => row.webhookId === id)
}
