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
    })
    if (!mayResend(response?.status, isIdempotent)) return attempt

    const backoffMs = Math.min(baseDelayMs * 2 ** retried, maxDelayMs) * (1 - Math.random() / 2)
    const askedMs = response ? (retryAfterSeconds(response) ?? 0) * 1000 : 0
    const waitMs = Math.max(backoffMs, askedMs)
    if (waitMs > maxDelayMs || Date.now() + waitMs > deadline) return attempt

    if (response) discard(response)
    await sleep(waitMs, signal)
  }
  return send()
}

/** Only a 429 shows that a request was not carried out. After any other failure it may have been. */
function mayResend(status: number | undefined, isIdempotent: boolean): boolean {
  const mayPass = status === undefined || status === 408 || status >= 500
  return status === 429 || (isIdempotent && mayPass)
}

/** A body that nobody reads would hold its connection. */
export function discard({ body }: Response): void {
  body?.cancel?.().catch(() => {})
}
