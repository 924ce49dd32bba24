import type { Member } from '#openapi/generated/schemas.ts'
import { ApiError } from '#openapi/runtime/api-error.ts'
import { cleanName, displayName } from '#openapi/runtime/input.ts'
import { ORGANIZATION_RANK } from '#openapi/runtime/limits.ts'
import type { MockHandlers, SignedInContext } from '../context.ts'
import {
  activateIfNone,
  findMember,
  foundOrganization,
  membershipsOf,
  membersOf,
  refuseLastOwner,
  removeOrganization,
  requireRank,
  toOrganization,
} from '../model/organizations.ts'
import { toPage } from '../model/paging.ts'
import { type MemberRow, removeWhere } from '../model/state.ts'
import { toUser } from '../model/users.ts'
import { audit, findById, toTime, type World } from '../model/world.ts'

export const organizationHandlers = {
  createOrganization({ name }, context) {
    const member = foundOrganization(context, name, context.user.id)
    activateIfNone(context, context.session, member)
    return toOrganization(context, member)
  },

  listOrganizations(input, context) {
    const own = membershipsOf(context, context.user.id).map((row) => toOrganization(context, row))
    return toPage(own, input, (organization) => organization)
  },

  getOrganization: ({ organization_id }, context) =>
    toOrganization(context, memberIn(context, organization_id)),

  updateOrganization({ organization_id: organizationId, ...input }, context) {
    const name = cleanName(input.name) ?? input.name
    findById(context.state.organizations, organizationId).name = name
    audit(context, 'organization.renamed', { organizationId, detail: { name } })
    return toOrganization(context, memberIn(context, organizationId))
  },

  deleteOrganization: ({ organization_id }, context) =>
    removeOrganization(context, organization_id),

  switchOrganization({ organization_id }, context) {
    context.session.organizationId = organization_id
    return toUser(context, context.user, context.session)
  },

  leaveOrganization: ({ organization_id }, context) =>
    dismiss(context, memberIn(context, organization_id)),

  listMembers({ organization_id, ...input }, context) {
    const members = membersOf(context, organization_id).map((row) => ({ ...row, id: row.userId }))
    return toPage(members, input, (member) => toMember(context, member))
  },

  updateMember({ organization_id: organizationId, user_id: userId, role }, context) {
    const member = memberIn(context, organizationId, userId)
    const caller = memberIn(context, organizationId)
    requireRank(caller, member.role)
    requireRank(caller, role)
    if (role !== member.role) {
      refuseLastOwner(context, member)
      if (ORGANIZATION_RANK[role] < ORGANIZATION_RANK[member.role])
        withdrawInvitations(context, member)
      member.role = role
      audit(context, 'member.role_changed', { organizationId, userId, detail: { role } })
    }
    return toMember(context, member)
  },

  removeMember({ organization_id, user_id }, context) {
    const member = memberIn(context, organization_id, user_id)
    requireRank(memberIn(context, organization_id), member.role)
    dismiss(context, member)
  },
} satisfies Partial<MockHandlers>

function memberIn(context: SignedInContext, organizationId: string, userId = context.user.id) {
  const member = findMember(context, organizationId, userId)
  if (!member) throw new ApiError('NOT_FOUND')
  return member
}

function dismiss(world: World, member: MemberRow): void {
  refuseLastOwner(world, member)
  removeWhere(world.state.members, (row) => row === member)
  withdrawInvitations(world, member)
  audit(world, 'member.removed', member)
}

function withdrawInvitations({ state }: World, { organizationId, userId }: MemberRow): void {
  removeWhere(
    state.invitations,
    (row) => row.organizationId === organizationId && row.invitedBy === userId,
  )
}

function toMember({ state }: World, { userId, role, joinedAt }: MemberRow): Member {
  const user = findById(state.users, userId)
  const name = displayName(user)
  return { user_id: userId, email: user.email.address, name, role, joined_at: toTime(joinedAt) }
}
