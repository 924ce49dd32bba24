import type { AuthClientOptions, Send } from '../types.ts'
import { abortReason, TimeoutError, untilAborted, withinTime } from '../waiting.ts'
import { type Outgoing, referrerOf } from './outgoing.ts'

export interface AttemptRules {
  /** 0 for no limit. */
  timeoutMs: number
  /** Whether the attempt, and so its limit, lasts until the body has arrived. */
  awaitsBody: boolean
}

/** Sends a request once, through the app's interceptors. */
export async function attempt(
  { fetch: customFetch, interceptors = [] }: AuthClientOptions,
  outgoing: Outgoing,
  { timeoutMs, awaitsBody }: AttemptRules,
  accessToken: string | undefined,
): Promise<Response> {
  const { signal } = outgoing.request
  const copy = await outgoing.copy()
  if (signal?.aborted) throw abortReason(signal)

  const { request, cancel, signals } = follow(copy, signal, timeoutMs > 0)
  if (accessToken) request.headers.set('authorization', `Bearer ${accessToken}`)

  const toNetwork: Send = async (final) => {
    const send = customFetch ?? fetch
    return outgoing.extras ? send(final, { ...outgoing.extras, ...referrerOf(final) }) : send(final)
  }
  const send = interceptors.reduceRight(
    (next, wrap) => retainingRequest(wrap(next)),
    retainingRequest(toNetwork),
  )

  async function exchange(): Promise<Response> {
    const response = await send(request)
    if (awaitsBody) await response.clone().text()
    return retain(response, [outgoing, copy, signals])
  }

  try {
    return await withinTime(untilAborted(exchange(), signal), timeoutMs)
  } catch (thrown) {
    if (thrown instanceof TimeoutError) cancel?.(thrown)
    throw thrown
  }
}

/** A request that aborts with `signal` and, where that is wanted and possible, by `cancel`. */
function follow(copy: Request, signal: AbortSignal, wantsCancel: boolean) {
  const withSignal = (signal: AbortSignal) => new Request(copy, { ...referrerOf(copy), signal })
  if (wantsCancel) {
    try {
      const own = new AbortController()
      const either = AbortSignal.any([signal, own.signal])
      const cancel = (reason: unknown) => own.abort(reason)
      return { request: withSignal(either), cancel, signals: [either] }
    } catch {
      // Under jsdom and React Native this fails, and a late attempt is only abandoned.
    }
  }
  return { request: withSignal(signal), signals: [] }
}

// In Node, an abort passes from one Request to the next by weak references. So each must be kept
// from the garbage collector for as long as the response's body can be read.
const retained = new WeakMap<object, unknown[]>()

export function retain(response: Response, links: unknown): Response {
  const owner = response.body ?? response
  retained.set(owner, [retained.get(owner), links])
  return response
}

const retainingRequest =
  (send: Send): Send =>
  async (request) =>
    retain(await send(request), request)
