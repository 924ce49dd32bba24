import { assignRole, unassignRole } from '../../features/admin/assignments.ts'
import { listAuditEvents } from '../../features/admin/audit-events.ts'
import { setOrganizationPlan } from '../../features/admin/plans.ts'
import { createRole, deleteRole, listRoles, updateRole } from '../../features/admin/roles.ts'
import { resetSecondFactor } from '../../features/admin/second-factor.ts'
import { deactivateUser, reactivateUser, unlockUser } from '../../features/admin/standing.ts'
import { getUser, listUsers } from '../../features/admin/users.ts'
import { revokeUserSessions } from '../../features/sessions/revoke.ts'
import type { ApiHandlers } from '../http/api.ts'

export const adminHandlers = {
  listUsers: (search, { services }) => listUsers(services, search),

  getUser: ({ user_id }, { services }) => getUser(services.db, user_id),

  deactivateUser: ({ user_id }, { services, caller }) => deactivateUser(services, caller, user_id),

  reactivateUser: ({ user_id }, { services, caller }) => reactivateUser(services, caller, user_id),

  unlockUser: ({ user_id }, { services, caller }) => unlockUser(services, caller, user_id),

  resetSecondFactor: ({ user_id }, { services, caller }) =>
    resetSecondFactor(services, caller, user_id),

  revokeUserSessions: ({ user_id }, { services, caller }) =>
    revokeUserSessions(services, caller, user_id),

  listRoles: (page, { services }) => listRoles(services, page),

  createRole: (role, { services, caller }) => createRole(services, caller, role),

  updateRole: ({ role_id, ...changes }, { services, caller }) =>
    updateRole(services, caller, role_id, changes),

  deleteRole: ({ role_id }, { services, caller }) => deleteRole(services, caller, role_id),

  assignRole: ({ user_id, role_id }, { services, caller }) =>
    assignRole(services, caller, { userId: user_id, roleId: role_id }),

  unassignRole: ({ user_id, role_id }, { services, caller }) =>
    unassignRole(services, caller, { userId: user_id, roleId: role_id }),

  setOrganizationPlan: ({ organization_id, plan }, { services, caller }) =>
    setOrganizationPlan(services, caller, organization_id, plan),

  listAuditEvents: (filter, { services }) => listAuditEvents(services, filter),
} satisfies Partial<ApiHandlers>
