// Generated from openapi/ by `pnpm generate`. Do not edit.
import type { CallOptions, Input, Outcome } from '../types.ts'

export interface Methods {
  /** Create an account. Signs the user in and mails a verification link. `organization_name` also creates an organization that the user owns, unless registration is by invitation. */
  register(input: Input<'register'>, options?: CallOptions): Promise<Outcome<'register'>>
  /** Get the signed-in user. */
  getMe(input?: Input<'getMe'>, options?: CallOptions): Promise<Outcome<'getMe'>>
  /** Change names and metadata. A name that is left out stays as it is; null clears it. */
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
  /** Set a new password with a reset link. Takes the token once, within an hour. Verifies the address, unlocks the account and ends all its sessions. Passkeys and linked accounts are removed. A second factor stays. */
  confirmPasswordReset(input: Input<'confirmPasswordReset'>, options?: CallOptions): Promise<Outcome<'confirmPasswordReset'>>
  /** Take an account back with the link of a security notice. Takes the token once, within seven days. Moves the account back to the address that the link was sent to, removes its password, ends every other way in, and mails a reset link. An account that moves back loses the memberships and roles that it gained meanwhile. A second factor stays. */
  secureAccount(input: Input<'secureAccount'>, options?: CallOptions): Promise<Outcome<'secureAccount'>>
  /** Sign in with a password. */
  login(input: Input<'login'>, options?: CallOptions): Promise<Outcome<'login'>>
  /** List the ways to sign in that are on. */
  getSignInMethods(input?: Input<'getSignInMethods'>, options?: CallOptions): Promise<Outcome<'getSignInMethods'>>
  /** Prove again who you are. Takes one of `password`, `email_code` and `passkey`. A user with a second factor adds its `code` to either of the first two. The session's next access token has a new `auth_time` and `amr`. */
  reauthenticate(input?: Input<'reauthenticate'>, options?: CallOptions): Promise<Outcome<'reauthenticate'>>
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
  /** Begin to add an authenticator app. Nothing changes until the same session calls confirmTotp, within 15 minutes. */
  startTotp(input?: Input<'startTotp'>, options?: CallOptions): Promise<Outcome<'startTotp'>>
  /** Remove the authenticator app and the recovery codes. */
  removeTotp(input?: Input<'removeTotp'>, options?: CallOptions): Promise<Outcome<'removeTotp'>>
  /** Turn the second factor on. Takes the app's current code. Ends the other sessions. */
  confirmTotp(input: Input<'confirmTotp'>, options?: CallOptions): Promise<Outcome<'confirmTotp'>>
  /** Replace the recovery codes. */
  renewRecoveryCodes(input?: Input<'renewRecoveryCodes'>, options?: CallOptions): Promise<Outcome<'renewRecoveryCodes'>>
  /** Finish a sign-in with the second factor. Takes the `challenge` of a SECOND_FACTOR_REQUIRED, which lasts five minutes and gives one session, and the app's code or a recovery code. */
  verifySecondFactor(input: Input<'verifySecondFactor'>, options?: CallOptions): Promise<Outcome<'verifySecondFactor'>>
  /** Add a passkey. Takes the answer to this session's startPasskey. */
  createPasskey(input: Input<'createPasskey'>, options?: CallOptions): Promise<Outcome<'createPasskey'>>
  /** List your passkeys, oldest first. */
  listPasskeys(input?: Input<'listPasskeys'>, options?: CallOptions): Promise<Outcome<'listPasskeys'>>
  /** Begin to add a passkey. */
  startPasskey(input?: Input<'startPasskey'>, options?: CallOptions): Promise<Outcome<'startPasskey'>>
  /** Rename a passkey. */
  updatePasskey(input: Input<'updatePasskey'>, options?: CallOptions): Promise<Outcome<'updatePasskey'>>
  /** Remove a passkey. */
  deletePasskey(input: Input<'deletePasskey'>, options?: CallOptions): Promise<Outcome<'deletePasskey'>>
  /** Begin a sign-in with a passkey. Also begins a reauthenticate with one. It stores nothing, so every sign-in page may call it. */
  startPasskeyLogin(input?: Input<'startPasskeyLogin'>, options?: CallOptions): Promise<Outcome<'startPasskeyLogin'>>
  /** Sign in with a passkey. The passkey must have verified its user, and then no second factor is asked for. */
  loginWithPasskey(input: Input<'loginWithPasskey'>, options?: CallOptions): Promise<Outcome<'loginWithPasskey'>>
  /** Ask for a code by mail. The code lasts ten minutes and replaces any earlier one. Where sign-in by code is off, only a user without a password gets one, for reauthenticate. */
  requestEmailCode(input: Input<'requestEmailCode'>, options?: CallOptions): Promise<Outcome<'requestEmailCode'>>
  /** Sign in with a mailed code. Creates the account if there is none. An account whose address was never verified loses its password and sessions, which may be a stranger's. */
  loginWithEmailCode(input: Input<'loginWithEmailCode'>, options?: CallOptions): Promise<Outcome<'loginWithEmailCode'>>
  /** Finish a sign-in with a provider. The code works once, within a minute. A wrong verifier spends it too. */
  exchangeCode(input: Input<'exchangeCode'>, options?: CallOptions): Promise<Outcome<'exchangeCode'>>
  /** Finish linking an account at a provider. Takes the `link_code` once, within a minute, and only in the session that called startProviderLink. */
  createIdentity(input: Input<'createIdentity'>, options?: CallOptions): Promise<Outcome<'createIdentity'>>
  /** List your accounts at providers, oldest first. */
  listIdentities(input?: Input<'listIdentities'>, options?: CallOptions): Promise<Outcome<'listIdentities'>>
  /** Begin to link an account at a provider. The browser comes back to `redirect_uri` with `?link_code=` for createIdentity, or with `?error=`. */
  startProviderLink(input: Input<'startProviderLink'>, options?: CallOptions): Promise<Outcome<'startProviderLink'>>
  /** Unlink an account at a provider. */
  unlinkIdentity(input: Input<'unlinkIdentity'>, options?: CallOptions): Promise<Outcome<'unlinkIdentity'>>
  /** Create an organization. The caller owns it, on the plan "free". It becomes active if the session has no active organization. Where registration is by invitation, only administrators may. */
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
  /** Create a user. Whatever the registration policy. Without a `password`, the user gets a mail to choose one. With one, an address that is not verified gets a link to verify it. */
  createUser(input: Input<'createUser'>, options?: CallOptions): Promise<Outcome<'createUser'>>
  /** Get a user. */
  getUser(input: Input<'getUser'>, options?: CallOptions): Promise<Outcome<'getUser'>>
  /** Change a user. What is left out stays. A new `password` is a reset: it ends the user's sessions, and removes their passkeys and identities. A new `email` holds at once, and is unverified unless `email_verified` is true. Administrators cannot change these three for themselves. */
  updateUser(input: Input<'updateUser'>, options?: CallOptions): Promise<Outcome<'updateUser'>>
  /** Delete a user. Also deletes the organizations that have no other member. Administrators cannot delete themselves here. */
  deleteUser(input: Input<'deleteUser'>, options?: CallOptions): Promise<Outcome<'deleteUser'>>
  /** Deactivate a user. Ends the user's sessions. Administrators cannot deactivate themselves. */
  deactivateUser(input: Input<'deactivateUser'>, options?: CallOptions): Promise<Outcome<'deactivateUser'>>
  /** Reactivate a user. */
  reactivateUser(input: Input<'reactivateUser'>, options?: CallOptions): Promise<Outcome<'reactivateUser'>>
  /** Forget a user's wrong passwords and codes. */
  unlockUser(input: Input<'unlockUser'>, options?: CallOptions): Promise<Outcome<'unlockUser'>>
  /** Remove a user's second factor and passkeys. For a lost phone. It also ends the user's sessions, and tells them by mail. Administrators cannot do this to themselves. */
  resetSecondFactor(input: Input<'resetSecondFactor'>, options?: CallOptions): Promise<Outcome<'resetSecondFactor'>>
  /** List a user's sessions, newest first. */
  listUserSessions(input: Input<'listUserSessions'>, options?: CallOptions): Promise<Outcome<'listUserSessions'>>
  /** End all of a user's sessions. */
  revokeUserSessions(input: Input<'revokeUserSessions'>, options?: CallOptions): Promise<Outcome<'revokeUserSessions'>>
  /** List a user's passkeys. */
  listUserPasskeys(input: Input<'listUserPasskeys'>, options?: CallOptions): Promise<Outcome<'listUserPasskeys'>>
  /** List a user's accounts at providers. */
  listUserIdentities(input: Input<'listUserIdentities'>, options?: CallOptions): Promise<Outcome<'listUserIdentities'>>
  /** List a user's organizations, oldest first. */
  listUserOrganizations(input: Input<'listUserOrganizations'>, options?: CallOptions): Promise<Outcome<'listUserOrganizations'>>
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
  /** Search and list every organization. */
  listAllOrganizations(input?: Input<'listAllOrganizations'>, options?: CallOptions): Promise<Outcome<'listAllOrganizations'>>
  /** Create an organization for a user. */
  createOrganizationAsAdmin(input: Input<'createOrganizationAsAdmin'>, options?: CallOptions): Promise<Outcome<'createOrganizationAsAdmin'>>
  /** Get any organization. */
  getOrganizationAsAdmin(input: Input<'getOrganizationAsAdmin'>, options?: CallOptions): Promise<Outcome<'getOrganizationAsAdmin'>>
  /** Rename any organization. */
  updateOrganizationAsAdmin(input: Input<'updateOrganizationAsAdmin'>, options?: CallOptions): Promise<Outcome<'updateOrganizationAsAdmin'>>
  /** Delete any organization. */
  deleteOrganizationAsAdmin(input: Input<'deleteOrganizationAsAdmin'>, options?: CallOptions): Promise<Outcome<'deleteOrganizationAsAdmin'>>
  /** Set an organization's plan. */
  setOrganizationPlan(input: Input<'setOrganizationPlan'>, options?: CallOptions): Promise<Outcome<'setOrganizationPlan'>>
  /** List any organization's members. */
  listMembersAsAdmin(input: Input<'listMembersAsAdmin'>, options?: CallOptions): Promise<Outcome<'listMembersAsAdmin'>>
  /** Add a member to any organization, or change a member's role. */
  setMemberAsAdmin(input: Input<'setMemberAsAdmin'>, options?: CallOptions): Promise<Outcome<'setMemberAsAdmin'>>
  /** Remove a member from any organization. */
  removeMemberAsAdmin(input: Input<'removeMemberAsAdmin'>, options?: CallOptions): Promise<Outcome<'removeMemberAsAdmin'>>
  /** List the webhooks, oldest first. */
  listWebhooks(input?: Input<'listWebhooks'>, options?: CallOptions): Promise<Outcome<'listWebhooks'>>
  /** Have events sent to a URL. */
  createWebhook(input: Input<'createWebhook'>, options?: CallOptions): Promise<Outcome<'createWebhook'>>
  /** Get a webhook. */
  getWebhook(input: Input<'getWebhook'>, options?: CallOptions): Promise<Outcome<'getWebhook'>>
  /** Change a webhook, or turn it off or on. What happens while it is off is never sent to it. */
  updateWebhook(input: Input<'updateWebhook'>, options?: CallOptions): Promise<Outcome<'updateWebhook'>>
  /** Delete a webhook. */
  deleteWebhook(input: Input<'deleteWebhook'>, options?: CallOptions): Promise<Outcome<'deleteWebhook'>>
  /** Replace a webhook's secret. For a day, deliveries are signed with the one before it too. */
  rotateWebhookSecret(input: Input<'rotateWebhookSecret'>, options?: CallOptions): Promise<Outcome<'rotateWebhookSecret'>>
  /** List a webhook's deliveries of the last 30 days, newest first. */
  listWebhookDeliveries(input: Input<'listWebhookDeliveries'>, options?: CallOptions): Promise<Outcome<'listWebhookDeliveries'>>
  /** Send a delivery again. It keeps its id and its body, and has three days of tries again. */
  resendWebhookDelivery(input: Input<'resendWebhookDelivery'>, options?: CallOptions): Promise<Outcome<'resendWebhookDelivery'>>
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
