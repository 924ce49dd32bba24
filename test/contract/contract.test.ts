import { describe, expect, test } from 'vitest'
import { accessCases } from './cases/access.ts'
import { accountCases } from './cases/accounts.ts'
import { adminCases } from './cases/admin.ts'
import { authorityCases } from './cases/authority.ts'
import { capCases } from './cases/caps.ts'
import { cookieCases } from './cases/cookies.ts'
import { emailCodeCases } from './cases/email-codes.ts'
import { googleCases } from './cases/google.ts'
import { identityCases } from './cases/identities.ts'
import { inputCases } from './cases/input.ts'
import { invitationCases } from './cases/invitations.ts'
import { limitCases } from './cases/limits.ts'
import { linkCases } from './cases/links.ts'
import { organizationManagementCases, userManagementCases } from './cases/management.ts'
import { metadataCases } from './cases/metadata.ts'
import { networkCases } from './cases/networks.ts'
import { organizationCases } from './cases/organizations.ts'
import { passkeyCases } from './cases/passkeys.ts'
import { proofCases } from './cases/proofs.ts'
import { providerCases } from './cases/providers.ts'
import { registrationCases } from './cases/registration.ts'
import { rotationCases } from './cases/rotation.ts'
import { secondFactorCases } from './cases/second-factor.ts'
import { sessionCases } from './cases/sessions.ts'
import { standardCases } from './cases/standards.ts'
import { takeoverCases } from './cases/takeover.ts'
import { webhookCases } from './cases/webhooks.ts'
import { mswMocks } from './harness/msw-mocks.ts'
import { operations } from './harness/operations.ts'
import { realServer } from './harness/real-server.ts'
import { setStage } from './harness/stage.ts'

/** Every operation lists these, and no request can bring them about. */
const FAULT_ONLY = {
  INTERNAL_ERROR: 'needs a bug in the server',
  UNAVAILABLE: 'needs a database that is down, or a full password-hashing queue',
}

/** These need a race, a restart or an outage, which only the server has. Each is shown in the file named. */
const SERVER_ONLY = {
  'deactivateUser LAST_ADMINISTRATOR': 'server/races.test.ts',
  'deleteUser LAST_ADMINISTRATOR': 'server/races.test.ts',
  'unassignRole LAST_ADMINISTRATOR': 'server/races.test.ts',
  'startProviderLogin PROVIDER_FAILED': 'server/own-providers.test.ts',
  'refresh EMAIL_NOT_VERIFIED': 'server/policy.test.ts',
  'exchangeCode EMAIL_NOT_VERIFIED': 'server/policy.test.ts',
}

// The cases are one test file, so that the last test knows what all the others have seen.
describe.each([realServer, mswMocks])('$name', (backend) => {
  const seen = new Set()
  const start = (settings = {}) =>
    setStage(backend, settings, ({ operation, code }) => seen.add(`${operation} ${code}`))

  describe('accounts', () => accountCases(start))
  describe('mail links', () => linkCases(start))
  describe('sessions', () => sessionCases(start))
  describe('rotation', () => rotationCases(start))
  describe('cookies', () => cookieCases(start))
  describe('limits', () => limitCases(start))
  describe('Google', () => googleCases(start))
  describe('providers', () => providerCases(start))
  describe('identities', () => identityCases(start))
  describe('the second factor', () => secondFactorCases(start))
  describe('passkeys', () => passkeyCases(start))
  describe('mailed codes', () => emailCodeCases(start))
  describe('recent proof', () => proofCases(start))
  describe('organizations', () => organizationCases(start))
  describe('invitations', () => invitationCases(start))
  describe('administration', () => adminCases(start))
  describe('managing users', () => userManagementCases(start))
  describe('managing organizations', () => organizationManagementCases(start))
  describe('metadata and claims', () => metadataCases(start))
  describe('the registration policy', () => registrationCases(start))
  describe('webhooks', () => webhookCases(start))
  describe('authority', () => authorityCases(start))
  describe('taking an account back', () => takeoverCases(start))
  describe('caps', () => capCases(start))
  describe('networks and devices', () => networkCases(start))
  describe('standards', () => standardCases(start))
  describe('access to every operation', () => accessCases(start))
  describe('input to every operation', () => inputCases(start))

  test('the cases above saw every operation succeed, and give each code that it lists', () => {
    const unseen = operations.flatMap((operation) =>
      ['ok', ...operation['x-errors'], ...(operation['x-redirect-errors'] ?? [])]
        .filter((code) => !(code in FAULT_ONLY))
        .map((code) => `${operation.operationId} ${code}`)
        .filter((outcome) => !seen.has(outcome) && !(outcome in SERVER_ONLY)),
    )
    expect(unseen).toEqual([])
  })
})
