import { eq } from 'drizzle-orm'
import type { Tx } from '../db/database.ts'
import { changedAny, later } from '../db/queries.ts'
import { outbox } from '../db/schema.ts'
import { type Carrier, putOff, type Row } from '../outbox/job.ts'
import type { Services } from '../services.ts'
import type { Mailer } from './mailers.ts'
import type { Job, MailRequest } from './outbox.ts'
import { SendError } from './send-error.ts'
import type { Compose } from './templates.ts'
import { MAILS } from './wording.ts'

const MAX_BACKOFF_MS = 300_000

type Outcome = 'sent' | 'deferred' | 'refused' | 'expired' | 'answered'

/** What mail jobs are carried out with. */
export interface MailMeans {
  mailer: Mailer
  compose: Compose
  answerRequest: (services: Services, tx: Tx, request: MailRequest) => Promise<void>
}

export const mailCarrier = (services: Services, means: MailMeans): Carrier => ({
  deadlineMs: 100_000,
  leaseMs: 120_000,
  placeOf: (row) => placeOf(services, row),
  attempt: (row, signal) => attempt(services, means, row, signal),
})

/**
 * The link requests for one address all wait at its
 * user's row, so they share a place, and the account's turn for links.
 */
function placeOf({ secrets }: Services, { id, sealedJob }: Row): string {
  const job = secrets.open<Job>('outbox', sealedJob)
  return job?.type === 'linkRequest' ? `link ${job.emailKey}` : id
}

async function attempt(
  services: Services,
  means: MailMeans,
  row: Row,
  signal: AbortSignal,
): Promise<void> {
  const { db, log, metrics, now } = services
  const { id } = row
  const attempts = row.attempts + 1

  const outcome = await carryOut(services, means, row, signal).catch((error): Outcome => {
    const known = error instanceof SendError ? error : undefined
    const outcome = known?.isFinal ? 'refused' : 'deferred'
    const why = { command: known?.command, reply_code: known?.replyCode, reason: known?.message }
    log.warn(
      { job: id, attempts, outcome, ...why, error: known ? known.cause : error },
      'A mail was not sent',
    )
    return outcome
  })
  if (outcome === 'answered') return
  metrics?.mails.inc({ outcome })
  if (outcome === 'expired') {
    log.error({ job: id, attempts: row.attempts }, 'A mail expired before it was sent')
  }

  if (outcome === 'deferred') {
    await putOff(db, row, later(now(), Math.min(1000 * 2 ** row.attempts, MAX_BACKOFF_MS)))
  } else {
    await db.delete(outbox).where(eq(outbox.id, id))
  }
}

async function carryOut(
  services: Services,
  { mailer, compose, answerRequest }: MailMeans,
  row: Row,
  signal: AbortSignal,
): Promise<Outcome> {
  const { id, sealedJob, expiresAt } = row
  if (expiresAt <= services.now()) return 'expired'
  const job = services.secrets.open<Job>('outbox', sealedJob)
  if (!job) throw new SendError('The job is sealed under a secret that this instance lacks.')

  if (job.type === 'mail' && job.kind in MAILS) {
    await mailer.send(compose(job), id, signal)
    return 'sent'
  }
  if (job.type === 'linkRequest' && job.purpose in MAILS) {
    const answer = async (tx: Tx) => {
      const isOurs = await changedAny(tx.delete(outbox).where(eq(outbox.id, id)))
      if (isOurs) await answerRequest(services, tx, job)
    }
    await services.rateLimiter.inTurn(placeOf(services, row), () => services.transaction(answer))
    return 'answered'
  }
  throw new SendError('The job is of a kind that only a later version of Keyturn knows.')
}
