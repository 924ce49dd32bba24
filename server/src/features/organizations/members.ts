import { and, eq } from 'drizzle-orm'
import type { Member, MemberPage, OrganizationRole } from '#openapi/generated/schemas.ts'
import { ApiError } from '#openapi/runtime/api-error.ts'
import { displayName } from '#openapi/runtime/input.ts'
import { ORGANIZATION_RANK } from '#openapi/runtime/limits.ts'
import type { Db, Store, Tx } from '../../platform/db/database.ts'
import { after, type PageRequest, toPage } from '../../platform/db/queries.ts'
import { invitations, memberships, users } from '../../platform/db/schema.ts'
import type { Services } from '../../platform/services.ts'
import { audit } from '../../records/audit.ts'
import { membershipOf, withAuthority } from '../../records/authority.ts'
import type { Caller } from '../../records/caller.ts'
import {
  isMembership,
  type MemberKey,
  refuseLastOwner,
  requireRank,
} from '../../records/memberships.ts'

const selectMembers = (db: Db) => {
  const { id, email, name, firstName, lastName } = users
  return db
    .select({
      id,
      email,
      name,
      firstName,
      lastName,
      role: memberships.role,
      joinedAt: memberships.joinedAt,
    })
    .from(memberships)
    .innerJoin(users, eq(users.id, memberships.userId))
}

type Row = Awaited<ReturnType<typeof selectMembers>>[number]

export async function listMembers(
  { db }: Store,
  organizationId: string,
  page: PageRequest,
): Promise<MemberPage> {
  const rows = await selectMembers(db)
    .where(and(eq(memberships.organizationId, organizationId), after(memberships.userId, page)))
    .orderBy(memberships.userId)
    .limit(page.limit + 1)
  return toPage(rows, page, toMember)
}

export function updateMember(
  services: Services,
  caller: Caller,
  userId: string,
  role: OrganizationRole,
): Promise<Member> {
  return withAuthority(services, caller, async (tx, confirmed) => {
    const held = membershipOf(confirmed)
    const key = { organizationId: held.id, userId }
    const member = await readMember(tx, key)
    requireRank(held.role, member.role)
    requireRank(held.role, role)
    if (role === member.role) return toMember(member)

    await refuseLastOwner(tx, key, member.role)
    await tx.update(memberships).set({ role }).where(isMembership(key))
    if (ORGANIZATION_RANK[role] < ORGANIZATION_RANK[member.role]) await withdrawInvitations(tx, key)
    await audit(tx, caller, services.now(), 'member.role_changed', { ...key, detail: { role } })
    return toMember({ ...member, role })
  })
}

export function removeMember(services: Services, caller: Caller, userId: string): Promise<void> {
  return withAuthority(services, caller, async (tx, confirmed) => {
    const held = membershipOf(confirmed)
    const key = { organizationId: held.id, userId }
    const { role } = await readMember(tx, key)
    requireRank(held.role, role)

    await refuseLastOwner(tx, key, role)
    await tx.delete(memberships).where(isMembership(key))
    await withdrawInvitations(tx, key)
    await audit(tx, caller, services.now(), 'member.removed', key)
  })
}

export const leaveOrganization = (services: Services, caller: Caller) =>
  removeMember(services, caller, caller.user.id)

/** Otherwise an invitation to a second address would give back the role that was taken away. */
async function withdrawInvitations(tx: Tx, { organizationId, userId }: MemberKey): Promise<void> {
  await tx
    .delete(invitations)
    .where(and(eq(invitations.organizationId, organizationId), eq(invitations.invitedBy, userId)))
}

async function readMember(tx: Tx, key: MemberKey): Promise<Row> {
  const [member] = await selectMembers(tx).where(isMembership(key))
  if (!member) throw new ApiError('NOT_FOUND')
  return member
}

function toMember(row: Row): Member {
  const { id, email, role, joinedAt } = row
  return { user_id: id, email, name: displayName(row), role, joined_at: joinedAt.toISOString() }
}
