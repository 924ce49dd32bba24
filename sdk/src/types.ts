import type { components } from './generated/api.ts'
import type { OperationTypes } from './generated/operation-types.ts'

/** The API's named shapes: `Schemas['User']`, `Schemas['Organization']` and so on. */
export type Schemas = components['schemas']
export type Tokens = Schemas['Tokens']
export type AccessTokenClaims = Schemas['AccessTokenClaims']

export type OperationId = keyof OperationTypes

/** An operation's path parameters, query parameters and body fields, in one flat object. */
export type Input<Id extends OperationId> = AcceptingUndefined<OperationTypes[Id]['input']>

/** Under `exactOptionalPropertyTypes` too, an optional field may be given as undefined. */
type AcceptingUndefined<Fields> = {
  [Name in keyof Fields]: Fields[Name] | (undefined extends Fields[Name] ? undefined : never)
}

/** What an operation's method resolves to. Test `error`, since a success may have no `data`. */
export type Outcome<Id extends OperationId> = Either<
  OperationTypes[Id]['output'],
  OperationError<Id>
>

/** Every outcome is made of this one type, so that a function of a `Result` can infer its `Data`. */
export type Either<Data, Failure> =
  { data: Data; error?: undefined } | { data?: undefined; error: Failure }

/** The errors of an operation. Testing `code` narrows to the fields that come with it. */
export type OperationError<Id extends OperationId> = ErrorWithCode<
  OperationTypes[Id]['code'] | OperationTypes[Id]['sessionCode'] | ClientErrorCode
>

/** The failures that any call can meet on its way to Keyturn and back. */
export type ClientErrorCode = 'NETWORK_ERROR' | 'TIMEOUT' | 'ABORTED' | 'UNEXPECTED_RESPONSE'

/** Keyturn's problem document, or the SDK's account of why none arrived. */
export interface AuthError<Code extends string = string> extends Partial<Schemas['Problem']> {
  code: Code
  /** A sentence for people. Programs should look at `code`. */
  detail: string
  /** The HTTP status, or 0 when there was no response. */
  status: number
  /** How long the server asked the caller to wait. */
  retryAfterSeconds?: number
  /** What `fetch` threw. */
  cause?: unknown
}

export interface ValidationError extends AuthError<'VALIDATION_ERROR'> {
  errors: NonNullable<Schemas['Problem']['errors']>
}

export interface WaitError<Code extends string> extends AuthError<Code> {
  retryAfterSeconds: number
}

/** The first step of a sign-in has passed. `verifySecondFactor` takes the `challenge`. */
export interface SecondFactorError extends AuthError<'SECOND_FACTOR_REQUIRED'> {
  challenge: string
  methods: string[]
}

/** Call `reauthenticate` by one of the `methods`, and try again. */
export interface ReauthenticationError extends AuthError<'REAUTHENTICATION_REQUIRED'> {
  methods: string[]
}

/** The codes that bring fields of their own. */
interface DetailedErrors {
  VALIDATION_ERROR: ValidationError
  SECOND_FACTOR_REQUIRED: SecondFactorError
  REAUTHENTICATION_REQUIRED: ReauthenticationError
  ACCOUNT_LOCKED: WaitError<'ACCOUNT_LOCKED'>
  RATE_LIMITED: WaitError<'RATE_LIMITED'>
  UNAVAILABLE: WaitError<'UNAVAILABLE'>
}

export type ErrorWithCode<Code extends string> = Code extends keyof DetailedErrors
  ? DetailedErrors[Code]
  : AuthError<Code>

/** The shape of every outcome, for code that handles the outcomes of any operation. */
export type Result<Data, Code extends string = string> = Either<
  Data,
  AuthError<Code | ClientErrorCode>
>

export interface CallOptions {
  /** Ends the call with ABORTED, also while it waits for a retry or a refresh. */
  signal?: AbortSignal | undefined
  /** Replaces the client's `timeoutMs` for this call. */
  timeoutMs?: number | undefined
  /** What `reauthenticate` gave another client of this session. A client remembers its own. */
  proof?: string | undefined
}

/** What `auth.fetch` takes besides the options of `fetch`. Each replaces the client's. */
export interface FetchOptions {
  /** The limit for each attempt, until its headers arrive. By default there is none. */
  timeoutMs?: number | undefined
  /**
   * Whether a 401 leads to a refresh and one more try. By default it does, unless `WWW-Authenticate`
   * shows that the token was not the reason. A function that reads the body must clone it.
   */
  refreshOn401?: boolean | ((response: Response) => boolean | Promise<boolean>) | undefined
}

export type Send = (request: Request) => Promise<Response>

/** Wraps the sending of a request. It may change it, answer it, or send it more than once. */
export type Interceptor = (next: Send) => Send

/** `localStorage` and React Native's AsyncStorage fit as they are. */
export interface AuthStorage {
  getItem(key: string): string | null | undefined | Promise<string | null | undefined>
  setItem(key: string, value: string): unknown
  removeItem(key: string): unknown
  /**
   * Runs `task` while no other user of this storage runs one, which spares duplicate refreshes.
   * After a bounded wait it must run the task anyway. Browsers use Web Locks by default. A storage
   * with a lock counts as shared: while it cannot be read, its session is not refreshed.
   */
  lock?<T>(key: string, task: () => Promise<T>): Promise<T>
}

export interface Session extends Omit<Tokens, 'access_token'> {
  /**
   * It may have expired; `getAccessToken()` gives one to send. With the cookie transport it is
   * missing between a reload and the next refresh.
   */
  access_token?: string
  /** Read from the access token without verification: good for display, not for access control. */
  claims: AccessTokenClaims
}

export interface RetryOptions {
  /** How often a request is sent again. Default 2. */
  retries?: number | undefined
  /** The longest first wait. It doubles each time, and up to half is taken off at random. Default 300. */
  baseDelayMs?: number | undefined
  /** The longest wait. A longer `Retry-After` is returned to the caller. Default 5,000. */
  maxDelayMs?: number | undefined
  /** No retry starts later than this after the first attempt. Default 30,000. */
  maxElapsedMs?: number | undefined
}

export interface AuthClientOptions extends Pick<FetchOptions, 'refreshOn401'> {
  /** Where Keyturn is served, without `/api/v1`. In a browser it may be relative. */
  baseUrl: string
  /** Default: `localStorage` in a browser, the client's own memory elsewhere. */
  storage?: AuthStorage | undefined
  /** With `cookie`, script never sees the refresh token and the access token stays in memory. */
  transport?: 'bearer' | 'cookie' | undefined
  /** The origins besides `baseUrl`'s to which `auth.fetch` sends the access token. */
  apiOrigins?: string[] | undefined
  retry?: RetryOptions | false | undefined
  /**
   * The limit for each attempt and each use of the storage; 0 for none. Default 15,000, but for
   * `auth.fetch`, which has a limit only if one is set.
   */
  timeoutMs?: number | undefined
  /** False for a client that could not save a new token, as in a server component. */
  refresh?: boolean | undefined
  /** Hears of each failure of the storage, while memory takes over. Default: one warning. */
  onStorageError?: ((error: Error) => unknown) | undefined
  /** Default: the global `fetch`, looked up at each call. `init` holds what a Request cannot. */
  fetch?: ((request: Request, init?: RequestInit) => Promise<Response>) | undefined
  /** They see every attempt as it is sent, the first in the list outermost. */
  interceptors?: Interceptor[] | undefined
}
