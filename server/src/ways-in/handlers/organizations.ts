import {
  createInvitation,
  listInvitations,
  revokeInvitation,
} from '../../features/organizations/invitations.ts'
import { acceptInvitation } from '../../features/organizations/join.ts'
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
import { membershipOf } from '../../records/authority.ts'
import { toUser } from '../../records/user-view.ts'
import type { ApiHandlers } from '../http/api.ts'

// A change does not take `organization_id`. It acts on the organization that the caller's role is
// confirmed in.
export const organizationHandlers = {
  createOrganization: ({ name }, { services, caller }) =>
    createOrganization(services, caller, name),

  listOrganizations: (page, { services, caller }) =>
    listOrganizations(services, caller.user.id, page),

  getOrganization: (_, { caller }) => membershipOf(caller),

  updateOrganization: ({ name }, { services, caller }) =>
    updateOrganization(services, caller, name),

  deleteOrganization: (_, { services, caller }) => deleteOrganization(services, caller),

  switchOrganization: async (_, { services, caller }) =>
    toUser(await switchOrganization(services, caller)),

  leaveOrganization: (_, { services, caller }) => leaveOrganization(services, caller),

  listMembers: ({ organization_id, ...page }, { services }) =>
    listMembers(services, organization_id, page),

  updateMember: ({ user_id, role }, { services, caller }) =>
    updateMember(services, caller, user_id, role),

  removeMember: ({ user_id }, { services, caller }) => removeMember(services, caller, user_id),

  createInvitation: (invitation, { services, caller }) =>
    createInvitation(services, caller, invitation),

  listInvitations: ({ organization_id, ...page }, { services }) =>
    listInvitations(services, organization_id, page),

  revokeInvitation: ({ invitation_id }, { services, caller }) =>
    revokeInvitation(services, caller, invitation_id),

  acceptInvitation: ({ token }, { services, caller }) => acceptInvitation(services, caller, token),
} satisfies Partial<ApiHandlers>
