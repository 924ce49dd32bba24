import type { Methods } from './generated/methods.ts'
import { adminOperationIds } from './generated/operations.ts'
import { createApi } from './transport/api.ts'
import { attempt } from './transport/attempt.ts'
import { createCall } from './transport/call.ts'
import type { Pipeline } from './transport/pipeline.ts'
import { withRetries } from './transport/retry.ts'
import type { AuthClientOptions, CallOptions } from './types.ts'
import { resolveOption } from './urls.ts'
import { untilAborted } from './waiting.ts'

const DEFAULT_TIMEOUT_MS = 15_000

export interface AdminClientOptions
  extends Pick<AuthClientOptions, 'baseUrl' | 'retry' | 'timeoutMs' | 'fetch' | 'interceptors'> {
  /** What `keyturn service-keys create` printed. */
  serviceKey: string
  /** Whoever can open the page can then read the key. */
  dangerouslyAllowBrowser?: boolean | undefined
}

/** The operations under `/api/v1/admin`, with the inputs and outcomes that they have on `AuthClient`. */
export type AdminClient = Pick<Methods, (typeof adminOperationIds)[number]>

/**
 * A client for your own backend. It has no session, and retries as `createAuthClient` does. It
 * throws a TypeError that names an option which it cannot accept, and in a browser.
 */
export function createAdminClient(options: AdminClientOptions): AdminClient {
  if (typeof options?.baseUrl !== 'string') throw new TypeError('baseUrl is required.')
  const baseUrl = resolveOption('baseUrl', options.baseUrl)
  // A key that was read from a file ends in a line break.
  const serviceKey = options.serviceKey?.trim()
  if (!/^keyturn_sk_\w+$/.test(serviceKey ?? '')) {
    throw new TypeError('serviceKey must be what `keyturn service-keys create` printed.')
  }
  if (isBrowser() && !options.dangerouslyAllowBrowser) {
    throw new TypeError('A service key must not reach a browser. Use createAuthClient there.')
  }

  const pipeline: Pipeline = (outgoing, policy) => {
    const { signal } = outgoing.request
    const send = () => attempt(options, outgoing, policy, serviceKey)
    const { retry = {} } = options
    const answer = retry ? withRetries(send, retry, policy.isIdempotent ?? false, signal) : send()
    return untilAborted(answer, signal)
  }
  // Each call brings the pipeline as its own `fetch`.
  const api = createApi(
    { baseUrl },
    () => baseUrl,
    (request) => fetch(request),
  )
  const call = createCall(api, pipeline, options.timeoutMs ?? DEFAULT_TIMEOUT_MS)

  const methods = adminOperationIds.map((id) => [
    id,
    (input?: object, callOptions?: CallOptions) => call(id, input, callOptions),
  ])
  return Object.fromEntries(methods)
}

/** Tests under jsdom have a document too, but they run in Node. */
const isBrowser = () =>
  'document' in globalThis && !('process' in globalThis && process.versions?.node)
