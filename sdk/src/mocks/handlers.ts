import { describeIssuer } from '#openapi/runtime/issuer.ts'
import type { MockHandlers } from './context.ts'
import { accountHandlers } from './handlers/accounts.ts'
import { adminHandlers } from './handlers/admin.ts'
import { adminOrganizationHandlers } from './handlers/admin-organizations.ts'
import { adminUserHandlers } from './handlers/admin-users.ts'
import { emailCodeHandlers } from './handlers/email-codes.ts'
import { identityHandlers } from './handlers/identities.ts'
import { invitationHandlers } from './handlers/invitations.ts'
import { linkHandlers } from './handlers/links.ts'
import { organizationHandlers } from './handlers/organizations.ts'
import { passkeyHandlers } from './handlers/passkeys.ts'
import { providerHandlers } from './handlers/providers.ts'
import { reauthenticate } from './handlers/reauthenticate.ts'
import { roleHandlers } from './handlers/roles.ts'
import { secondFactorHandlers } from './handlers/second-factor.ts'
import { sessionHandlers } from './handlers/sessions.ts'
import { webhookHandlers } from './handlers/webhooks.ts'

export const handlers: MockHandlers = {
  ...accountHandlers,
  ...linkHandlers,
  ...sessionHandlers,
  reauthenticate,
  ...secondFactorHandlers,
  ...passkeyHandlers,
  ...emailCodeHandlers,
  ...providerHandlers,
  ...identityHandlers,
  ...organizationHandlers,
  ...invitationHandlers,
  ...adminHandlers,
  ...adminUserHandlers,
  ...adminOrganizationHandlers,
  ...webhookHandlers,
  ...roleHandlers,
  getJwks: (_, { signer }) => signer.jwks(),
  getOpenIdConfiguration: (_, { settings }) => describeIssuer(settings.baseUrl),
  getAuthorizationServerMetadata: (_, { settings }) => describeIssuer(settings.baseUrl),
  getHealth: () => ({ status: 'ok' }),
  getReadiness: () => ({ status: 'ok' }),
}
