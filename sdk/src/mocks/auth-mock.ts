import type { HttpHandler } from 'msw'
import type { ResponseResolver } from 'openapi-msw'
import type { redirectErrors } from '#openapi/generated/examples.ts'
import type { OperationId, operations } from '#openapi/generated/operations.ts'
import type { FieldError } from '#openapi/runtime/api-error.ts'
import type { AuthClient } from '../client.ts'
import type { paths } from '../generated/api.ts'
import type { AuthClientOptions, Schemas, Tokens } from '../types.ts'
import type { WebhookEvent } from '../webhooks.ts'
import type { MockMail } from './model/state.ts'
import type { MockCall } from './network.ts'
import type { PlaywrightContext } from './playwright.ts'
import type { GoogleAccount, ProviderAccount } from './provider-account.ts'
import type { OrganizationSeed, RoleSeed, UserSeed } from './seed.ts'

type Operations = typeof operations
type Redirects = typeof redirectErrors

/** The codes that the spec gives an operation. */
type ErrorCodeOf<Id extends OperationId> =
  keyof Operations[Id]['errors'] | (Id extends keyof Redirects ? Redirects[Id][number] : never)

interface Repeat {
  /** For how many requests; `Infinity` lasts until `reset`. Default 1. Each SDK retry is a request. */
  times?: number
}

interface Failure extends Repeat {
  /** For a code that carries Retry-After. By default the lockout's 900 for ACCOUNT_LOCKED, else 1. */
  retryAfterSeconds?: number
  /** Replaces the spec's wording. */
  detail?: string
  /** What VALIDATION_ERROR says of each field. */
  errors?: FieldError[]
}

/** An event as its webhook would get it now. `verifyWebhook` takes this, or its `request()`. */
export interface SignedEvent {
  event: WebhookEvent
  url: string
  headers: Record<string, string>
  body: string
  request(): Request
}

/** A Keyturn server in memory. A control throws a TypeError that names what it cannot accept. */
export interface AuthMock {
  /** For `setupServer` or `setupWorker`. They answer the spec's paths and leave all others alone. */
  handlers: HttpHandler[]
  /** Answers the requests of a Playwright browser context, which keeps its own cookie. */
  route(context: PlaywrightContext): Promise<void>

  addUser(user: UserSeed): Schemas['User']
  addRole(role: RoleSeed): Schemas['Role']
  addOrganization(organization: OrganizationSeed): Omit<Schemas['Organization'], 'role'>
  /** Gives a user a global role, as `keyturn users grant` does. A role that does not exist is added. */
  grantRole(email: string, role: string): void
  /**
   * Routes a Playwright browser context, and gives the app at `appUrl` a session of its own there.
   * `transport` is that of the app's client, which must use its default storage.
   */
  signIn(
    context: PlaywrightContext,
    user?: UserSeed,
    options?: Pick<AuthClientOptions, 'transport'>,
  ): Promise<Schemas['User']>
  /**
   * Signs a client in, on either transport, as the user with that address, who is added if there is
   * none. By default it is the first user. A second factor counts as passed. The handlers must be
   * listening. It is not among `calls`.
   */
  signIn(client: Pick<AuthClient, 'exchangeCode'>, user?: UserSeed): Promise<Schemas['User']>
  /** The tokens of a new session, for a test with no client. The user is chosen as by `signIn`. */
  issueTokens(user?: UserSeed): Promise<Required<Tokens>>
  /**
   * Plays the provider for the URL that `startProviderLogin` or `linkProvider` gave, and resolves to
   * the URL for `finishProviderLogin`. With null, the person cancels.
   */
  visitProvider(url: string, account: ProviderAccount | null): Promise<string>
  /** The same, between `startGoogleLogin` and `finishGoogleLogin`. */
  visitGoogle(url: string, account: GoogleAccount | null): Promise<string>

  /** A key for `createAdminClient`, as `keyturn service-keys create` prints one. */
  addServiceKey(terms?: { name?: string; readOnly?: boolean; expiresInMs?: number }): string
  /** By its name, or by the key itself. */
  revokeServiceKey(key: string): void
  /** By default it wants every type of event. */
  addWebhook(terms?: {
    url?: string
    events?: WebhookEvent['type'][]
  }): Schemas['WebhookWithSecret']
  /** Every event so far for every webhook, oldest first, delivered or not. */
  webhookEvents(): SignedEvent[]
  /**
   * Hands each pending delivery to `receive`, which may be your route's handler or `fetch`, and
   * records its answer. The mock sends nothing by itself. It rejects with what `receive` throws.
   */
  deliverWebhooks(receive: (request: Request) => Response | Promise<Response>): Promise<void>

  /** The mail so far, oldest first: all of it, or that to one address. */
  mailbox(to?: string): MockMail[]
  /** The code that was last mailed to an address. */
  emailCode(email: string): string
  /**
   * What the user's authenticator app shows, also during enrolment. Once that code is spent it gives
   * the next, and moves the mock's clock on if a person would have to wait for it.
   */
  totpCode(email: string): string
  /** The user's unused recovery codes. */
  recoveryCodes(email: string): string[]
  /** The requests so far, oldest first: all of them, or those for one operation. */
  calls<Id extends OperationId>(operation?: Id): MockCall<Id>[]

  /** Moves the mock's clock ahead of `Date.now()`. */
  advanceClock(ms: number): void
  /** The access tokens issued so far get TOKEN_EXPIRED from the mock. A refresh mends that. */
  expireAccessTokens(): void
  /** Runs out every session, or one user's: a refresh gets TOKEN_EXPIRED. */
  expireSessions(email?: string): void
  /** Ends every session, or one user's: its tokens get TOKEN_REVOKED. */
  revokeSessions(email?: string): void

  /** Refuses the operation's next request without carrying it out. Several calls queue up. */
  failNext<Id extends OperationId>(operation: Id, code: ErrorCodeOf<Id>, options?: Failure): void
  /** Carries out the operation's next request and loses the answer. It queues with `failNext`. */
  dropNextResponse(operation: OperationId, options?: Repeat): void
  /** Holds back every request, or one operation's. `Infinity` never answers. */
  delay(ms: number, operation?: OperationId): void
  /** While offline, every request fails as a network error and changes nothing. */
  setOffline(offline: boolean): void
  /** Answers an operation with an openapi-msw resolver. If that returns nothing, the mock answers. */
  override<Id extends OperationId>(
    operation: Id,
    resolver: ResponseResolver<paths, Operations[Id]['path'], Operations[Id]['method']>,
  ): void

  /** Returns to the seeds, and undoes every control. Only the signing key stays. */
  reset(): void
}
