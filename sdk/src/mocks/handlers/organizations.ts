import { ApiError } from '#openapi/runtime/api-error.ts'
import { refuseFounding } from '#openapi/runtime/registration.ts'
import type { MockHandlers, SignedInContext } from '../context.ts'
import {
  changeRole,
  dismiss,
  pageOfMembers,
  pageOfOrganizations,
  toMember,
} from '../model/members.ts'
import {
  activateIfNone,
  findMember,
  foundOrganization,
  removeOrganization,
  renameOrganization,
  requireRank,
  toOrganization,
} from '../model/organizations.ts'
import { isAdministrator, toUser } from '../model/users.ts'

export const organizationHandlers = {
  createOrganization({ name }, context) {
    if (!isAdministrator(context.user)) refuseFounding(context.settings.registration)
    const member = foundOrganization(context, name, context.user.id)
    activateIfNone(context, context.session, member)
    return toOrganization(context, member)
  },

  listOrganizations: (page, context) => pageOfOrganizations(context, context.user.id, page),

  getOrganization: ({ organization_id }, context) =>
    toOrganization(context, memberIn(context, organization_id)),

  updateOrganization({ organization_id: organizationId, name }, context) {
    renameOrganization(context, organizationId, name)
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

  listMembers: ({ organization_id, ...page }, context) =>
    pageOfMembers(context, organization_id, page),

  updateMember({ organization_id: organizationId, user_id: userId, role }, context) {
    const member = memberIn(context, organizationId, userId)
    const caller = memberIn(context, organizationId)
    requireRank(caller, member.role)
    requireRank(caller, role)
    changeRole(context, member, role)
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
