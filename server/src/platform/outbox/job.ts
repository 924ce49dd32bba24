import { and, eq } from 'drizzle-orm'
import type { Db } from '../db/database.ts'
import { outbox } from '../db/schema.ts'

export const MAIL_LANE = 'mail'

/** A job as it was before its claim counted one more attempt. */
export type Row = typeof outbox.$inferSelect

/** What carries out the jobs of a lane. */
export interface Carrier {
  /** For one attempt. */
  deadlineMs: number
  /** How long other instances leave a claimed job alone. Past the deadline, it is for recording how it went. */
  leaseMs: number
  /** Jobs that give the same name share one of the lane's places. By default each has its own. */
  placeOf?(row: Row): string
  /** Makes one attempt at a claimed job, and then deletes it or puts it off. */
  attempt(row: Row, signal: AbortSignal): Promise<void>
}

/** Matches a claimed job unless it has been claimed or queued again since. */
export const isStillOurs = ({ id, attempts }: Row) =>
  and(eq(outbox.id, id), eq(outbox.attempts, attempts + 1))

export const putOff = (db: Db, row: Row, dueAt: Date) =>
  db.update(outbox).set({ dueAt }).where(isStillOurs(row))
