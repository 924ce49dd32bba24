import { and, eq, isNull, type SQL } from 'drizzle-orm'
import { ApiError } from '#openapi/runtime/api-error.ts'
import type { Store, Tx } from '../platform/db/database.ts'
import { changedAny, plusOne } from '../platform/db/queries.ts'
import { sessions, users } from '../platform/db/schema.ts'
import { type Actor, audit } from './audit.ts'
import type { Caller } from './caller.ts'
import { lockUser } from './users.ts'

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

/** Resolves to false if the session had already ended. */
export function endSession(
  { transaction, now }: Store,
  actor: Actor,
  { id, userId }: { id: string; userId: string },
  event: 'session.ended' | 'session.reuse_detected' = 'session.ended',
): Promise<boolean> {
  return transaction(async (tx) => {
    const ended = await endSessionsWhere(tx, now(), eq(sessions.id, id))
    if (ended) await audit(tx, actor, now(), event, { userId, detail: { session_id: id } })
    return ended
  })
}

export async function revokeSession(store: Store, caller: Caller, id: string): Promise<void> {
  const userId = caller.user.id
  const own = and(eq(sessions.id, id), eq(sessions.userId, userId))
  if ((await store.db.$count(sessions, own)) === 0) throw new ApiError('NOT_FOUND')
  await endSession(store, caller, { id, userId })
}

export function logoutAll(
  { transaction, now }: Store,
  actor: Actor,
  userId: string,
): Promise<void> {
  return transaction(async (tx) => {
    await lockUser(tx, userId, actor.user?.id === userId ? 'TOKEN_REVOKED' : 'NOT_FOUND')
    await endAllSessions(tx, now(), userId)
    await audit(tx, actor, now(), 'session.all_ended', { userId })
  })
}
