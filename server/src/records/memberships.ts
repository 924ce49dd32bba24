import { and, eq, inArray, ne, type SQLWrapper } from 'drizzle-orm'
import { alias } from 'drizzle-orm/mysql-core'
import type { Membership, Organization, OrganizationRole } from '#openapi/generated/schemas.ts'
import { ApiError } from '#openapi/runtime/api-error.ts'
import { requireRoom } from '#openapi/runtime/caps.ts'
import { ORGANIZATION_RANK } from '#openapi/runtime/limits.ts'
import type { Db, Tx } from '../platform/db/database.ts'
import { plusOne } from '../platform/db/queries.ts'
import { memberships, organizations, users } from '../platform/db/schema.ts'
import { announce } from './events.ts'

export interface MemberKey {
  organizationId: string
  userId: string
}

export interface Seat extends MemberKey {
  role: OrganizationRole
}

export const isMembership = ({ organizationId, userId }: MemberKey) =>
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

/** An organization that does not exist is refused like one that the user is not in. */
export async function requireMembership(
  db: Db,
  userId: string,
  organizationId: string,
  needed: OrganizationRole,
): Promise<Organization> {
  const [organization] = await selectOrganizations(db).where(
    isMembership({ organizationId, userId }),
  )
  if (!organization) throw new ApiError('FORBIDDEN')
  requireRank(organization.role, needed)
  return organization
}

/** Every change to an organization or its members takes this lock, after its caller's own. */
export async function lockOrganizations(tx: Tx, ids: string[]): Promise<void> {
  await tx
    .update(organizations)
    .set({ revision: plusOne(organizations.revision) })
    .where(inArray(organizations.id, ids))
}

/** The rows of both the user and the organization must be locked, or new. */
export async function addMember(tx: Tx, now: Date, member: Seat) {
  const ofUser = eq(memberships.userId, member.userId)
  const ofOrganization = eq(memberships.organizationId, member.organizationId)
  requireRoom('organizationsPerUser', await tx.$count(memberships, ofUser))
  requireRoom('membersPerOrganization', await tx.$count(memberships, ofOrganization))
  await tx.insert(memberships).values({ ...member, joinedAt: now })
  await announce(tx, now, 'member.added', [toMembership(member)])
}

export async function dropMember(tx: Tx, now: Date, member: Seat): Promise<void> {
  await tx.delete(memberships).where(isMembership(member))
  await announce(tx, now, 'member.removed', [toMembership(member)])
}

export const toMembership = ({ organizationId, userId, role }: Seat): Membership => ({
  organization_id: organizationId,
  user_id: userId,
  role,
})

const other = alias(memberships, 'other')

const isOther = (organizationId: string | SQLWrapper, userId: string) =>
  and(eq(other.organizationId, organizationId), ne(other.userId, userId))

// In both, the organization may be a column of an outer query.

export const selectOtherMembers = (db: Db, organizationId: SQLWrapper, userId: string) =>
  db.select({ id: other.userId }).from(other).where(isOther(organizationId, userId))

/** A deactivated owner can do nothing for an organization, and so does not count. */
export const selectOtherOwners = (db: Db, organizationId: string | SQLWrapper, userId: string) =>
  db
    .select({ id: other.userId })
    .from(other)
    .innerJoin(users, eq(users.id, other.userId))
    .where(and(isOther(organizationId, userId), eq(other.role, 'owner'), eq(users.isActive, true)))

/** Call it, under the lock, before a member leaves or changes role. */
export async function refuseLastOwner(
  tx: Tx,
  key: MemberKey,
  role: OrganizationRole,
): Promise<void> {
  if (role !== 'owner') return
  const [another] = await selectOtherOwners(tx, key.organizationId, key.userId).limit(1)
  if (!another) throw new ApiError('LAST_OWNER')
}
