import { and, eq } from 'drizzle-orm'
import type { Member, MemberPage, OrganizationRole } from '#openapi/generated/schemas.ts'
import { ApiError } from '#openapi/runtime/api-error.ts'
import { displayName } from '#openapi/runtime/input.ts'
import { ORGANIZATION_RANK } from '#openapi/runtime/limits.ts'
import type { Db, Store, Tx } from '../../platform/db/database.ts'
import { after, type PageRequest, toPage } from '../../platform/db/queries.ts'
import { invitations, memberships, users } from '../../platform/db/schema.ts'
import type { Services } from '../../platform/services.ts'
import { type Actor, audit } from '../../records/audit.ts'
import { membershipOf, withAuthority } from '../../records/authority.ts'
import type { Caller } from '../../records/caller.ts'
import { announce } from '../../records/events.ts'
import {
  dropMember,
  isMembership,
  type MemberKey,
  refuseLastOwner,
  requireRank,
  type Seat,
  toMembership,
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
    await changeRole(tx, caller, services.now(), { ...key, role: member.role }, role)
    return { ...member, role }
  })
}

/** The organization must be locked. */
export async function changeRole(
  tx: Tx,
  actor: Actor,
  now: Date,
  seat: Seat,
  role: OrganizationRole,
): Promise<void> {
  if (role === seat.role) return
  await refuseLastOwner(tx, seat, seat.role)
  await tx.update(memberships).set({ role }).where(isMembership(seat))
  if (ORGANIZATION_RANK[role] < ORGANIZATION_RANK[seat.role]) await withdrawInvitations(tx, seat)
  await audit(tx, actor, now, 'member.role_changed', { ...seat, detail: { role } })
  await announce(tx, now, 'member.updated', [toMembership({ ...seat, role })])
}

export function removeMember(services: Services, caller: Caller, userId: string): Promise<void> {
  return withAuthority(services, caller, async (tx, confirmed) => {
    const held = membershipOf(confirmed)
    const key = { organizationId: held.id, userId }
    const { role } = await readMember(tx, key)
    requireRank(held.role, role)
    await dismiss(tx, caller, services.now(), { ...key, role })
  })
}

/** The organization must be locked. */
export async function dismiss(tx: Tx, actor: Actor, now: Date, seat: Seat): Promise<void> {
  await refuseLastOwner(tx, seat, seat.role)
  await dropMember(tx, now, seat)
  await withdrawInvitations(tx, seat)
  await audit(tx, actor, now, 'member.removed', seat)
}

export const leaveOrganization = (services: Services, caller: Caller) =>
  removeMember(services, caller, caller.user.id)

/** Otherwise an invitation to a second address would give back the role that was taken away. */
async function withdrawInvitations(tx: Tx, { organizationId, userId }: MemberKey): Promise<void> {
  await tx
    .delete(invitations)
    .where(and(eq(invitations.organizationId, organizationId), eq(invitations.invitedBy, userId)))
}

export async function readMember(tx: Tx, key: MemberKey): Promise<Member> {
  const [member] = await selectMembers(tx).where(isMembership(key))
  if (!member) throw new ApiError('NOT_FOUND')
  return toMember(member)
}

function toMember(row: Row): Member {
  const { id, email, role, joinedAt } = row
  return { user_id: id, email, name: displayName(row), role, joined_at: joinedAt.toISOString() }
}
