import type { components } from './generated/api.ts'
import type { OperationTypes } from './generated/operation-types.ts'

/** The API's named shapes: `Schemas['User']`, `Schemas['Organization']` and so on. */
export type Schemas = components['schemas']
export type Tokens = Schemas['Tokens']
export type AccessTokenClaims = Schemas['AccessTokenClaims']

export type OperationId = keyof OperationTypes

/** An operation's path parameters, query parameters and body fields, in one flat object. */
export type Input<Id extends OperationId> = OperationTypes[Id]['input']

/** What an operation's method resolves to. */
export type Outcome<Id extends OperationId> = Result<
  OperationTypes[Id]['output'],
  OperationTypes[Id]['code']
>

/** The failures that any call can meet on its way to Keyturn and back. */
type ClientErrorCode = 'NETWORK_ERROR' | 'TIMEOUT' | 'ABORTED' | 'UNEXPECTED_RESPONSE'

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

/** Test `error`: `data` is also undefined when an operation succeeds with no content. */
export type Result<Data, Code extends string = string> =
  { data: Data; error?: undefined } | { data?: undefined; error: AuthError<Code | ClientErrorCode> }

export interface CallOptions {
  /** Ends the call with ABORTED, also while it waits for a retry or a refresh. */
  signal?: AbortSignal
  /** Replaces the client's `timeoutMs` for this call. */
  timeoutMs?: number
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
   * After a bounded wait it must run the task anyway. Browsers use Web Locks by default.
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
  retries?: number
  /** The longest first wait. It doubles each time, and up to half is taken off at random. Default 300. */
  baseDelayMs?: number
  /** The longest wait. A longer `Retry-After` is returned to the caller. Default 5,000. */
  maxDelayMs?: number
  /** No retry starts later than this after the first attempt. Default 30,000. */
  maxElapsedMs?: number
}

export interface AuthClientOptions {
  /** Where Keyturn is served, without `/api/v1`. In a browser it may be relative. */
  baseUrl: string
  /** Default: `localStorage` in a browser, the client's own memory elsewhere. */
  storage?: AuthStorage
  /** With `cookie`, script never sees the refresh token and the access token stays in memory. */
  transport?: 'bearer' | 'cookie'
  /** The origins besides `baseUrl`'s to which `auth.fetch` sends the access token. */
  apiOrigins?: string[]
  retry?: RetryOptions | false
  /** The limit for each attempt; 0 for none. Default 15,000. */
  timeoutMs?: number
  /** Default: the global `fetch`, looked up at each call. */
  fetch?: Send
  /** They see every attempt as it is sent, the first in the list outermost. */
  interceptors?: Interceptor[]
}
