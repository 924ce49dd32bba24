import { and, eq, lte } from 'drizzle-orm'
import type { Tx } from '../db/database.ts'
import { changedAny, later } from '../db/queries.ts'
import { outbox } from '../db/schema.ts'
import type { Services } from '../services.ts'
import { isUndeliverable, type Mailer } from './mailers.ts'
import type { Job, LinkRequest } from './outbox.ts'
import type { Compose } from './templates.ts'

const POLL_MS = 1000
const BATCH = 5
/** How long other instances leave a claimed job alone. Longer than the SMTP time limits allow. */
const LEASE_MS = 120_000
const MAX_BACKOFF_MS = 300_000

type Row = typeof outbox.$inferSelect
type Outcome = 'sent' | 'deferred' | 'refused' | 'expired' | 'answered'

export interface Courier {
  /** Resolves when every job that is due has had its attempt. */
  flush(): Promise<void>
  stop(): Promise<void>
}

/** Works off the outbox. A mail is sent twice only if a fault comes between sending and deleting it. */
export function startCourier(
  services: Services,
  mailer: Mailer,
  compose: Compose,
  answerLinkRequest: (services: Services, tx: Tx, request: LinkRequest) => Promise<void>,
): Courier {
  const { db, transaction, secrets, log, metrics, now } = services
  let running: Promise<void> | undefined
  let wanted = false
  let stopped = false

  async function drain(): Promise<void> {
    try {
      while (wanted && !stopped) {
        wanted = false
        const due = await db
          .select()
          .from(outbox)
          .where(lte(outbox.dueAt, now()))
          .orderBy(outbox.dueAt, outbox.id)
          .limit(BATCH)
        if (due.length === BATCH) wanted = true
        const claimed: Row[] = []
        for (const row of due) if (await claim(row)) claimed.push(row)
        await Promise.all(claimed.map(attempt))
      }
    } catch (error) {
      log.warn({ error }, 'The outbox cannot be read or updated')
    }
    running = undefined
  }

  const claim = ({ id, attempts }: Row) =>
    changedAny(
      db
        .update(outbox)
        .set({ attempts: attempts + 1, dueAt: later(now(), LEASE_MS) })
        .where(and(eq(outbox.id, id), eq(outbox.attempts, attempts))),
    )

  async function attempt(row: Row): Promise<void> {
    const { id, attempts } = row
    const outcome = await carryOut(row).catch((error): Outcome => {
      const outcome = isUndeliverable(error) ? 'refused' : 'deferred'
      log.warn({ job: id, attempts: attempts + 1, outcome, error }, 'A mail was not sent')
      return outcome
    })
    if (outcome === 'answered') return
    metrics?.mails.inc({ outcome })
    if (outcome === 'expired') log.error({ job: id, attempts }, 'A mail expired before it was sent')

    const dueAt = later(now(), Math.min(1000 * 2 ** attempts, MAX_BACKOFF_MS))
    const write = outcome === 'deferred' ? db.update(outbox).set({ dueAt }) : db.delete(outbox)
    await write.where(eq(outbox.id, id))
  }

  async function carryOut({ id, sealedJob, expiresAt }: Row): Promise<Outcome> {
    if (expiresAt <= now()) return 'expired'
    const job = secrets.open<Job>('outbox', sealedJob)
    if (!job) throw new Error('The job is sealed under a secret that this instance lacks.')
    if (job.type === 'mail') {
      await mailer.send(compose(job), id)
      return 'sent'
    }
    await transaction(async (tx) => {
      const isOurs = await changedAny(tx.delete(outbox).where(eq(outbox.id, id)))
      if (isOurs) await answerLinkRequest(services, tx, job)
    })
    return 'answered'
  }

  async function flush(): Promise<void> {
    if (stopped) return
    wanted = true
    running ??= drain()
    await running
  }

  services.outbox.onAdded(flush)
  const poll = setInterval(flush, POLL_MS).unref()
  return {
    flush,
    async stop() {
      stopped = true
      clearInterval(poll)
      await running
      mailer.close()
    },
  }
}
