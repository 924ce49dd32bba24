import { and, eq } from 'drizzle-orm'
import type { Role, RolePage, User } from '#openapi/generated/schemas.ts'
import { ApiError } from '#openapi/runtime/api-error.ts'
import { ADMIN_ROLE } from '#openapi/runtime/limits.ts'
import { details } from '#openapi/runtime/messages.ts'
import type { Store, Tx } from '../../platform/db/database.ts'
import { isDuplicate } from '../../platform/db/errors.ts'
import { after, changedAny, newId, type PageRequest, toPage } from '../../platform/db/queries.ts'
import { roles, userRoles } from '../../platform/db/schema.ts'
import { type Actor, audit } from '../../records/audit.ts'
import { lockUser } from '../../records/users.ts'
import { getUser } from './users.ts'

interface Assignment {
  userId: string
  roleId: string
}

export async function listRoles({ db }: Store, page: PageRequest): Promise<RolePage> {
  const rows = await db
    .select()
    .from(roles)
    .where(after(roles.id, page))
    .orderBy(roles.id)
    .limit(page.limit + 1)
  return toPage(rows, page, (role) => role)
}

export function createRole(
  { transaction, now }: Store,
  actor: Actor,
  { name, description = '' }: { name: string; description?: string },
): Promise<Role> {
  const role = { id: newId(), name, description }
  return transaction(async (tx) => {
    await tx.insert(roles).values(role).catch(refuseTakenName)
    await audit(tx, actor, now(), 'role.created', { detail: { role: name } })
    return role
  })
}

export function updateRole(
  { transaction, now }: Store,
  actor: Actor,
  id: string,
  changes: Partial<Omit<Role, 'id'>>,
): Promise<Role> {
  return transaction(async (tx) => {
    const role = await lockRole(tx, id)
    const { name = role.name, description = role.description } = changes
    if (id === ADMIN_ROLE.id && name !== role.name) throw new ApiError('ROLE_PROTECTED')
    await tx.update(roles).set({ name, description }).where(eq(roles.id, id)).catch(refuseTakenName)
    await audit(tx, actor, now(), 'role.updated', { detail: { role: name } })
    return { id, name, description }
  })
}

export function deleteRole({ transaction, now }: Store, actor: Actor, id: string): Promise<void> {
  if (id === ADMIN_ROLE.id) throw new ApiError('ROLE_PROTECTED')
  return transaction(async (tx) => {
    const { name } = await lockRole(tx, id)
    await tx.delete(roles).where(eq(roles.id, id))
    await audit(tx, actor, now(), 'role.deleted', { detail: { role: name } })
  })
}

export function assignRole(
  { transaction, now }: Store,
  actor: Actor,
  assignment: Assignment,
): Promise<User> {
  const { userId, roleId } = assignment
  return transaction(async (tx) => {
    await lockUser(tx, userId, 'NOT_FOUND')
    const { name } = await lockRole(tx, roleId)
    if ((await tx.$count(userRoles, rowOf(assignment))) === 0) {
      await tx.insert(userRoles).values(assignment)
      await audit(tx, actor, now(), 'role.assigned', { userId, detail: { role: name } })
    }
    return getUser(tx, userId)
  })
}

export function unassignRole(
  { transaction, now }: Store,
  actor: Actor,
  assignment: Assignment,
): Promise<User> {
  const { userId, roleId } = assignment
  if (userId === actor.user?.id && roleId === ADMIN_ROLE.id) {
    throw new ApiError('FORBIDDEN', { detail: details.demoteSelf })
  }
  return transaction(async (tx) => {
    await lockUser(tx, userId, 'NOT_FOUND')
    const { name } = await lockRole(tx, roleId)
    if (await changedAny(tx.delete(userRoles).where(rowOf(assignment)))) {
      await audit(tx, actor, now(), 'role.unassigned', { userId, detail: { role: name } })
    }
    return getUser(tx, userId)
  })
}

const rowOf = ({ userId, roleId }: Assignment) =>
  and(eq(userRoles.userId, userId), eq(userRoles.roleId, roleId))

async function lockRole(tx: Tx, id: string): Promise<Role> {
  const [role] = await tx.select().from(roles).where(eq(roles.id, id)).for('update')
  if (!role) throw new ApiError('NOT_FOUND')
  return role
}

function refuseTakenName(error: unknown): never {
  throw isDuplicate(error) ? new ApiError('ROLE_EXISTS') : error
}
