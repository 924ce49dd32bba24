// Generated from openapi/ by `pnpm generate`. Do not edit.
import type { CallOptions, Input, Outcome } from '../types.ts'

export interface Methods {
  /** Create an account. Signs the user in and mails a verification link. `organization_name` also creates an organization that the user owns. */
  register(input: Input<'register'>, options?: CallOptions): Promise<Outcome<'register'>>
  /** Get the signed-in user. */
  getMe(input?: Input<'getMe'>, options?: CallOptions): Promise<Outcome<'getMe'>>
  /** Change names. A name that is left out stays as it is; null clears it. */
  updateMe(input?: Input<'updateMe'>, options?: CallOptions): Promise<Outcome<'updateMe'>>
  /** Delete the account. Also deletes the organizations that have no other member. It asks for the password. An account with no password leaves it out, and must have signed in within five minutes. */
  deleteMe(input?: Input<'deleteMe'>, options?: CallOptions): Promise<Outcome<'deleteMe'>>
  /** Change the password. Ends the other sessions. It asks for the current password. An account with no password leaves it out, and must have signed in within five minutes. Send the session's newest access token: an older one means that someone else has refreshed, and ends this session too. */
  changePassword(input: Input<'changePassword'>, options?: CallOptions): Promise<Outcome<'changePassword'>>
  /** Change the email address. Mails a link to the new address and tells the old one. The change takes effect through verifyEmail. It asks for the password. An account with no password leaves it out, and must have signed in within five minutes. */
  changeEmail(input: Input<'changeEmail'>, options?: CallOptions): Promise<Outcome<'changeEmail'>>
  /** Verify an email address. Takes the token of a verification or email-change link, once, within 24 hours. */
  verifyEmail(input: Input<'verifyEmail'>, options?: CallOptions): Promise<Outcome<'verifyEmail'>>
  /** Send the verification link again. */
  resendVerification(input: Input<'resendVerification'>, options?: CallOptions): Promise<Outcome<'resendVerification'>>
  /** Ask for a password reset link. */
  requestPasswordReset(input: Input<'requestPasswordReset'>, options?: CallOptions): Promise<Outcome<'requestPasswordReset'>>
  /** Set a new password with a reset link. Takes the token once, within an hour. Verifies the address, unlocks the account and ends all its sessions. */
  confirmPasswordReset(input: Input<'confirmPasswordReset'>, options?: CallOptions): Promise<Outcome<'confirmPasswordReset'>>
  /** Take an account back with the link of a security notice. Takes the token once, within seven days. Moves the account back to the address that the link was sent to, removes its password, ends every other way in, and mails a reset link. An account that moves back loses the memberships and roles that it gained meanwhile. */
  secureAccount(input: Input<'secureAccount'>, options?: CallOptions): Promise<Outcome<'secureAccount'>>
  /** Sign in with a password. */
  login(input: Input<'login'>, options?: CallOptions): Promise<Outcome<'login'>>
  /** Exchange a refresh token for new tokens. A refresh token works once. Sent again with the same `Idempotency-Key`, it gets the same successor for as long as that is unused and unexpired. Any other second use ends the session. */
  refresh(input?: Input<'refresh'>, options?: CallOptions): Promise<Outcome<'refresh'>>
  /** End one session. Takes the refresh token, or else the bearer token. Other devices stay signed in. */
  logout(input?: Input<'logout'>, options?: CallOptions): Promise<Outcome<'logout'>>
  /** End every session. */
  logoutAll(input?: Input<'logoutAll'>, options?: CallOptions): Promise<Outcome<'logoutAll'>>
  /** List the live sessions, newest first. */
  listSessions(input?: Input<'listSessions'>, options?: CallOptions): Promise<Outcome<'listSessions'>>
  /** End one of your sessions. */
  revokeSession(input: Input<'revokeSession'>, options?: CallOptions): Promise<Outcome<'revokeSession'>>
  /** Finish a Google sign-in. The code works once, within a minute. A wrong verifier spends it too. */
  exchangeCode(input: Input<'exchangeCode'>, options?: CallOptions): Promise<Outcome<'exchangeCode'>>
  /** Create an organization. The caller owns it, on the plan "free". It becomes active if the session has no active organization. */
  createOrganization(input: Input<'createOrganization'>, options?: CallOptions): Promise<Outcome<'createOrganization'>>
  /** List your organizations, oldest first. */
  listOrganizations(input?: Input<'listOrganizations'>, options?: CallOptions): Promise<Outcome<'listOrganizations'>>
  /** Join an organization by invitation. The invitation must be for the caller's address. The organization becomes active if the session has no active organization. */
  acceptInvitation(input: Input<'acceptInvitation'>, options?: CallOptions): Promise<Outcome<'acceptInvitation'>>
  /** Get an organization. */
  getOrganization(input: Input<'getOrganization'>, options?: CallOptions): Promise<Outcome<'getOrganization'>>
  /** Rename an organization. */
  updateOrganization(input: Input<'updateOrganization'>, options?: CallOptions): Promise<Outcome<'updateOrganization'>>
  /** Delete an organization. */
  deleteOrganization(input: Input<'deleteOrganization'>, options?: CallOptions): Promise<Outcome<'deleteOrganization'>>
  /** Make an organization the session's active one. Access tokens name it from the next refresh on. The SDK sees to that. */
  switchOrganization(input: Input<'switchOrganization'>, options?: CallOptions): Promise<Outcome<'switchOrganization'>>
  /** Leave an organization. */
  leaveOrganization(input: Input<'leaveOrganization'>, options?: CallOptions): Promise<Outcome<'leaveOrganization'>>
  /** List the members. */
  listMembers(input: Input<'listMembers'>, options?: CallOptions): Promise<Outcome<'listMembers'>>
  /** Change a member's role. Nobody grants a role above their own, or changes a member who is above them. */
  updateMember(input: Input<'updateMember'>, options?: CallOptions): Promise<Outcome<'updateMember'>>
  /** Remove a member. Nobody removes a member who is above them. */
  removeMember(input: Input<'removeMember'>, options?: CallOptions): Promise<Outcome<'removeMember'>>
  /** Invite someone by mail. The link lasts seven days and replaces an earlier one to that address. The role cannot be above the caller's. */
  createInvitation(input: Input<'createInvitation'>, options?: CallOptions): Promise<Outcome<'createInvitation'>>
  /** List the open invitations, oldest first. */
  listInvitations(input: Input<'listInvitations'>, options?: CallOptions): Promise<Outcome<'listInvitations'>>
  /** Withdraw an invitation. */
  revokeInvitation(input: Input<'revokeInvitation'>, options?: CallOptions): Promise<Outcome<'revokeInvitation'>>
  /** Search and list users. */
  listUsers(input?: Input<'listUsers'>, options?: CallOptions): Promise<Outcome<'listUsers'>>
  /** Get a user. */
  getUser(input: Input<'getUser'>, options?: CallOptions): Promise<Outcome<'getUser'>>
  /** Deactivate a user. Ends the user's sessions. Administrators cannot deactivate themselves. */
  deactivateUser(input: Input<'deactivateUser'>, options?: CallOptions): Promise<Outcome<'deactivateUser'>>
  /** Reactivate a user. */
  reactivateUser(input: Input<'reactivateUser'>, options?: CallOptions): Promise<Outcome<'reactivateUser'>>
  /** Forget a user's wrong passwords. */
  unlockUser(input: Input<'unlockUser'>, options?: CallOptions): Promise<Outcome<'unlockUser'>>
  /** End all of a user's sessions. */
  revokeUserSessions(input: Input<'revokeUserSessions'>, options?: CallOptions): Promise<Outcome<'revokeUserSessions'>>
  /** Give a user a role. */
  assignRole(input: Input<'assignRole'>, options?: CallOptions): Promise<Outcome<'assignRole'>>
  /** Take a role from a user. Administrators cannot take the admin role from themselves. */
  unassignRole(input: Input<'unassignRole'>, options?: CallOptions): Promise<Outcome<'unassignRole'>>
  /** List the global roles, oldest first. */
  listRoles(input?: Input<'listRoles'>, options?: CallOptions): Promise<Outcome<'listRoles'>>
  /** Create a global role. */
  createRole(input: Input<'createRole'>, options?: CallOptions): Promise<Outcome<'createRole'>>
  /** Change a global role. */
  updateRole(input: Input<'updateRole'>, options?: CallOptions): Promise<Outcome<'updateRole'>>
  /** Delete a global role. */
  deleteRole(input: Input<'deleteRole'>, options?: CallOptions): Promise<Outcome<'deleteRole'>>
  /** Set an organization's plan. */
  setOrganizationPlan(input: Input<'setOrganizationPlan'>, options?: CallOptions): Promise<Outcome<'setOrganizationPlan'>>
  /** Read the audit log, newest first. */
  listAuditEvents(input?: Input<'listAuditEvents'>, options?: CallOptions): Promise<Outcome<'listAuditEvents'>>
  /** Get the public keys that verify access tokens. */
  getJwks(input?: Input<'getJwks'>, options?: CallOptions): Promise<Outcome<'getJwks'>>
  /** Get the issuer's metadata, where OpenID Connect libraries look for it. */
  getOpenIdConfiguration(input?: Input<'getOpenIdConfiguration'>, options?: CallOptions): Promise<Outcome<'getOpenIdConfiguration'>>
  /** Get the issuer's metadata, where RFC 8414 puts it. */
  getAuthorizationServerMetadata(input?: Input<'getAuthorizationServerMetadata'>, options?: CallOptions): Promise<Outcome<'getAuthorizationServerMetadata'>>
  /** Whether the process is alive. */
  getHealth(input?: Input<'getHealth'>, options?: CallOptions): Promise<Outcome<'getHealth'>>
  /** Whether the server can reach its database. */
  getReadiness(input?: Input<'getReadiness'>, options?: CallOptions): Promise<Outcome<'getReadiness'>>
}
