import type { AuthMockOptions, ProviderAccount } from '@keyturn/sdk/mocks'

export const APP_URL = 'https://app.example.com'

/** The settings that the server and the mocks have in common, under the mocks' names. */
export type Settings = Pick<
  AuthMockOptions,
  | 'accessTtlSeconds'
  | 'refreshTtlSeconds'
  | 'refreshGraceSeconds'
  | 'requireVerifiedEmail'
  | 'sessionMaxAgeSeconds'
  | 'unverifiedCanInvite'
  | 'rateLimit'
  | 'sessionRateLimit'
  | 'google'
  | 'totp'
  | 'emailCode'
  | 'passkeyRpId'
  | 'adminSecondFactor'
  | 'registration'
  | 'tokenClaims'
> & {
  /** An OpenID provider of that id, which is trusted for example.com. */
  acme?: boolean
}

/** A Keyturn with no users, and the few things that a test does to it from outside the API. */
export interface Keyturn {
  url: string
  send(request: Request): Promise<Response>
  /** The time on its clock, in milliseconds. */
  now(): number
  advanceClock(ms: number): void
  /** Runs the periodic clean-up, where that is not part of every request. */
  sweep?(): Promise<void>
  mailbox(): Promise<{ to: string; subject: string; text: string; link?: string | null }[]>
  grantRole(email: string, role: string): Promise<unknown>
  addServiceKey(terms?: {
    name?: string
    readOnly?: boolean
    expiresInMs?: number
  }): Promise<string>
  revokeServiceKey(key: string): Promise<unknown>
  /** Gives a webhook's pending deliveries an attempt, if they are due. */
  deliver(webhookId: string): Promise<void>
  /** From the URL that a sign-in led to, to the callback that the provider answers with. Null cancels. */
  answerAtProvider(url: string, account: ProviderAccount | null): Promise<string>
  reset(): Promise<unknown>
}

export interface Backend {
  name: string
  start(settings: Settings): Promise<Keyturn>
}
