import { eq } from 'drizzle-orm'
import type { EventData } from '#openapi/generated/events.ts'
import type { WebhookEventType } from '#openapi/generated/schemas.ts'
import { limits } from '#openapi/runtime/limits.ts'
import { eventBody } from '#openapi/runtime/webhooks.ts'
import type { Tx } from '../platform/db/database.ts'
import { later, newId, statement } from '../platform/db/queries.ts'
import { outbox, webhookDeliveries, webhooks } from '../platform/db/schema.ts'

// An event is written in the transaction of its change, so there is never one without the other.

/** Keeps statements small when a user leaves a thousand organizations at once. */
const BATCH = 500

const selectActive = statement((db) =>
  db
    .select({ id: webhooks.id, events: webhooks.events })
    .from(webhooks)
    .where(eq(webhooks.isActive, true))
    .prepare(),
)

/** Queues an event for each item of `data`, which is not read if no webhook wants the type. */
export async function announce<Type extends WebhookEventType>(
  tx: Tx,
  now: Date,
  type: Type,
  data: EventData<Type>[] | (() => Promise<EventData<Type>[]>),
): Promise<void> {
  const wanting = (await selectActive(tx).execute()).filter(({ events }) => events.includes(type))
  if (wanting.length === 0) return

  const items = Array.isArray(data) ? data : await data()
  const deliveries = items.flatMap((item) =>
    wanting.map(({ id: webhookId }) => ({
      id: newId(),
      webhookId,
      type,
      body: eventBody(type, now, item),
      status: 'pending' as const,
      createdAt: now,
      expiresAt: later(now, limits.webhookDeliveryKeptMs),
    })),
  )
  for (let start = 0; start < deliveries.length; start += BATCH) {
    const batch = deliveries.slice(start, start + BATCH)
    await tx.insert(webhookDeliveries).values(batch)
    await tx.insert(outbox).values(batch.map((delivery) => jobFor(delivery, now)))
  }
}

export const jobFor = ({ id, webhookId }: { id: string; webhookId: string }, now: Date) => ({
  id,
  lane: webhookId,
  sealedJob: '',
  dueAt: now,
  expiresAt: later(now, limits.webhookTriedMs),
})
