export { examples } from '#openapi/generated/examples.ts'
export type { AuthMock, SignedEvent } from './mocks/auth-mock.ts'
export {
  type Authenticator,
  type AuthenticatorOptions,
  createAuthenticator,
} from './mocks/authenticator/authenticator.ts'
export { createAuthMock } from './mocks/create-auth-mock.ts'
export type { MockMail } from './mocks/model/state.ts'
export type { MockCall } from './mocks/network.ts'
export type { GoogleAccount, ProviderAccount } from './mocks/provider-account.ts'
export type { OrganizationSeed, RoleSeed, UserSeed } from './mocks/seed.ts'
export type { AuthMockOptions } from './mocks/settings.ts'
