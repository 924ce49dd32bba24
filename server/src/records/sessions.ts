import { and, eq, isNull, ne, type SQL } from 'drizzle-orm'
import type { Config } from '../platform/config/config.ts'
import type { Tx } from '../platform/db/database.ts'
import { changedAny, later, plusOne } from '../platform/db/queries.ts'
import { sessions, users } from '../platform/db/schema.ts'
import { type Actor, audit } from './audit.ts'
import type { SessionRow } from './signed-in.ts'

/** When a session runs out. The limit on its age also holds for one that began before it was set. */
export function endOf(
  { sessionMaxAgeSeconds }: Config,
  { createdAt, expiresAt }: Pick<SessionRow, 'createdAt' | 'expiresAt'>,
): Date {
  const tooOldAt = later(createdAt, sessionMaxAgeSeconds * 1000)
  return sessionMaxAgeSeconds > 0 && tooOldAt < expiresAt ? tooOldAt : expiresAt
}

// To end a session, lock its user's row first. A change under way in it holds that lock.

/** Resolves to whether any of the sessions was still open. */
export function endSessionsWhere(tx: Tx, now: Date, which: SQL | undefined): Promise<boolean> {
  const open = and(which, isNull(sessions.revokedAt))
  return changedAny(tx.update(sessions).set({ revokedAt: now }).where(open))
}

/** Ends every session and access token of a user. */
export async function endAllSessions(tx: Tx, now: Date, userId: string): Promise<void> {
  await tx
    .update(users)
    .set({ tokenVersion: plusOne(users.tokenVersion) })
    .where(eq(users.id, userId))
  await endSessionsWhere(tx, now, eq(sessions.userId, userId))
}

export async function endOtherSessions(tx: Tx, now: Date, userId: string, sparedId: string) {
  await endSessionsWhere(tx, now, and(eq(sessions.userId, userId), ne(sessions.id, sparedId)))
}

export const amrOfSession = ({ amr }: SessionRow): string[] => (amr ? amr.split(' ') : [])

/** Records that the session's user has just proved who they are, and how. */
export async function markProved(tx: Tx, now: Date, sessionId: string, amr: string[]) {
  await tx
    .update(sessions)
    .set({ authTime: now, amr: amr.join(' ') })
    .where(eq(sessions.id, sessionId))
}

export type SessionEnd = 'session.ended' | 'session.reuse_detected'

/** Resolves to false if the session had already ended. */
export async function endSession(
  tx: Tx,
  actor: Actor,
  now: Date,
  { id, userId }: Pick<SessionRow, 'id' | 'userId'>,
  event: SessionEnd,
): Promise<boolean> {
  const ended = await endSessionsWhere(tx, now, eq(sessions.id, id))
  if (ended) await audit(tx, actor, now, event, { userId, detail: { session_id: id } })
  return ended
}
