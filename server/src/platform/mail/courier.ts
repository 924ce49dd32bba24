import { and, eq, lte, notInArray } from 'drizzle-orm'
import { changedAny, later } from '../db/queries.ts'
import { outbox } from '../db/schema.ts'
import type { Services } from '../services.ts'
import { attempt, type Carriers, placeOf, type Row } from './attempt.ts'
import type { Mailer } from './mailers.ts'
import { SendError } from './send-error.ts'
import type { Compose } from './templates.ts'

const POLL_MS = 1000
const AT_ONCE = 5
/** How long other instances leave a claimed job alone. */
const LEASE_MS = 120_000
/** For a whole send. The rest of the lease is for recording how it went. */
const DEADLINE_MS = 100_000
/** How long a stop waits for the sends under way. */
const STOP_GRACE_MS = 8000

interface JobUnderWay {
  place: string
  done: Promise<void>
  deadline: Date
  cut: AbortController
}

export interface Courier {
  /** Resolves when every job that is due has had its attempt. */
  flush(): Promise<void>
  stop(): Promise<void>
}

/** Works off the outbox, earliest first. A job that ends makes room for the next at once. */
export function startCourier(
  services: Services,
  mailer: Mailer,
  compose: Compose,
  answerRequest: Carriers['answerRequest'],
): Courier {
  const { db, log, now } = services
  const carriers = { mailer, compose, answerRequest }
  const underWay = new Map<string, JobUnderWay>()
  let taking: Promise<void> | undefined
  let moreMayBeDue = false
  let stopped = false

  const warn = (error: unknown) => log.warn({ error }, 'The outbox cannot be read or updated')
  const freePlaces = () => AT_ONCE - new Set([...underWay.values()].map(({ place }) => place)).size
  const canTake = () => moreMayBeDue && !stopped && freePlaces() > 0

  function fillFreePlaces(): void {
    if (taking || !canTake()) return
    taking = takeDue()
      .catch(warn)
      .finally(() => {
        taking = undefined
        fillFreePlaces()
      })
  }

  async function takeDue(): Promise<void> {
    moreMayBeDue = false
    const room = freePlaces()
    const due = await db
      .select()
      .from(outbox)
      .where(and(lte(outbox.dueAt, now()), notInArray(outbox.id, [...underWay.keys()])))
      .orderBy(outbox.dueAt, outbox.id)
      .limit(room)
    for (const row of due) await claimAndBegin(row)
    if (due.length === room) moreMayBeDue = true
  }

  async function claimAndBegin(row: Row): Promise<void> {
    const claimedAt = now()
    const claim = db
      .update(outbox)
      .set({ attempts: row.attempts + 1, dueAt: later(claimedAt, LEASE_MS) })
      .where(and(eq(outbox.id, row.id), eq(outbox.attempts, row.attempts)))
    if (!(await changedAny(claim))) return

    const cut = new AbortController()
    const done = attempt(services, carriers, row, cut.signal)
      .catch(warn)
      .finally(() => {
        underWay.delete(row.id)
        fillFreePlaces()
      })
    underWay.set(row.id, {
      place: placeOf(services, row),
      done,
      deadline: later(claimedAt, DEADLINE_MS),
      cut,
    })
  }

  function wake(): void {
    moreMayBeDue = true
    fillFreePlaces()
  }

  async function settled(): Promise<void> {
    while (taking || underWay.size > 0) {
      await Promise.all([taking, ...[...underWay.values()].map(({ done }) => done)])
    }
  }

  services.outbox.onAdded(wake)
  const poll = setInterval(() => {
    // By the clock that leases go by, and not by a timer of its own.
    for (const { deadline, cut } of underWay.values()) {
      if (deadline <= now()) cut.abort(new SendError(`Not sent in ${DEADLINE_MS / 1000} seconds.`))
    }
    wake()
  }, POLL_MS).unref()

  return {
    flush() {
      wake()
      return settled()
    },
    async stop() {
      stopped = true
      clearInterval(poll)
      await taking
      const giveUp = setTimeout(() => {
        for (const { cut } of underWay.values()) cut.abort(new SendError('Keyturn is stopping.'))
      }, STOP_GRACE_MS)
      await settled()
      clearTimeout(giveUp)
      mailer.close()
    },
  }
}
