import {
  acceptInvitation,
  createInvitation,
  listInvitations,
  revokeInvitation,
} from '../../features/organizations/invitations.ts'
import {
  leaveOrganization,
  listMembers,
  removeMember,
  updateMember,
} from '../../features/organizations/members.ts'
import {
  createOrganization,
  deleteOrganization,
  listOrganizations,
  switchOrganization,
  updateOrganization,
} from '../../features/organizations/organizations.ts'
import { requireMembership } from '../../records/memberships.ts'
import { toUser } from '../../records/users.ts'
import type { ApiHandlers } from '../http/api.ts'

export const organizationHandlers = {
  createOrganization: ({ name }, { services, caller }) =>
    createOrganization(services, caller, name),

  listOrganizations: (page, { services, caller }) => listOrganizations(services, caller, page),

  getOrganization: ({ organization_id }, { services, caller }) =>
    requireMembership(services.db, caller, organization_id, 'member'),

  updateOrganization: ({ organization_id, name }, { services, caller }) =>
    updateOrganization(services, caller, organization_id, name),

  deleteOrganization: ({ organization_id }, { services, caller }) =>
    deleteOrganization(services, caller, organization_id),

  switchOrganization: async ({ organization_id }, { services, caller }) =>
    toUser(await switchOrganization(services, caller, organization_id)),

  leaveOrganization: ({ organization_id }, { services, caller }) =>
    leaveOrganization(services, caller, organization_id),

  listMembers: ({ organization_id, ...page }, { services }) =>
    listMembers(services, organization_id, page),

  updateMember: ({ organization_id, user_id, role }, { services, caller }) =>
    updateMember(services, caller, { organizationId: organization_id, userId: user_id }, role),

  removeMember: ({ organization_id, user_id }, { services, caller }) =>
    removeMember(services, caller, { organizationId: organization_id, userId: user_id }),

  createInvitation: ({ organization_id, ...invitation }, { services, caller }) =>
    createInvitation(services, caller, organization_id, invitation),

  listInvitations: ({ organization_id, ...page }, { services }) =>
    listInvitations(services, organization_id, page),

  revokeInvitation: ({ organization_id, invitation_id }, { services, caller }) =>
    revokeInvitation(services, caller, organization_id, invitation_id),

  acceptInvitation: ({ token }, { services, caller }) => acceptInvitation(services, caller, token),
} satisfies Partial<ApiHandlers>
