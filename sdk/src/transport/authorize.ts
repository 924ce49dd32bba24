import type { Refresher } from '../session/refresher.ts'
import type { Outgoing } from './outgoing.ts'
import { createRefreshAllowance } from './refresh-allowance.ts'
import { discard } from './retry.ts'

interface Sender {
  sendAs(accessToken: string | undefined): Promise<Response>
  /** Whether this 401 may be about the token. */
  isRefusal(response: Response): boolean | Promise<boolean>
  isIdempotent: boolean
}

/** Sends with the access token. If that is refused, refreshes and sends once more. */
export function createAuthorizer(refresher: Refresher) {
  const allowance = createRefreshAllowance()

  return async ({ request, canResend }: Outgoing, { sendAs, isRefusal, isIdempotent }: Sender) => {
    const session = await refresher.forCall()
    const response = await sendAs(session?.access_token)
    if (!session || response.status !== 401 || !(await isRefusal(response))) return response

    const endpoint = `${request.method} ${request.url.split('?')[0]}`
    if (!allowance.take(endpoint, session)) return response

    try {
      // Even if this request cannot be sent again, the caller's next should find a new token.
      const renewed = await refresher.replace(session)
      // A form's POST is carried out, and then redirected.
      const mayBeDone = response.redirected && !isIdempotent
      if (!renewed || !canResend || mayBeDone) return response

      discard(response)
      const second = await sendAs(renewed.access_token)
      if (second.status !== 401) allowance.giveBack(session)
      return second
    } catch (thrown) {
      discard(response)
      // An effect that runs again aborts its last request, so an abort may be part of a loop.
      if (!request.signal?.aborted) allowance.giveBack(session)
      throw thrown
    }
  }
}
