import { ApiError } from '#openapi/runtime/api-error.ts'
import type { MockHandlers } from '../context.ts'
import { userToChange } from '../guards.ts'
import { announce } from '../model/events.ts'
import { foldCase } from '../model/fold-case.ts'
import { changeRole, dismiss, join, pageOfMembers, toMember } from '../model/members.ts'
import {
  findMember,
  foundOrganization,
  removeOrganization,
  renameOrganization,
  toOrganization,
} from '../model/organizations.ts'
import { toPage } from '../model/paging.ts'
import { audit, findById } from '../model/world.ts'

export const adminOrganizationHandlers = {
  listAllOrganizations({ q = '', ...page }, { state }) {
    const text = foldCase(q.trim().normalize('NFC'))
    const found = state.organizations.filter(({ name }) => foldCase(name).startsWith(text))
    return toPage(found, page, (organization) => organization)
  },

  createOrganizationAsAdmin({ name, owner_id, plan }, context) {
    const owner = userToChange(context, owner_id)
    return toOrganization(context, foundOrganization(context, name, owner.id, plan))
  },

  getOrganizationAsAdmin: ({ organization_id }, { state }) =>
    findById(state.organizations, organization_id),

  updateOrganizationAsAdmin: ({ organization_id, name }, context) =>
    renameOrganization(context, organization_id, name),

  deleteOrganizationAsAdmin: ({ organization_id }, context) =>
    removeOrganization(context, organization_id),

  setOrganizationPlan({ organization_id: organizationId, plan }, context) {
    const organization = findById(context.state.organizations, organizationId)
    organization.plan = plan
    audit(context, 'organization.plan_changed', { organizationId, detail: { plan } })
    announce(context, 'organization.updated', organization)
    return organization
  },

  listMembersAsAdmin: ({ organization_id, ...page }, context) =>
    pageOfMembers(context, findById(context.state.organizations, organization_id).id, page),

  setMemberAsAdmin({ organization_id, user_id, role }, context) {
    const userId = userToChange(context, user_id).id
    const organizationId = findById(context.state.organizations, organization_id).id
    const held = findMember(context, organizationId, userId)
    const member = held ?? join(context, { organizationId, userId, role })
    if (held) changeRole(context, held, role)
    else audit(context, 'member.joined', { organizationId, userId, detail: { role } })
    return toMember(context, member)
  },

  removeMemberAsAdmin({ organization_id, user_id }, context) {
    const member = findMember(context, organization_id, userToChange(context, user_id).id)
    if (!member) throw new ApiError('NOT_FOUND')
    dismiss(context, member)
  },
} satisfies Partial<MockHandlers>
