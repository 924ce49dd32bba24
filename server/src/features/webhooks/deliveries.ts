import { and, desc, eq } from 'drizzle-orm'
import type {
  DeliveryStatus,
  WebhookDelivery,
  WebhookDeliveryPage,
} from '#openapi/generated/schemas.ts'
import { ApiError } from '#openapi/runtime/api-error.ts'
import { limits } from '#openapi/runtime/limits.ts'
import type { Store } from '../../platform/db/database.ts'
import { before, later, type PageRequest, plusOne, toPage } from '../../platform/db/queries.ts'
import { webhookDeliveries as deliveries, outbox } from '../../platform/db/schema.ts'
import type { Services } from '../../platform/services.ts'
import { asAdministrator } from '../../records/administration.ts'
import type { Administrator } from '../../records/caller.ts'
import { jobFor } from '../../records/events.ts'
import { auditWebhook, readWebhook } from './webhooks.ts'

export async function listWebhookDeliveries(
  { db }: Store,
  webhookId: string,
  { status, ...page }: PageRequest & { status?: DeliveryStatus },
): Promise<WebhookDeliveryPage> {
  await readWebhook(db, webhookId)
  const rows = await db
    .select()
    .from(deliveries)
    .where(
      and(
        eq(deliveries.webhookId, webhookId),
        status && eq(deliveries.status, status),
        before(deliveries.id, page),
      ),
    )
    .orderBy(desc(deliveries.id))
    .limit(page.limit + 1)
  return toPage(rows, page, toDelivery)
}

export function resendWebhookDelivery(
  services: Services,
  admin: Administrator,
  webhookId: string,
  id: string,
): Promise<WebhookDelivery> {
  return asAdministrator(services, admin, async (tx) => {
    const now = services.now()
    const webhook = await readWebhook(tx, webhookId)
    const own = and(eq(deliveries.id, id), eq(deliveries.webhookId, webhookId))
    const [delivery] = await tx.select().from(deliveries).where(own)
    if (!delivery) throw new ApiError('NOT_FOUND')
    if (!webhook.isActive) throw new ApiError('WEBHOOK_OFF')

    const job = jobFor(delivery, now)
    // One more attempt is counted, so that one which is under way does not take the job with it.
    const again = { dueAt: job.dueAt, expiresAt: job.expiresAt, attempts: plusOne(outbox.attempts) }
    await tx.insert(outbox).values(job).onDuplicateKeyUpdate({ set: again })
    const changes = {
      status: 'pending',
      expiresAt: later(now, limits.webhookDeliveryKeptMs),
    } as const
    await tx.update(deliveries).set(changes).where(own)
    await auditWebhook(tx, admin, now, 'webhook.resent', webhook)
    return toDelivery({ ...delivery, ...changes })
  })
}

const toDelivery = (row: typeof deliveries.$inferSelect): WebhookDelivery => ({
  id: row.id,
  type: row.type,
  body: row.body,
  status: row.status,
  attempts: row.attempts,
  response_status: row.responseStatus,
  error: row.error,
  created_at: row.createdAt.toISOString(),
  last_attempt_at: row.lastAttemptAt?.toISOString() ?? null,
})
