import { and, eq } from 'drizzle-orm'
import { GONE, secretsInUse, signedHeaders, statusAfter } from '#openapi/runtime/webhooks.ts'
import type { Tx } from '../../platform/db/database.ts'
import { changedAny, later, plusOne } from '../../platform/db/queries.ts'
import { webhookDeliveries as deliveries, outbox, webhooks } from '../../platform/db/schema.ts'
import { SendError } from '../../platform/mail/send-error.ts'
import { type Carrier, isStillOurs, putOff, type Row } from '../../platform/outbox/job.ts'
import type { Services } from '../../platform/services.ts'
import { type Network, post, type Resolve } from './post.ts'
import { openSecrets } from './secrets.ts'
import { auditWebhook, type WebhookRow } from './webhooks.ts'

const FIRST_WAIT_MS = 2000
const LONGEST_WAIT_MS = 6 * 3_600_000

interface Answer {
  responseStatus: number | null
  error: string | null
}

export function webhookCarrier(services: Services, resolve: Resolve): Carrier {
  const network = { allowedHosts: services.config.webhookAllowedHosts, resolve }
  return {
    deadlineMs: 15_000,
    leaseMs: 30_000,
    attempt: (job, signal) => attempt(services, network, job, signal),
  }
}

async function attempt(services: Services, network: Network, job: Row, signal: AbortSignal) {
  const { db, transaction, now, log, metrics } = services
  const isThis = eq(deliveries.id, job.id)
  const [webhook] = await db.select().from(webhooks).where(eq(webhooks.id, job.lane))
  const [delivery] = await db.select({ body: deliveries.body }).from(deliveries).where(isThis)
  if (!webhook?.isActive || !delivery) {
    const givenUp = { status: 'failed', error: 'The webhook was turned off.' } as const
    return transaction(async (tx) => {
      if (await end(tx, job)) await tx.update(deliveries).set(givenUp).where(isThis)
    })
  }

  const answer = await send(services, network, webhook, { id: job.id, ...delivery }, signal)
  const retryAt = later(now(), waitAfter(job.attempts))
  const earned = statusAfter(answer.responseStatus)
  const status = earned === 'pending' && retryAt > job.expiresAt ? 'failed' : earned

  await transaction(async (tx) => {
    const isOurs = await (status === 'pending'
      ? changedAny(putOff(tx, job, retryAt))
      : end(tx, job))
    const counted = { ...answer, attempts: plusOne(deliveries.attempts), lastAttemptAt: now() }
    await tx
      .update(deliveries)
      .set({ ...counted, status: isOurs ? status : undefined })
      .where(isThis)
    if (answer.responseStatus === GONE) await turnOff(tx, now(), webhook)
  })
  metrics?.webhooks.inc({ status })
  if (status === 'delivered') return
  const why = { response_status: answer.responseStatus, reason: answer.error }
  log.warn(
    { webhook: webhook.id, delivery: job.id, attempts: job.attempts + 1, status, ...why },
    'A webhook was not delivered',
  )
}

async function send(
  services: Services,
  network: Network,
  webhook: WebhookRow,
  { id, body }: { id: string; body: string },
  signal: AbortSignal,
): Promise<Answer> {
  try {
    const now = services.now()
    const secrets = openSecrets(services, webhook)
    if (!secrets)
      throw new SendError('Its secret is sealed under a KEYTURN_SECRET that is gone. Rotate it.')
    const headers = signedHeaders(secretsInUse(secrets, now.getTime()), id, body, now)
    const responseStatus = await post(network, { url: new URL(webhook.url), headers, body }, signal)
    return { responseStatus, error: null }
  } catch (thrown) {
    // Node's own messages name addresses.
    const { code = 'unknown', message } = thrown as NodeJS.ErrnoException
    const error = thrown instanceof SendError ? message : `The connection failed (${code}).`
    return { responseStatus: null, error }
  }
}

/** Up to a fifth is taken off, so that what failed together does not come back together. */
const waitAfter = (earlierAttempts: number) =>
  Math.min(FIRST_WAIT_MS * 3 ** earlierAttempts, LONGEST_WAIT_MS) * (1 - Math.random() / 5)

const end = (tx: Tx, job: Row) => changedAny(tx.delete(outbox).where(isStillOurs(job)))

async function turnOff(tx: Tx, now: Date, webhook: WebhookRow): Promise<void> {
  // It may have been given another URL meanwhile.
  const unchanged = and(
    eq(webhooks.id, webhook.id),
    eq(webhooks.url, webhook.url),
    eq(webhooks.isActive, true),
  )
  if (await changedAny(tx.update(webhooks).set({ isActive: false }).where(unchanged))) {
    await auditWebhook(tx, { ip: null }, now, 'webhook.gone', webhook)
  }
}
