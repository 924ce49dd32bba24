import { and, eq } from 'drizzle-orm'
import type { Member, MemberPage, OrganizationRole } from '#openapi/generated/schemas.ts'
import { ApiError } from '#openapi/runtime/api-error.ts'
import { displayName } from '#openapi/runtime/input.ts'
import { ORGANIZATION_RANK } from '#openapi/runtime/limits.ts'
import type { Db, Store, Tx } from '../../platform/db/database.ts'
import { after, type PageRequest, toPage } from '../../platform/db/queries.ts'
import { invitations, memberships, users } from '../../platform/db/schema.ts'
import { audit } from '../../records/audit.ts'
import type { Caller } from '../../records/caller.ts'
import { lockAs, membershipOf, refuseLastOwner, requireRank } from '../../records/memberships.ts'

interface MemberKey {
  organizationId: string
  userId: string
}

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
  { transaction, now }: Store,
  caller: Caller,
  key: MemberKey,
  role: OrganizationRole,
): Promise<Member> {
  const { organizationId, userId } = key
  return transaction(async (tx) => {
    const held = await lockAs(tx, caller, organizationId, 'admin')
    const member = await readMember(tx, key)
    requireRank(held.role, member.role)
    requireRank(held.role, role)
    if (role === member.role) return toMember(member)

    await refuseLastOwner(tx, organizationId, userId, member.role)
    await tx.update(memberships).set({ role }).where(membershipOf(organizationId, userId))
    if (ORGANIZATION_RANK[role] < ORGANIZATION_RANK[member.role]) await withdrawInvitations(tx, key)
    await audit(tx, caller, now(), 'member.role_changed', { ...key, detail: { role } })
    return toMember({ ...member, role })
  })
}

export function removeMember(
  { transaction, now }: Store,
  caller: Caller,
  key: MemberKey,
): Promise<void> {
  return transaction(async (tx) => {
    const held = await lockAs(tx, caller, key.organizationId, 'admin')
    const { role } = await readMember(tx, key)
    requireRank(held.role, role)
    await dismiss(tx, caller, now(), key, role)
  })
}

export function leaveOrganization(
  { transaction, now }: Store,
  caller: Caller,
  organizationId: string,
): Promise<void> {
  return transaction(async (tx) => {
    const { role } = await lockAs(tx, caller, organizationId, 'member')
    await dismiss(tx, caller, now(), { organizationId, userId: caller.user.id }, role)
  })
}

async function dismiss(tx: Tx, caller: Caller, now: Date, key: MemberKey, role: OrganizationRole) {
  await refuseLastOwner(tx, key.organizationId, key.userId, role)
  await tx.delete(memberships).where(membershipOf(key.organizationId, key.userId))
  await withdrawInvitations(tx, key)
  await audit(tx, caller, now, 'member.removed', key)
}

/** Otherwise an invitation to a second address would give back the role that was taken away. */
async function withdrawInvitations(tx: Tx, { organizationId, userId }: MemberKey): Promise<void> {
  await tx
    .delete(invitations)
    .where(and(eq(invitations.organizationId, organizationId), eq(invitations.invitedBy, userId)))
}

async function readMember(tx: Tx, { organizationId, userId }: MemberKey): Promise<Row> {
  const [member] = await selectMembers(tx).where(membershipOf(organizationId, userId))
  if (!member) throw new ApiError('NOT_FOUND')
  return member
}

function toMember(row: Row): Member {
  const { id, email, role, joinedAt } = row
  return { user_id: id, email, name: displayName(row), role, joined_at: joinedAt.toISOString() }
}
