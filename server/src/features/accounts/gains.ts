import { and, eq, gt, inArray } from 'drizzle-orm'
import { ADMIN_ROLE } from '#openapi/runtime/limits.ts'
import type { Tx } from '../../platform/db/database.ts'
import { auditEvents, memberships, roles, userRoles } from '../../platform/db/schema.ts'
import { type Actor, audit } from '../../records/audit.ts'
import { dropMember, lockOrganizations, selectOtherOwners } from '../../records/memberships.ts'
import { isLastAdministrator } from '../../records/roles.ts'

/**
 * Ends the memberships and roles that an account has gained `since` it moved to another address.
 * They were meant for that address's owner. A last owner or administrator stays one.
 */
export async function giveUpGains(tx: Tx, actor: Actor, now: Date, userId: string, since: Date) {
  const readJoined = () =>
    tx
      .select()
      .from(memberships)
      .where(and(eq(memberships.userId, userId), gt(memberships.joinedAt, since)))
      .orderBy(memberships.organizationId)
  await lockOrganizations(
    tx,
    (await readJoined()).map(({ organizationId }) => organizationId),
  )
  // Again under the lock, for the roles as they are now.
  for (const { organizationId, role } of await readJoined()) {
    const key = { organizationId, userId }
    const isNeeded =
      role === 'owner' &&
      (await selectOtherOwners(tx, organizationId, userId).limit(1)).length === 0
    if (isNeeded) continue
    await dropMember(tx, now, { ...key, role })
    await audit(tx, actor, now, 'member.removed', key)
  }

  for (const { id, name } of await rolesGivenSince(tx, userId, since)) {
    if (id === ADMIN_ROLE.id && (await isLastAdministrator(tx, userId))) continue
    await tx.delete(userRoles).where(and(eq(userRoles.userId, userId), eq(userRoles.roleId, id)))
    await audit(tx, actor, now, 'role.unassigned', { userId, detail: { role: name } })
  }
}

async function rolesGivenSince(tx: Tx, userId: string, since: Date) {
  const { type, detail, createdAt } = auditEvents
  const events = await tx
    .select({ detail })
    .from(auditEvents)
    .where(and(eq(auditEvents.userId, userId), eq(type, 'role.assigned'), gt(createdAt, since)))
  const names: string[] = events.map(({ detail }) => JSON.parse(detail).role)
  return tx
    .select({ id: roles.id, name: roles.name })
    .from(userRoles)
    .innerJoin(roles, eq(roles.id, userRoles.roleId))
    .where(and(eq(userRoles.userId, userId), inArray(roles.name, names)))
    .orderBy(roles.name)
}
