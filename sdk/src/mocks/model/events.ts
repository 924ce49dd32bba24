import type { EventData } from '#openapi/generated/events.ts'
import type { WebhookEventType } from '#openapi/generated/schemas.ts'
import { limits } from '#openapi/runtime/limits.ts'
import { eventBody } from '#openapi/runtime/webhooks.ts'
import { newId, toTime, type World } from './world.ts'

/** Queues an event for each webhook that wants it. Nothing is sent until the test asks. */
export function announce<Type extends WebhookEventType>(
  world: World,
  type: Type,
  data: EventData<Type>,
): void {
  const { state, now } = world
  for (const { id: webhookId, is_active, events } of state.webhooks) {
    if (!is_active || !events.includes(type)) continue
    state.deliveries.push({
      id: newId(world),
      webhookId,
      type,
      body: eventBody(type, new Date(now), data),
      status: 'pending',
      attempts: 0,
      response_status: null,
      error: null,
      created_at: toTime(now),
      last_attempt_at: null,
      expiresAt: now + limits.webhookDeliveryKeptMs,
    })
  }
}
