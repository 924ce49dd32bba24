import { and, eq } from 'drizzle-orm'
import type { User } from '#openapi/generated/schemas.ts'
import { ApiError } from '#openapi/runtime/api-error.ts'
import { requireRoom } from '#openapi/runtime/caps.ts'
import { ADMIN_ROLE } from '#openapi/runtime/limits.ts'
import { details } from '#openapi/runtime/messages.ts'
import type { Tx } from '../../platform/db/database.ts'
import { changedAny } from '../../platform/db/queries.ts'
import { userRoles } from '../../platform/db/schema.ts'
import type { Services } from '../../platform/services.ts'
import { type Actor, audit } from '../../records/audit.ts'
import { withAuthority } from '../../records/authority.ts'
import type { Caller } from '../../records/caller.ts'
import { lockRole, refuseLastAdministrator } from '../../records/roles.ts'
import { lockUser } from '../../records/users.ts'
import { getUser } from './users.ts'

interface Assignment {
  userId: string
  roleId: string
}

const rowOf = ({ userId, roleId }: Assignment) =>
  and(eq(userRoles.userId, userId), eq(userRoles.roleId, roleId))

export const assignRole = (services: Services, caller: Caller, assignment: Assignment) =>
  withAuthority(services, caller, (tx) => giveRole(tx, caller, services.now(), assignment))

export async function giveRole(
  tx: Tx,
  actor: Actor,
  now: Date,
  assignment: Assignment,
): Promise<User> {
  const { userId, roleId } = assignment
  await lockUser(tx, userId, 'NOT_FOUND')
  const { name } = await lockRole(tx, roleId)
  if ((await tx.$count(userRoles, rowOf(assignment))) === 0) {
    requireRoom('rolesPerUser', await tx.$count(userRoles, eq(userRoles.userId, userId)))
    await tx.insert(userRoles).values(assignment)
    await audit(tx, actor, now, 'role.assigned', { userId, detail: { role: name } })
  }
  return getUser(tx, userId)
}

export function unassignRole(
  services: Services,
  caller: Caller,
  assignment: Assignment,
): Promise<User> {
  const { userId, roleId } = assignment
  const isDemotion = roleId === ADMIN_ROLE.id
  if (isDemotion && userId === caller.user.id) {
    throw new ApiError('FORBIDDEN', { detail: details.demoteSelf })
  }

  async function unassign(tx: Tx): Promise<User> {
    await lockUser(tx, userId, 'NOT_FOUND')
    const { name } = await lockRole(tx, roleId)
    if (await changedAny(tx.delete(userRoles).where(rowOf(assignment)))) {
      await audit(tx, caller, services.now(), 'role.unassigned', { userId, detail: { role: name } })
    }
    return getUser(tx, userId)
  }
  const first = isDemotion ? (tx: Tx) => refuseLastAdministrator(tx, userId) : undefined
  return withAuthority(services, caller, unassign, { first })
}
