import { and, eq, isNull } from 'drizzle-orm'
import { ApiError } from '#openapi/runtime/api-error.ts'
import type { Tx } from '../../platform/db/database.ts'
import { sessions } from '../../platform/db/schema.ts'
import type { Services } from '../../platform/services.ts'
import { asAdministrator } from '../../records/administration.ts'
import { type Actor, audit } from '../../records/audit.ts'
import { withAuthority } from '../../records/authority.ts'
import type { Administrator, Caller } from '../../records/caller.ts'
import { endAllSessions, endSession } from '../../records/sessions.ts'
import { lockUser } from '../../records/users.ts'

export async function revokeSession(services: Services, caller: Caller, id: string): Promise<void> {
  const userId = caller.user.id
  const own = and(eq(sessions.id, id), eq(sessions.userId, userId))
  // A request that would end nothing can be repeated, and must not get ahead of one that does.
  const onlyEnds = (await services.db.$count(sessions, and(own, isNull(sessions.revokedAt)))) > 0

  async function revoke(tx: Tx): Promise<void> {
    if ((await tx.$count(sessions, own)) === 0) throw new ApiError('NOT_FOUND')
    await endSession(tx, caller, services.now(), { id, userId }, 'session.ended')
  }
  return withAuthority(services, caller, revoke, { onlyEnds })
}

export const logoutAll = (services: Services, caller: Caller) =>
  withAuthority(services, caller, endingAll(services, caller, caller.user.id), { onlyEnds: true })

export const revokeUserSessions = (services: Services, admin: Administrator, userId: string) =>
  asAdministrator(services, admin, endingAll(services, admin, userId), { onlyEnds: true, userId })

function endingAll({ now }: Services, actor: Actor, userId: string) {
  return async (tx: Tx) => {
    await lockUser(tx, userId, 'NOT_FOUND')
    await endAllSessions(tx, now(), userId)
    await audit(tx, actor, now(), 'session.all_ended', { userId })
  }
}
