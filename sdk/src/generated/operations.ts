// Generated from openapi/ by `pnpm generate`. Do not edit.
import type { Operation } from '../transport/operation.ts'
import type { OperationTypes } from './operation-types.ts'

/** Every operation that answers in JSON, or with no content. */
export const operations: Record<keyof OperationTypes, Operation> = {
  register: { method: 'POST', path: '/api/v1/auth/register', takesBody: true, session: 'starts' },
  getMe: { method: 'GET', path: '/api/v1/auth/me', sendsToken: true, isIdempotent: true },
  updateMe: { method: 'PATCH', path: '/api/v1/auth/me', sendsToken: true, isIdempotent: true, takesBody: true },
  deleteMe: { method: 'POST', path: '/api/v1/auth/me/delete', sendsToken: true, takesBody: true, takesProof: true, givesNoContent: true, session: 'ends' },
  changePassword: { method: 'POST', path: '/api/v1/auth/password/change', sendsToken: true, takesBody: true, takesProof: true, givesNoContent: true, session: 'changes' },
  changeEmail: { method: 'POST', path: '/api/v1/auth/email/change', sendsToken: true, takesBody: true, takesProof: true },
  verifyEmail: { method: 'POST', path: '/api/v1/auth/verify-email', takesBody: true },
  resendVerification: { method: 'POST', path: '/api/v1/auth/verify-email/resend', takesBody: true },
  requestPasswordReset: { method: 'POST', path: '/api/v1/auth/password-reset/request', takesBody: true },
  confirmPasswordReset: { method: 'POST', path: '/api/v1/auth/password-reset/confirm', takesBody: true },
  secureAccount: { method: 'POST', path: '/api/v1/auth/secure-account', takesBody: true },
  login: { method: 'POST', path: '/api/v1/auth/login', takesBody: true, session: 'starts' },
  getSignInMethods: { method: 'GET', path: '/api/v1/auth/methods', isIdempotent: true },
  reauthenticate: { method: 'POST', path: '/api/v1/auth/reauthenticate', sendsToken: true, takesBody: true, session: 'changes' },
  refresh: { method: 'POST', path: '/api/v1/auth/refresh', takesBody: true },
  logout: { method: 'POST', path: '/api/v1/auth/logout', sendsToken: true, isIdempotent: true, takesBody: true, givesNoContent: true, session: 'ends' },
  logoutAll: { method: 'POST', path: '/api/v1/auth/logout-all', sendsToken: true, givesNoContent: true, session: 'ends' },
  listSessions: { method: 'GET', path: '/api/v1/auth/sessions', sendsToken: true, isIdempotent: true },
  revokeSession: { method: 'DELETE', path: '/api/v1/auth/sessions/{session_id}', sendsToken: true, isIdempotent: true, givesNoContent: true },
  startTotp: { method: 'POST', path: '/api/v1/auth/totp', sendsToken: true, takesProof: true },
  removeTotp: { method: 'DELETE', path: '/api/v1/auth/totp', sendsToken: true, isIdempotent: true, takesProof: true, givesNoContent: true },
  confirmTotp: { method: 'POST', path: '/api/v1/auth/totp/confirm', sendsToken: true, takesBody: true, session: 'changes' },
  renewRecoveryCodes: { method: 'POST', path: '/api/v1/auth/recovery-codes', sendsToken: true, takesProof: true },
  verifySecondFactor: { method: 'POST', path: '/api/v1/auth/second-factor', takesBody: true, session: 'starts' },
  createPasskey: { method: 'POST', path: '/api/v1/auth/passkeys', sendsToken: true, takesBody: true, takesProof: true },
  listPasskeys: { method: 'GET', path: '/api/v1/auth/passkeys', sendsToken: true, isIdempotent: true },
  startPasskey: { method: 'POST', path: '/api/v1/auth/passkeys/options', sendsToken: true, isIdempotent: true, takesProof: true },
  updatePasskey: { method: 'PATCH', path: '/api/v1/auth/passkeys/{passkey_id}', sendsToken: true, isIdempotent: true, takesBody: true },
  deletePasskey: { method: 'DELETE', path: '/api/v1/auth/passkeys/{passkey_id}', sendsToken: true, isIdempotent: true, takesProof: true, givesNoContent: true },
  startPasskeyLogin: { method: 'POST', path: '/api/v1/auth/passkey-login/options', isIdempotent: true },
  loginWithPasskey: { method: 'POST', path: '/api/v1/auth/passkey-login', takesBody: true, session: 'starts' },
  requestEmailCode: { method: 'POST', path: '/api/v1/auth/email-code/request', takesBody: true },
  loginWithEmailCode: { method: 'POST', path: '/api/v1/auth/email-code/login', takesBody: true, session: 'starts' },
  exchangeCode: { method: 'POST', path: '/api/v1/auth/exchange', takesBody: true, session: 'starts' },
  createIdentity: { method: 'POST', path: '/api/v1/auth/identities', sendsToken: true, takesBody: true },
  listIdentities: { method: 'GET', path: '/api/v1/auth/identities', sendsToken: true, isIdempotent: true },
  startProviderLink: { method: 'POST', path: '/api/v1/auth/identities/link', sendsToken: true, isIdempotent: true, takesBody: true, takesProof: true },
  unlinkIdentity: { method: 'DELETE', path: '/api/v1/auth/identities/{identity_id}', sendsToken: true, isIdempotent: true, takesProof: true, givesNoContent: true },
  createOrganization: { method: 'POST', path: '/api/v1/organizations', sendsToken: true, takesBody: true, session: 'changes' },
  listOrganizations: { method: 'GET', path: '/api/v1/organizations', sendsToken: true, isIdempotent: true },
  acceptInvitation: { method: 'POST', path: '/api/v1/organizations/join', sendsToken: true, takesBody: true, session: 'changes' },
  getOrganization: { method: 'GET', path: '/api/v1/organizations/{organization_id}', sendsToken: true, isIdempotent: true },
  updateOrganization: { method: 'PATCH', path: '/api/v1/organizations/{organization_id}', sendsToken: true, isIdempotent: true, takesBody: true },
  deleteOrganization: { method: 'DELETE', path: '/api/v1/organizations/{organization_id}', sendsToken: true, isIdempotent: true, givesNoContent: true, session: 'changes' },
  switchOrganization: { method: 'POST', path: '/api/v1/organizations/{organization_id}/switch', sendsToken: true, isIdempotent: true, session: 'changes' },
  leaveOrganization: { method: 'POST', path: '/api/v1/organizations/{organization_id}/leave', sendsToken: true, givesNoContent: true, session: 'changes' },
  listMembers: { method: 'GET', path: '/api/v1/organizations/{organization_id}/members', sendsToken: true, isIdempotent: true },
  updateMember: { method: 'PATCH', path: '/api/v1/organizations/{organization_id}/members/{user_id}', sendsToken: true, isIdempotent: true, takesBody: true },
  removeMember: { method: 'DELETE', path: '/api/v1/organizations/{organization_id}/members/{user_id}', sendsToken: true, isIdempotent: true, givesNoContent: true },
  createInvitation: { method: 'POST', path: '/api/v1/organizations/{organization_id}/invitations', sendsToken: true, takesBody: true },
  listInvitations: { method: 'GET', path: '/api/v1/organizations/{organization_id}/invitations', sendsToken: true, isIdempotent: true },
  revokeInvitation: { method: 'DELETE', path: '/api/v1/organizations/{organization_id}/invitations/{invitation_id}', sendsToken: true, isIdempotent: true, givesNoContent: true },
  listUsers: { method: 'GET', path: '/api/v1/admin/users', sendsToken: true, isIdempotent: true },
  getUser: { method: 'GET', path: '/api/v1/admin/users/{user_id}', sendsToken: true, isIdempotent: true },
  deactivateUser: { method: 'POST', path: '/api/v1/admin/users/{user_id}/deactivate', sendsToken: true, isIdempotent: true },
  reactivateUser: { method: 'POST', path: '/api/v1/admin/users/{user_id}/reactivate', sendsToken: true, isIdempotent: true },
  unlockUser: { method: 'POST', path: '/api/v1/admin/users/{user_id}/unlock', sendsToken: true, isIdempotent: true, givesNoContent: true },
  resetSecondFactor: { method: 'DELETE', path: '/api/v1/admin/users/{user_id}/second-factor', sendsToken: true, isIdempotent: true, givesNoContent: true },
  revokeUserSessions: { method: 'DELETE', path: '/api/v1/admin/users/{user_id}/sessions', sendsToken: true, isIdempotent: true, givesNoContent: true },
  assignRole: { method: 'PUT', path: '/api/v1/admin/users/{user_id}/roles/{role_id}', sendsToken: true, isIdempotent: true },
  unassignRole: { method: 'DELETE', path: '/api/v1/admin/users/{user_id}/roles/{role_id}', sendsToken: true, isIdempotent: true },
  listRoles: { method: 'GET', path: '/api/v1/admin/roles', sendsToken: true, isIdempotent: true },
  createRole: { method: 'POST', path: '/api/v1/admin/roles', sendsToken: true, takesBody: true },
  updateRole: { method: 'PATCH', path: '/api/v1/admin/roles/{role_id}', sendsToken: true, isIdempotent: true, takesBody: true },
  deleteRole: { method: 'DELETE', path: '/api/v1/admin/roles/{role_id}', sendsToken: true, isIdempotent: true, givesNoContent: true },
  setOrganizationPlan: { method: 'PUT', path: '/api/v1/admin/organizations/{organization_id}/plan', sendsToken: true, isIdempotent: true, takesBody: true },
  listAuditEvents: { method: 'GET', path: '/api/v1/admin/audit-events', sendsToken: true, isIdempotent: true },
  getJwks: { method: 'GET', path: '/.well-known/jwks.json', isIdempotent: true },
  getOpenIdConfiguration: { method: 'GET', path: '/.well-known/openid-configuration', isIdempotent: true },
  getAuthorizationServerMetadata: { method: 'GET', path: '/.well-known/oauth-authorization-server', isIdempotent: true },
  getHealth: { method: 'GET', path: '/healthz', isIdempotent: true },
  getReadiness: { method: 'GET', path: '/readyz', isIdempotent: true },
}

export const startGoogleLoginPath = '/api/v1/auth/google'

export const googleCallbackPath = '/api/v1/auth/google/callback'
export type GoogleCallbackError = 'GOOGLE_DENIED' | 'GOOGLE_FAILED' | 'USE_PASSWORD' | 'ACCOUNT_INACTIVE' | 'EMAIL_NOT_VERIFIED'

export const startProviderLoginPath = '/api/v1/auth/providers/{provider}'
export type StartProviderLoginError = 'PROVIDER_FAILED' | 'PROVIDER_STATE_INVALID'

export const providerCallbackPath = '/api/v1/auth/providers/{provider}/callback'
export type ProviderCallbackError = 'PROVIDER_DENIED' | 'PROVIDER_FAILED' | 'PROVIDER_NO_EMAIL' | 'USE_PASSWORD' | 'ACCOUNT_INACTIVE' | 'EMAIL_NOT_VERIFIED'
