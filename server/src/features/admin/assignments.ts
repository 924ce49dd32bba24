import { and, eq } from 'drizzle-orm'
import type { User } from '#openapi/generated/schemas.ts'
import { ApiError } from '#openapi/runtime/api-error.ts'
import { requireRoom } from '#openapi/runtime/caps.ts'
import { ADMIN_ROLE } from '#openapi/runtime/limits.ts'
import { details } from '#openapi/runtime/messages.ts'
import { beyondServiceKey } from '#openapi/runtime/service-keys.ts'
import type { Store, Tx } from '../../platform/db/database.ts'
import { changedAny } from '../../platform/db/queries.ts'
import { userRoles } from '../../platform/db/schema.ts'
import type { Services } from '../../platform/services.ts'
import { asAdministrator } from '../../records/administration.ts'
import { type Actor, audit } from '../../records/audit.ts'
import type { Administrator } from '../../records/caller.ts'
import { lockRole, refuseLastAdministrator } from '../../records/roles.ts'
import { announceUser, getUser } from '../../records/user-view.ts'
import { lockUser } from '../../records/users.ts'

interface Assignment {
  userId: string
  roleId: string
}

const rowOf = ({ userId, roleId }: Assignment) =>
  and(eq(userRoles.userId, userId), eq(userRoles.roleId, roleId))

export function assignRole(services: Services, admin: Administrator, assignment: Assignment) {
  const { userId, roleId } = assignment
  if (admin.serviceKey && roleId === ADMIN_ROLE.id) throw beyondServiceKey()
  const assign = (tx: Tx) => giveRole(services, tx, admin, assignment)
  return asAdministrator(services, admin, assign, { userId })
}

export async function giveRole(
  { now }: Store,
  tx: Tx,
  actor: Actor,
  assignment: Assignment,
): Promise<User> {
  const { userId, roleId } = assignment
  await lockUser(tx, userId, 'NOT_FOUND')
  const { name } = await lockRole(tx, roleId)
  if ((await tx.$count(userRoles, rowOf(assignment))) === 0) {
    requireRoom('rolesPerUser', await tx.$count(userRoles, eq(userRoles.userId, userId)))
    await tx.insert(userRoles).values(assignment)
    await audit(tx, actor, now(), 'role.assigned', { userId, detail: { role: name } })
    announceUser(tx, now(), 'user.updated', userId)
  }
  return getUser(tx, userId)
}

export function unassignRole(
  services: Services,
  admin: Administrator,
  assignment: Assignment,
): Promise<User> {
  const { userId, roleId } = assignment
  const isDemotion = roleId === ADMIN_ROLE.id
  if (isDemotion && userId === admin.user?.id) {
    throw new ApiError('FORBIDDEN', { detail: details.demoteSelf })
  }

  async function unassign(tx: Tx): Promise<User> {
    await lockUser(tx, userId, 'NOT_FOUND')
    const { name } = await lockRole(tx, roleId)
    if (await changedAny(tx.delete(userRoles).where(rowOf(assignment)))) {
      await audit(tx, admin, services.now(), 'role.unassigned', { userId, detail: { role: name } })
      announceUser(tx, services.now(), 'user.updated', userId)
    }
    return getUser(tx, userId)
  }
  const first = isDemotion ? (tx: Tx) => refuseLastAdministrator(tx, userId) : undefined
  return asAdministrator(services, admin, unassign, { first, userId })
}
