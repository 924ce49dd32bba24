import { assignRole, unassignRole } from '../../features/admin/assignments.ts'
import { listAuditEvents } from '../../features/admin/audit-events.ts'
import {
  createOrganizationAsAdmin,
  deleteOrganizationAsAdmin,
  getOrganizationAsAdmin,
  listAllOrganizations,
  removeMemberAsAdmin,
  setMemberAsAdmin,
  setOrganizationPlan,
  updateOrganizationAsAdmin,
} from '../../features/admin/organizations.ts'
import { createRole, deleteRole, listRoles, updateRole } from '../../features/admin/roles.ts'
import { listUsers } from '../../features/admin/search.ts'
import { resetSecondFactor } from '../../features/admin/second-factor.ts'
import { deactivateUser, reactivateUser, unlockUser } from '../../features/admin/standing.ts'
import { createUser, deleteUser, updateUser } from '../../features/admin/users.ts'
import { listMembers } from '../../features/organizations/members.ts'
import { listOrganizations } from '../../features/organizations/organizations.ts'
import { listSessions } from '../../features/sessions/list.ts'
import { revokeUserSessions } from '../../features/sessions/revoke.ts'
import { listPasskeys } from '../../features/sign-in/passkeys/list.ts'
import { listIdentities } from '../../features/sign-in/providers/linking.ts'
import { getUser } from '../../records/user-view.ts'
import { readUser } from '../../records/users.ts'
import type { ApiHandlers } from '../http/api.ts'

export const adminHandlers = {
  listUsers: (search, { services }) => listUsers(services, search),

  getUser: ({ user_id }, { services }) => getUser(services.db, user_id),

  createUser: (user, { services, admin }) => createUser(services, admin, user),

  updateUser: ({ user_id, ...changes }, { services, admin }) =>
    updateUser(services, admin, user_id, changes),

  deleteUser: ({ user_id }, { services, admin }) => deleteUser(services, admin, user_id),

  async listUserSessions({ user_id, ...page }, { services, caller }) {
    const { id } = await readUser(services.db, user_id, 'NOT_FOUND')
    return listSessions(services, { userId: id, currentId: caller?.session.id }, page)
  },

  async listUserPasskeys({ user_id, ...page }, { services }) {
    const { id } = await readUser(services.db, user_id, 'NOT_FOUND')
    return listPasskeys(services, id, page)
  },

  async listUserIdentities({ user_id }, { services }) {
    const { id } = await readUser(services.db, user_id, 'NOT_FOUND')
    return listIdentities(services, id)
  },

  async listUserOrganizations({ user_id, ...page }, { services }) {
    const { id } = await readUser(services.db, user_id, 'NOT_FOUND')
    return listOrganizations(services, id, page)
  },

  deactivateUser: ({ user_id }, { services, admin }) => deactivateUser(services, admin, user_id),

  reactivateUser: ({ user_id }, { services, admin }) => reactivateUser(services, admin, user_id),

  unlockUser: ({ user_id }, { services, admin }) => unlockUser(services, admin, user_id),

  resetSecondFactor: ({ user_id }, { services, admin }) =>
    resetSecondFactor(services, admin, user_id),

  revokeUserSessions: ({ user_id }, { services, admin }) =>
    revokeUserSessions(services, admin, user_id),

  listRoles: (page, { services }) => listRoles(services, page),

  createRole: (role, { services, admin }) => createRole(services, admin, role),

  updateRole: ({ role_id, ...changes }, { services, admin }) =>
    updateRole(services, admin, role_id, changes),

  deleteRole: ({ role_id }, { services, admin }) => deleteRole(services, admin, role_id),

  assignRole: ({ user_id, role_id }, { services, admin }) =>
    assignRole(services, admin, { userId: user_id, roleId: role_id }),

  unassignRole: ({ user_id, role_id }, { services, admin }) =>
    unassignRole(services, admin, { userId: user_id, roleId: role_id }),

  listAllOrganizations: (search, { services }) => listAllOrganizations(services, search),

  createOrganizationAsAdmin: (organization, { services, admin }) =>
    createOrganizationAsAdmin(services, admin, organization),

  getOrganizationAsAdmin: ({ organization_id }, { services }) =>
    getOrganizationAsAdmin(services.db, organization_id),

  updateOrganizationAsAdmin: ({ organization_id, name }, { services, admin }) =>
    updateOrganizationAsAdmin(services, admin, organization_id, name),

  deleteOrganizationAsAdmin: ({ organization_id }, { services, admin }) =>
    deleteOrganizationAsAdmin(services, admin, organization_id),

  async listMembersAsAdmin({ organization_id, ...page }, { services }) {
    const { id } = await getOrganizationAsAdmin(services.db, organization_id)
    return listMembers(services, id, page)
  },

  setMemberAsAdmin: ({ organization_id, user_id, role }, { services, admin }) =>
    setMemberAsAdmin(services, admin, { organizationId: organization_id, userId: user_id, role }),

  removeMemberAsAdmin: ({ organization_id, user_id }, { services, admin }) =>
    removeMemberAsAdmin(services, admin, { organizationId: organization_id, userId: user_id }),

  setOrganizationPlan: ({ organization_id, plan }, { services, admin }) =>
    setOrganizationPlan(services, admin, organization_id, plan),

  listAuditEvents: (filter, { services }) => listAuditEvents(services, filter),
} satisfies Partial<ApiHandlers>
