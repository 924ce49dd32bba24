import type { AuditEventType, WebhookEventType } from '#openapi/generated/schemas.ts'
import { requireRoom } from '#openapi/runtime/caps.ts'
import { checkWebhookUrl, GONE, newWebhookSecret, statusAfter } from '#openapi/runtime/webhooks.ts'
import type { DeliveryRow, WebhookRow } from './state.ts'
import { audit, newId, toTime, type World } from './world.ts'

export function createWebhook(
  world: World,
  {
    events,
    description = '',
    ...terms
  }: { url: string; events: WebhookEventType[]; description?: string },
): WebhookRow {
  const url = checkWebhookUrl(world.settings.webhookAllowedHosts, terms.url)
  requireRoom('webhooks', world.state.webhooks.length)
  const webhook = {
    id: newId(world),
    url,
    events: [...new Set(events)],
    description,
    is_active: true,
    created_at: toTime(world.now),
    secret: newWebhookSecret(),
  }
  world.state.webhooks.push(webhook)
  return webhook
}

export function auditWebhook(world: World, type: AuditEventType, { id, url }: WebhookRow): void {
  const detail = { webhook_id: id, origin: new URL(url).origin }
  audit(world, type, { detail }, type === 'webhook.gone' ? null : undefined)
}

/** `responseStatus` is null where there was no answer. */
export function recordAttempt(
  world: World,
  delivery: DeliveryRow,
  responseStatus: number | null,
): void {
  delivery.attempts++
  delivery.status = statusAfter(responseStatus)
  delivery.response_status = responseStatus
  delivery.error = responseStatus ? null : 'The connection failed.'
  delivery.last_attempt_at = toTime(world.now)

  const webhook = world.state.webhooks.find(({ id }) => id === delivery.webhookId)
  if (responseStatus === GONE && webhook?.is_active) {
    webhook.is_active = false
    auditWebhook(world, 'webhook.gone', webhook)
  }
}
