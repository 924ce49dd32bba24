import { and, eq, lte, notInArray } from 'drizzle-orm'
import type { Store } from '../db/database.ts'
import { changedAny, later } from '../db/queries.ts'
import { outbox } from '../db/schema.ts'
import { SendError } from '../mail/send-error.ts'
import type { Carrier, Row } from './job.ts'

const AT_ONCE = 5
/** How long a stop waits for the attempts under way. */
const STOP_GRACE_MS = 8000

interface JobUnderWay {
  place: string
  done: Promise<void>
  deadline: Date
  cut: AbortController
}

export type Lane = ReturnType<typeof openLane>

/** Works off one lane of the outbox, earliest first. A job that ends makes room for the next at once. */
export function openLane(
  { db, now }: Store,
  name: string,
  carrier: Carrier,
  warn: (error: unknown) => void,
) {
  const underWay = new Map<string, JobUnderWay>()
  let taking: Promise<void> | undefined
  let moreMayBeDue = false
  let stopped = false

  const freePlaces = () => AT_ONCE - new Set([...underWay.values()].map(({ place }) => place)).size
  const isBusy = () => taking !== undefined || underWay.size > 0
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
      .where(
        and(
          eq(outbox.lane, name),
          lte(outbox.dueAt, now()),
          notInArray(outbox.id, [...underWay.keys()]),
        ),
      )
      .orderBy(outbox.dueAt, outbox.id)
      .limit(room)
    for (const row of due) await claimAndBegin(row)
    if (due.length === room) moreMayBeDue = true
  }

  async function claimAndBegin(row: Row): Promise<void> {
    const claimedAt = now()
    const claim = db
      .update(outbox)
      .set({ attempts: row.attempts + 1, dueAt: later(claimedAt, carrier.leaseMs) })
      .where(and(eq(outbox.id, row.id), eq(outbox.attempts, row.attempts)))
    if (!(await changedAny(claim))) return

    const cut = new AbortController()
    const done = carrier
      .attempt(row, cut.signal)
      .catch(warn)
      .finally(() => {
        underWay.delete(row.id)
        fillFreePlaces()
      })
    underWay.set(row.id, {
      place: carrier.placeOf?.(row) ?? row.id,
      done,
      deadline: later(claimedAt, carrier.deadlineMs),
      cut,
    })
  }

  function wake(): void {
    moreMayBeDue = true
    fillFreePlaces()
  }

  async function settled(): Promise<void> {
    while (isBusy()) {
      await Promise.all([taking, ...[...underWay.values()].map(({ done }) => done)])
    }
  }

  /** By the clock that leases go by, and not by a timer of its own. */
  function cutOverdue(): void {
    for (const { deadline, cut } of underWay.values()) {
      if (deadline > now()) continue
      cut.abort(new SendError(`Not sent in ${carrier.deadlineMs / 1000} seconds.`))
    }
  }

  async function stop(): Promise<void> {
    stopped = true
    await taking
    const giveUp = setTimeout(() => {
      for (const { cut } of underWay.values()) cut.abort(new SendError('Keyturn is stopping.'))
    }, STOP_GRACE_MS)
    await settled()
    clearTimeout(giveUp)
  }

  return { wake, isBusy, settled, cutOverdue, stop }
}
