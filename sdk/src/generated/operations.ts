// Generated from openapi/ by `pnpm generate`. Do not edit.
export const SENDS_TOKEN = 1
export const IDEMPOTENT = 2
export const TAKES_BODY = 4
export const GIVES_NO_CONTENT = 8
export const STARTS_SESSION = 16
export const CHANGES_SESSION = 32
export const ENDS_SESSION = 64

/** The sum of the traits above, the method and the path, for every operation that answers in JSON. */
export const operations = {
  register: [20, 'POST', '/api/v1/auth/register'],
  getMe: [3, 'GET', '/api/v1/auth/me'],
  updateMe: [7, 'PATCH', '/api/v1/auth/me'],
  deleteMe: [77, 'POST', '/api/v1/auth/me/delete'],
  changePassword: [13, 'POST', '/api/v1/auth/password/change'],
  changeEmail: [5, 'POST', '/api/v1/auth/email/change'],
  verifyEmail: [4, 'POST', '/api/v1/auth/verify-email'],
  resendVerification: [4, 'POST', '/api/v1/auth/verify-email/resend'],
  requestPasswordReset: [4, 'POST', '/api/v1/auth/password-reset/request'],
  confirmPasswordReset: [4, 'POST', '/api/v1/auth/password-reset/confirm'],
  login: [20, 'POST', '/api/v1/auth/login'],
  refresh: [4, 'POST', '/api/v1/auth/refresh'],
  logout: [79, 'POST', '/api/v1/auth/logout'],
  logoutAll: [73, 'POST', '/api/v1/auth/logout-all'],
  listSessions: [3, 'GET', '/api/v1/auth/sessions'],
  revokeSession: [11, 'DELETE', '/api/v1/auth/sessions/{session_id}'],
  exchangeCode: [20, 'POST', '/api/v1/auth/exchange'],
  createOrganization: [37, 'POST', '/api/v1/organizations'],
  listOrganizations: [3, 'GET', '/api/v1/organizations'],
  acceptInvitation: [37, 'POST', '/api/v1/organizations/join'],
  getOrganization: [3, 'GET', '/api/v1/organizations/{organization_id}'],
  updateOrganization: [7, 'PATCH', '/api/v1/organizations/{organization_id}'],
  deleteOrganization: [43, 'DELETE', '/api/v1/organizations/{organization_id}'],
  switchOrganization: [35, 'POST', '/api/v1/organizations/{organization_id}/switch'],
  leaveOrganization: [41, 'POST', '/api/v1/organizations/{organization_id}/leave'],
  listMembers: [3, 'GET', '/api/v1/organizations/{organization_id}/members'],
  updateMember: [7, 'PATCH', '/api/v1/organizations/{organization_id}/members/{user_id}'],
  removeMember: [11, 'DELETE', '/api/v1/organizations/{organization_id}/members/{user_id}'],
  createInvitation: [5, 'POST', '/api/v1/organizations/{organization_id}/invitations'],
  listInvitations: [3, 'GET', '/api/v1/organizations/{organization_id}/invitations'],
  revokeInvitation: [11, 'DELETE', '/api/v1/organizations/{organization_id}/invitations/{invitation_id}'],
  listUsers: [3, 'GET', '/api/v1/admin/users'],
  getUser: [3, 'GET', '/api/v1/admin/users/{user_id}'],
  deactivateUser: [3, 'POST', '/api/v1/admin/users/{user_id}/deactivate'],
  reactivateUser: [3, 'POST', '/api/v1/admin/users/{user_id}/reactivate'],
  unlockUser: [11, 'POST', '/api/v1/admin/users/{user_id}/unlock'],
  revokeUserSessions: [11, 'DELETE', '/api/v1/admin/users/{user_id}/sessions'],
  assignRole: [3, 'PUT', '/api/v1/admin/users/{user_id}/roles/{role_id}'],
  unassignRole: [3, 'DELETE', '/api/v1/admin/users/{user_id}/roles/{role_id}'],
  listRoles: [3, 'GET', '/api/v1/admin/roles'],
  createRole: [5, 'POST', '/api/v1/admin/roles'],
  updateRole: [7, 'PATCH', '/api/v1/admin/roles/{role_id}'],
  deleteRole: [11, 'DELETE', '/api/v1/admin/roles/{role_id}'],
  setOrganizationPlan: [7, 'PUT', '/api/v1/admin/organizations/{organization_id}/plan'],
  listAuditEvents: [3, 'GET', '/api/v1/admin/audit-events'],
  getJwks: [2, 'GET', '/.well-known/jwks.json'],
  getOpenIdConfiguration: [2, 'GET', '/.well-known/openid-configuration'],
  getAuthorizationServerMetadata: [2, 'GET', '/.well-known/oauth-authorization-server'],
  getHealth: [2, 'GET', '/healthz'],
  getReadiness: [2, 'GET', '/readyz'],
} as const

export const startGoogleLoginPath = '/api/v1/auth/google'

export type GoogleCallbackError = 'GOOGLE_DENIED' | 'GOOGLE_FAILED' | 'USE_PASSWORD' | 'ACCOUNT_INACTIVE' | 'EMAIL_NOT_VERIFIED'
