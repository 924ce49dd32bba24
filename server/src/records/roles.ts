import { and, eq } from 'drizzle-orm'
import type { Role } from '#openapi/generated/schemas.ts'
import { ApiError } from '#openapi/runtime/api-error.ts'
import { ADMIN_ROLE } from '#openapi/runtime/limits.ts'
import type { Tx } from '../platform/db/database.ts'
import { plusOne } from '../platform/db/queries.ts'
import { roles, userRoles, users } from '../platform/db/schema.ts'
import type { Account } from './account.ts'

export const roleColumns = { id: roles.id, name: roles.name, description: roles.description }

export const isAdministrator = (account: Account) =>
  account.roles.some(({ id }) => id === ADMIN_ROLE.id)

export async function holdsAdminRole(tx: Tx, userId: string): Promise<boolean> {
  const held = and(eq(userRoles.userId, userId), eq(userRoles.roleId, ADMIN_ROLE.id))
  return (await tx.$count(userRoles, held)) > 0
}

export async function lockRole(tx: Tx, id: string): Promise<Role> {
  await tx
    .update(roles)
    .set({ revision: plusOne(roles.revision) })
    .where(eq(roles.id, id))
  const [role] = await tx.select(roleColumns).from(roles).where(eq(roles.id, id))
  if (!role) throw new ApiError('NOT_FOUND')
  return role
}

/** Call it before a user stops being an active administrator. Its lock makes such changes take turns. */
export async function isLastAdministrator(tx: Tx, userId: string): Promise<boolean> {
  await lockRole(tx, ADMIN_ROLE.id)
  const active = await tx
    .select({ id: users.id })
    .from(userRoles)
    .innerJoin(users, eq(users.id, userRoles.userId))
    .where(and(eq(userRoles.roleId, ADMIN_ROLE.id), eq(users.isActive, true)))
    .limit(2)
  return active.length === 1 && active[0]?.id === userId
}

export async function refuseLastAdministrator(tx: Tx, userId: string): Promise<void> {
  if (await isLastAdministrator(tx, userId)) throw new ApiError('LAST_ADMINISTRATOR')
}
