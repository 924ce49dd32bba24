import { and, eq, ne } from 'drizzle-orm'
import type { Organization, OrganizationRole } from '#openapi/generated/schemas.ts'
import { ApiError } from '#openapi/runtime/api-error.ts'
import { ORGANIZATION_RANK } from '#openapi/runtime/limits.ts'
import type { Db, Tx } from '../platform/db/database.ts'
import { plusOne } from '../platform/db/queries.ts'
import { memberships, organizations } from '../platform/db/schema.ts'
import type { Caller } from './caller.ts'

export const membershipOf = (organizationId: string, userId: string) =>
  and(eq(memberships.organizationId, organizationId), eq(memberships.userId, userId))

/** Organizations as their members see them, to be narrowed by membership. */
export const selectOrganizations = (db: Db) =>
  db
    .select({
      id: organizations.id,
      name: organizations.name,
      plan: organizations.plan,
      role: memberships.role,
    })
    .from(memberships)
    .innerJoin(organizations, eq(organizations.id, memberships.organizationId))

export function requireRank(held: OrganizationRole, needed: OrganizationRole): void {
  if (ORGANIZATION_RANK[held] < ORGANIZATION_RANK[needed]) throw new ApiError('FORBIDDEN')
}

/** An organization that does not exist is refused like one that the caller is not in. */
export async function requireMembership(
  db: Db,
  caller: Caller,
  id: string,
  needed: OrganizationRole,
): Promise<Organization> {
  const [organization] = await selectOrganizations(db).where(membershipOf(id, caller.user.id))
  if (!organization) throw new ApiError('FORBIDDEN')
  requireRank(organization.role, needed)
  return organization
}

/** Every change to an organization or its members takes this lock first, and so runs in turn. */
export async function lockOrganization(tx: Tx, id: string): Promise<void> {
  await tx
    .update(organizations)
    .set({ revision: plusOne(organizations.revision) })
    .where(eq(organizations.id, id))
}

/** Checks the caller's role again under the lock, since they may have lost it after the guard. */
export async function lockAs(
  tx: Tx,
  caller: Caller,
  id: string,
  needed: OrganizationRole,
): Promise<Organization> {
  await lockOrganization(tx, id)
  return requireMembership(tx, caller, id, needed)
}

/** Whether the organization has a member besides `userId`, in `role` if that is given. */
export async function hasOtherMember(
  tx: Tx,
  id: string,
  userId: string,
  role?: OrganizationRole,
): Promise<boolean> {
  const others = and(
    eq(memberships.organizationId, id),
    ne(memberships.userId, userId),
    role && eq(memberships.role, role),
  )
  return (
    (await tx.select({ role: memberships.role }).from(memberships).where(others).limit(1)).length >
    0
  )
}

/** Call it, under the lock, before a member leaves or changes role. */
export async function refuseLastOwner(
  tx: Tx,
  id: string,
  userId: string,
  role: OrganizationRole,
): Promise<void> {
  if (role === 'owner' && !(await hasOtherMember(tx, id, userId, 'owner')))
    throw new ApiError('LAST_OWNER')
}
