import type { Membership, Organization, OrganizationRole } from '#openapi/generated/schemas.ts'
import { ApiError } from '#openapi/runtime/api-error.ts'
import { requireRoom } from '#openapi/runtime/caps.ts'
import { cleanName } from '#openapi/runtime/input.ts'
import { ORGANIZATION_RANK } from '#openapi/runtime/limits.ts'
import { announce } from './events.ts'
import { type MemberRow, type OrganizationRow, removeWhere, type SessionRow } from './state.ts'
import { audit, findById, newId, type World } from './world.ts'

export const findMember = (
  { state }: World,
  organizationId: string | null | undefined,
  userId: string,
) => state.members.find((row) => row.organizationId === organizationId && row.userId === userId)

export const membersOf = ({ state }: World, organizationId: string) =>
  state.members.filter((row) => row.organizationId === organizationId)

export const membershipsOf = ({ state }: World, userId: string) =>
  state.members.filter((row) => row.userId === userId)

export function toOrganization({ state }: World, member: MemberRow): Organization {
  return { ...findById(state.organizations, member.organizationId), role: member.role }
}

export function addOrganization(world: World, name: string, plan = 'free'): OrganizationRow {
  const organization = { id: newId(world), name: cleanName(name) ?? name, plan }
  world.state.organizations.push(organization)
  announce(world, 'organization.created', organization)
  return organization
}

export function addMember(world: World, member: Omit<MemberRow, 'joinedAt'>): MemberRow {
  const row = { ...member, joinedAt: world.now }
  world.state.members.push(row)
  announce(world, 'member.added', toMembership(row))
  return row
}

export function dropMember(world: World, member: MemberRow): void {
  removeWhere(world.state.members, (row) => row === member)
  announce(world, 'member.removed', toMembership(member))
}

export const toMembership = ({ organizationId, userId, role }: MemberRow): Membership => ({
  organization_id: organizationId,
  user_id: userId,
  role,
})

export function foundOrganization(
  world: World,
  name: string,
  userId: string,
  plan?: string,
): MemberRow {
  requireRoom('organizationsPerUser', membershipsOf(world, userId).length)
  const { id: organizationId, name: stored } = addOrganization(world, name, plan)
  audit(world, 'organization.created', { userId, organizationId, detail: { name: stored } })
  return addMember(world, { organizationId, userId, role: 'owner' })
}

export function renameOrganization(world: World, organizationId: string, typed: string) {
  const organization = findById(world.state.organizations, organizationId)
  organization.name = cleanName(typed) ?? typed
  audit(world, 'organization.renamed', { organizationId, detail: { name: organization.name } })
  announce(world, 'organization.updated', organization)
  return organization
}

export function removeOrganization(world: World, organizationId: string): void {
  const { organizations, members, invitations } = world.state
  announce(world, 'organization.deleted', findById(organizations, organizationId))
  removeWhere(organizations, ({ id }) => id === organizationId)
  removeWhere(members, (row) => row.organizationId === organizationId)
  removeWhere(invitations, (row) => row.organizationId === organizationId)
  audit(world, 'organization.deleted', { organizationId })
}

export function requireRank(
  member: MemberRow | undefined,
  role: OrganizationRole,
): asserts member is MemberRow {
  if (!member || ORGANIZATION_RANK[member.role] < ORGANIZATION_RANK[role]) {
    throw new ApiError('FORBIDDEN')
  }
}

export function isLastOwner(world: World, member: MemberRow): boolean {
  if (member.role !== 'owner') return false
  return !membersOf(world, member.organizationId).some(
    (row) =>
      row !== member && row.role === 'owner' && findById(world.state.users, row.userId).active,
  )
}

export function refuseLastOwner(world: World, member: MemberRow): void {
  if (isLastOwner(world, member)) throw new ApiError('LAST_OWNER')
}

export function activateIfNone(world: World, session: SessionRow, member: MemberRow): void {
  if (!findMember(world, session.organizationId, session.userId)) {
    session.organizationId = member.organizationId
  }
}
