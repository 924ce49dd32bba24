openapi: 3.1.0
info:
  title: Keyturn
  version: 0.1.0
  description: >-
    Accounts, sessions, organizations and administration. Bodies are JSON, and unknown request
    fields are ignored. Lengths count Unicode code points. Every error is an RFC 9457 problem
    with a stable `code`.
  license: { name: MIT, identifier: MIT }
servers:
  - url: /
tags:
  - { name: Accounts, description: Registration and self-service. }
  - { name: Sessions, description: Sign-in and token rotation. }
  - { name: Second factor, description: Authenticator apps and recovery codes. }
  - { name: Passkeys, description: Sign-in with WebAuthn. }
  - { name: Email codes, description: Sign-in with a mailed code. }
  - {
      name: Providers,
      description: "Sign-in with Google, GitHub, Microsoft, Apple or an OpenID provider.",
    }
  - { name: Google, description: Google's own routes. }
  - { name: Organizations, description: Organizations with their members and invitations. }
  - { name: Admin, description: For service keys and users with the global role admin. }
  - { name: Webhooks, description: Events that are sent to your backend. }
  - { name: Service, description: "Keys, discovery and health." }
paths:
  /api/v1/auth/register: { $ref: "paths/accounts.yaml#/register" }
  /api/v1/auth/me: { $ref: "paths/accounts.yaml#/me" }
  /api/v1/auth/me/delete: { $ref: "paths/accounts.yaml#/deleteMe" }
  /api/v1/auth/password/change: { $ref: "paths/accounts.yaml#/changePassword" }
  /api/v1/auth/email/change: { $ref: "paths/accounts.yaml#/changeEmail" }
  /api/v1/auth/verify-email: { $ref: "paths/accounts.yaml#/verifyEmail" }
  /api/v1/auth/verify-email/resend: { $ref: "paths/accounts.yaml#/resendVerification" }
  /api/v1/auth/password-reset/request: { $ref: "paths/accounts.yaml#/requestPasswordReset" }
  /api/v1/auth/password-reset/confirm: { $ref: "paths/accounts.yaml#/confirmPasswordReset" }
  /api/v1/auth/secure-account: { $ref: "paths/accounts.yaml#/secureAccount" }
  /api/v1/auth/login: { $ref: "paths/sessions.yaml#/login" }
  /api/v1/auth/methods: { $ref: "paths/sessions.yaml#/methods" }
  /api/v1/auth/reauthenticate: { $ref: "paths/sessions.yaml#/reauthenticate" }
  /api/v1/auth/refresh: { $ref: "paths/sessions.yaml#/refresh" }
  /api/v1/auth/logout: { $ref: "paths/sessions.yaml#/logout" }
  /api/v1/auth/logout-all: { $ref: "paths/sessions.yaml#/logoutAll" }
  /api/v1/auth/sessions: { $ref: "paths/sessions.yaml#/sessions" }
  /api/v1/auth/sessions/{session_id}: { $ref: "paths/sessions.yaml#/session" }
  /api/v1/auth/totp: { $ref: "paths/second-factor.yaml#/totp" }
  /api/v1/auth/totp/confirm: { $ref: "paths/second-factor.yaml#/confirmTotp" }
  /api/v1/auth/recovery-codes: { $ref: "paths/second-factor.yaml#/recoveryCodes" }
  /api/v1/auth/second-factor: { $ref: "paths/second-factor.yaml#/verify" }
  /api/v1/auth/passkeys: { $ref: "paths/passkeys.yaml#/passkeys" }
  /api/v1/auth/passkeys/options: { $ref: "paths/passkeys.yaml#/options" }
  /api/v1/auth/passkeys/{passkey_id}: { $ref: "paths/passkeys.yaml#/passkey" }
  /api/v1/auth/passkey-login/options: { $ref: "paths/passkeys.yaml#/loginOptions" }
  /api/v1/auth/passkey-login: { $ref: "paths/passkeys.yaml#/login" }
  /api/v1/auth/email-code/request: { $ref: "paths/email-codes.yaml#/request" }
  /api/v1/auth/email-code/login: { $ref: "paths/email-codes.yaml#/login" }
  /api/v1/auth/google: { $ref: "paths/providers.yaml#/google" }
  /api/v1/auth/google/callback: { $ref: "paths/providers.yaml#/googleCallback" }
  /api/v1/auth/exchange: { $ref: "paths/providers.yaml#/exchange" }
  /api/v1/auth/providers/{provider}: { $ref: "paths/providers.yaml#/start" }
  /api/v1/auth/providers/{provider}/callback: { $ref: "paths/providers.yaml#/callback" }
  /api/v1/auth/identities: { $ref: "paths/identities.yaml#/identities" }
  /api/v1/auth/identities/link: { $ref: "paths/identities.yaml#/link" }
  /api/v1/auth/identities/{identity_id}: { $ref: "paths/identities.yaml#/identity" }
  /api/v1/organizations: { $ref: "paths/organizations.yaml#/organizations" }
  /api/v1/organizations/join: { $ref: "paths/organizations.yaml#/join" }
  /api/v1/organizations/{organization_id}: { $ref: "paths/organizations.yaml#/organization" }
  /api/v1/organizations/{organization_id}/switch: { $ref: "paths/organizations.yaml#/switch" }
  /api/v1/organizations/{organization_id}/leave: { $ref: "paths/organizations.yaml#/leave" }
  /api/v1/organizations/{organization_id}/members: { $ref: "paths/organizations.yaml#/members" }
  /api/v1/organizations/{organization_id}/members/{user_id}:
    { $ref: "paths/organizations.yaml#/member" }
  /api/v1/organizations/{organization_id}/invitations:
    { $ref: "paths/organizations.yaml#/invitations" }
  /api/v1/organizations/{organization_id}/invitations/{invitation_id}:
    { $ref: "paths/organizations.yaml#/invitation" }
  /api/v1/admin/users: { $ref: "paths/admin-users.yaml#/users" }
  /api/v1/admin/users/{user_id}: { $ref: "paths/admin-users.yaml#/user" }
  /api/v1/admin/users/{user_id}/deactivate: { $ref: "paths/admin-users.yaml#/deactivate" }
  /api/v1/admin/users/{user_id}/reactivate: { $ref: "paths/admin-users.yaml#/reactivate" }
  /api/v1/admin/users/{user_id}/unlock: { $ref: "paths/admin-users.yaml#/unlock" }
  /api/v1/admin/users/{user_id}/second-factor: { $ref: "paths/admin-users.yaml#/secondFactor" }
  /api/v1/admin/users/{user_id}/sessions: { $ref: "paths/admin-users.yaml#/userSessions" }
  /api/v1/admin/users/{user_id}/passkeys: { $ref: "paths/admin-users.yaml#/userPasskeys" }
  /api/v1/admin/users/{user_id}/identities: { $ref: "paths/admin-users.yaml#/userIdentities" }
  /api/v1/admin/users/{user_id}/organizations: { $ref: "paths/admin-users.yaml#/userOrganizations" }
  /api/v1/admin/users/{user_id}/roles/{role_id}: { $ref: "paths/admin-users.yaml#/userRole" }
  /api/v1/admin/roles: { $ref: "paths/admin.yaml#/roles" }
  /api/v1/admin/roles/{role_id}: { $ref: "paths/admin.yaml#/role" }
  /api/v1/admin/organizations: { $ref: "paths/admin-organizations.yaml#/organizations" }
  /api/v1/admin/organizations/{organization_id}:
    { $ref: "paths/admin-organizations.yaml#/organization" }
  /api/v1/admin/organizations/{organization_id}/plan:
    { $ref: "paths/admin-organizations.yaml#/plan" }
  /api/v1/admin/organizations/{organization_id}/members:
    { $ref: "paths/admin-organizations.yaml#/members" }
  /api/v1/admin/organizations/{organization_id}/members/{user_id}:
    { $ref: "paths/admin-organizations.yaml#/member" }
  /api/v1/admin/webhooks: { $ref: "paths/webhooks.yaml#/webhooks" }
  /api/v1/admin/webhooks/{webhook_id}: { $ref: "paths/webhooks.yaml#/webhook" }
  /api/v1/admin/webhooks/{webhook_id}/secret: { $ref: "paths/webhooks.yaml#/secret" }
  /api/v1/admin/webhooks/{webhook_id}/deliveries: { $ref: "paths/webhooks.yaml#/deliveries" }
  /api/v1/admin/webhooks/{webhook_id}/deliveries/{delivery_id}/resend:
    { $ref: "paths/webhooks.yaml#/resend" }
  /api/v1/admin/audit-events: { $ref: "paths/admin.yaml#/audit" }
  /.well-known/jwks.json: { $ref: "paths/service.yaml#/jwks" }
  /.well-known/openid-configuration: { $ref: "paths/service.yaml#/openIdConfiguration" }
  /.well-known/oauth-authorization-server:
    { $ref: "paths/service.yaml#/authorizationServerMetadata" }
  /healthz: { $ref: "paths/service.yaml#/health" }
  /readyz: { $ref: "paths/service.yaml#/readiness" }
webhooks:
  user.created: { $ref: "events.yaml#/user.created" }
  user.updated: { $ref: "events.yaml#/user.updated" }
  user.deleted: { $ref: "events.yaml#/user.deleted" }
  organization.created: { $ref: "events.yaml#/organization.created" }
  organization.updated: { $ref: "events.yaml#/organization.updated" }
  organization.deleted: { $ref: "events.yaml#/organization.deleted" }
  member.added: { $ref: "events.yaml#/member.added" }
  member.updated: { $ref: "events.yaml#/member.updated" }
  member.removed: { $ref: "events.yaml#/member.removed" }
  role.updated: { $ref: "events.yaml#/role.updated" }
  role.deleted: { $ref: "events.yaml#/role.deleted" }
components:
  securitySchemes:
    bearer: { type: http, scheme: bearer, bearerFormat: JWT }
    serviceKey:
      description: What `keyturn service-keys create` prints. It begins with `keyturn_sk_`.
      type: http
      scheme: bearer
  schemas:
    Problem: { $ref: "schemas/common.yaml#/Problem" }
    AccessTokenClaims: { $ref: "schemas/sessions.yaml#/AccessTokenClaims" }
