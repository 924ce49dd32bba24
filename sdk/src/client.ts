import type { Client } from 'openapi-fetch'
import type { paths } from './generated/api.ts'
import type { Methods } from './generated/methods.ts'
import { createMethods } from './methods/operations.ts'
import type { Parts } from './methods/parts.ts'
import { createPkce } from './methods/pkce.ts'
import { createProviderMethods, type ProviderMethods } from './methods/providers.ts'
import { createSessionMethods, type SessionMethods } from './methods/session.ts'
import { lazily } from './runtime.ts'
import { createLock } from './session/lock.ts'
import { createRefresher, neverRefresh, type Refresher } from './session/refresher.ts'
import { createSlot } from './session/slot.ts'
import { createSpend } from './session/spend.ts'
import { guardStorage } from './session/storage.ts'
import { createStore, type Store } from './session/store.ts'
import { createApi } from './transport/api.ts'
import { type Call, createCall } from './transport/call.ts'
import { createFetch } from './transport/fetch.ts'
import { byCloning } from './transport/outgoing.ts'
import { createPipeline } from './transport/pipeline.ts'
import type { AuthClientOptions, FetchOptions } from './types.ts'
import { checkApiOrigins, resolveOption } from './urls.ts'

const DEFAULT_TIMEOUT_MS = 15_000

export interface AuthClient extends Methods, SessionMethods, ProviderMethods {
  /**
   * `fetch` with the access token, its refresh and safe retries. The token goes only to `baseUrl`
   * and `apiOrigins`. It rejects with a TypeError when a refresh that it needs cannot be made.
   */
  fetch(input: string | URL | Request, init?: RequestInit & FetchOptions): Promise<Response>
  /** The openapi-fetch client underneath. Its calls carry the token but start and end no session. */
  api: Client<paths>
}

/**
 * Touches nothing until its first call, starts no background timer and shares nothing in the
 * process. It throws a TypeError that names an option which it cannot accept.
 */
export function createAuthClient(options: AuthClientOptions): AuthClient {
  return assembleClient(options, (refresher) => refresher)
}

/** `restrict` is for server rendering, where a client may refresh only while it can set a cookie. */
export function assembleClient(
  options: AuthClientOptions,
  restrict: (refresher: Refresher, store: Store) => Refresher,
): AuthClient {
  if (typeof options?.baseUrl !== 'string') throw new TypeError('baseUrl is required.')
  checkApiOrigins(options.apiOrigins ?? [])
  const usesCookie = options.transport === 'cookie'
  const mayRefresh = options.refresh !== false
  const timeoutMs = options.timeoutMs ?? DEFAULT_TIMEOUT_MS

  const baseUrl = lazily(() => resolveOption('baseUrl', options.baseUrl))
  const sessionKey = () => `keyturn:${usesCookie ? 'cookie' : 'bearer'}:${baseUrl()}`
  // It serves every provider. Its name is that of sign-ins which an earlier release began.
  const pendingKey = () => `${sessionKey()}:google`

  const storage = guardStorage(options, timeoutMs)
  const store = createStore(createSlot(storage, sessionKey), sessionKey, usesCookie)
  const lock = createLock(storage, sessionKey)
  const pkce = createPkce(createSlot(storage, pendingKey), createLock(storage, pendingKey))

  // A call may need a refresh, which is itself a call.
  const spend = createSpend(options, store, (...args) => call(...args))
  const refresher = mayRefresh
    ? restrict(createRefresher(store, lock, spend, usesCookie), store)
    : neverRefresh(store)
  const pipeline = createPipeline(options, refresher)
  const api = createApi(options, baseUrl, (request) =>
    pipeline(byCloning(request), { timeoutMs, awaitsBody: true }),
  )
  const call: Call = createCall(api, pipeline, timeoutMs)

  const cookieTurns: Parts['cookieTurns'] = usesCookie ? lock : (task) => task()
  const parts: Parts = { call, store, refresher, usesCookie, cookieTurns }
  const methods = createMethods(parts)
  return {
    ...methods,
    ...createSessionMethods(parts, mayRefresh),
    ...createProviderMethods(parts, methods, pkce, baseUrl),
    fetch: createFetch(options, pipeline),
    api,
  }
}
