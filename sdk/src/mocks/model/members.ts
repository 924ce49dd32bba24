import type { Member, OrganizationRole } from '#openapi/generated/schemas.ts'
import { requireRoom } from '#openapi/runtime/caps.ts'
import { displayName } from '#openapi/runtime/input.ts'
import { ORGANIZATION_RANK } from '#openapi/runtime/limits.ts'
import { announce } from './events.ts'
import {
  addMember,
  dropMember,
  membershipsOf,
  membersOf,
  refuseLastOwner,
  toMembership,
  toOrganization,
} from './organizations.ts'
import { type PageRequest, toPage } from './paging.ts'
import { type MemberRow, removeWhere } from './state.ts'
import { audit, findById, toTime, type World } from './world.ts'

export function join(world: World, { organizationId, userId, role }: Omit<MemberRow, 'joinedAt'>) {
  requireRoom('organizationsPerUser', membershipsOf(world, userId).length)
  requireRoom('membersPerOrganization', membersOf(world, organizationId).length)
  return addMember(world, { organizationId, userId, role })
}

export function changeRole(world: World, member: MemberRow, role: OrganizationRole): void {
  if (role === member.role) return
  refuseLastOwner(world, member)
  if (ORGANIZATION_RANK[role] < ORGANIZATION_RANK[member.role]) withdrawInvitations(world, member)
  member.role = role
  audit(world, 'member.role_changed', { ...member, detail: { role } })
  announce(world, 'member.updated', toMembership(member))
}

export function pageOfMembers(world: World, organizationId: string, page: PageRequest) {
  const members = membersOf(world, organizationId).map((row) => ({ ...row, id: row.userId }))
  return toPage(members, page, (member) => toMember(world, member))
}

export function pageOfOrganizations(world: World, userId: string, page: PageRequest) {
  const own = membershipsOf(world, userId).map((row) => toOrganization(world, row))
  return toPage(own, page, (organization) => organization)
}

export function dismiss(world: World, member: MemberRow): void {
  refuseLastOwner(world, member)
  dropMember(world, member)
  withdrawInvitations(world, member)
  audit(world, 'member.removed', member)
}

function withdrawInvitations({ state }: World, { organizationId, userId }: MemberRow): void {
  removeWhere(
    state.invitations,
    (row) => row.organizationId === organizationId && row.invitedBy === userId,
  )
}

export function toMember({ state }: World, { userId, role, joinedAt }: MemberRow): Member {
  const user = findById(state.users, userId)
  const name = displayName(user)
  return { user_id: userId, email: user.email.address, name, role, joined_at: toTime(joinedAt) }
}
