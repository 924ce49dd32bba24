import { CallFailed, retryAfterSeconds } from '../errors.ts'
import type { RetryOptions } from '../types.ts'
import { sleep } from '../waiting.ts'

/** Sends until the answer is final, or the retries or the time are used up. */
export async function withRetries(
  send: () => Promise<Response>,
  { retries = 2, baseDelayMs = 300, maxDelayMs = 5000, maxElapsedMs = 30_000 }: RetryOptions,
  isIdempotent: boolean,
  signal: AbortSignal,
): Promise<Response> {
  const deadline = Date.now() + maxElapsedMs
  for (let retried = 0; retried < retries; retried++) {
    const attempt = send()
    const response = await attempt.catch((thrown) => {
      if (thrown instanceof CallFailed) throw thrown
      return undefined
    })
    if (!mayResend(response, isIdempotent)) return attempt

    const backoffMs = Math.min(baseDelayMs * 2 ** retried, maxDelayMs) * (1 - Math.random() / 2)
    const askedMs = response ? (retryAfterSeconds(response) ?? 0) * 1000 : 0
    const waitMs = Math.max(backoffMs, askedMs)
    if (waitMs > maxDelayMs || Date.now() + waitMs > deadline) return attempt

    if (response) discard(response)
    await sleep(waitMs, signal)
  }
  return send()
}

/**
 * Only a 429 shows that a request was not carried out, and not one that came after a redirect.
 * After any other failure it may have been.
 */
function mayResend(response: Response | undefined, isIdempotent: boolean): boolean {
  if (!response) return isIdempotent
  const { status, redirected } = response
  if (status === 429) return isIdempotent || !redirected
  return isIdempotent && (status === 408 || status >= 500)
}

/** A body that nobody reads would hold its connection. */
export function discard({ body }: Response): void {
  body?.cancel?.().catch(() => {})
}
