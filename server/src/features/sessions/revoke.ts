import { and, eq } from 'drizzle-orm'
import { ApiError } from '#openapi/runtime/api-error.ts'
import type { Tx } from '../../platform/db/database.ts'
import { sessions } from '../../platform/db/schema.ts'
import type { Services } from '../../platform/services.ts'
import { audit } from '../../records/audit.ts'
import { withAuthority } from '../../records/authority.ts'
import type { Caller } from '../../records/caller.ts'
import { endAllSessions, endSession } from '../../records/sessions.ts'
import { lockUser } from '../../records/users.ts'

export function revokeSession(services: Services, caller: Caller, id: string): Promise<void> {
  const userId = caller.user.id
  async function revoke(tx: Tx): Promise<void> {
    const own = and(eq(sessions.id, id), eq(sessions.userId, userId))
    if ((await tx.$count(sessions, own)) === 0) throw new ApiError('NOT_FOUND')
    await endSession(tx, caller, services.now(), { id, userId }, 'session.ended')
  }
  return withAuthority(services, caller, revoke, { onlyEnds: true })
}

export const logoutAll = (services: Services, caller: Caller) =>
  revokeUserSessions(services, caller, caller.user.id)

export function revokeUserSessions(
  services: Services,
  caller: Caller,
  userId: string,
): Promise<void> {
  async function revoke(tx: Tx): Promise<void> {
    await lockUser(tx, userId, 'NOT_FOUND')
    await endAllSessions(tx, services.now(), userId)
    await audit(tx, caller, services.now(), 'session.all_ended', { userId })
  }
  return withAuthority(services, caller, revoke, { onlyEnds: true })
}
