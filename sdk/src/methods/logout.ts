import { failure } from '../errors.ts'
import { inBrowser } from '../runtime.ts'
import type { Stored } from '../session/stored.ts'
import type { CallOptions, Input, Result } from '../types.ts'
import type { Parts } from './parts.ts'

type Credentials = Pick<Stored, 'access_token' | 'refresh_token'>

/** Clears the session and tells the server. Neither waits for the other. */
export function logout(parts: Parts, input?: Input<'logout'>, options?: CallOptions) {
  const named = input?.refresh_token
  const outcome = endSession(parts, named, options)
  if (!named) parts.lastLogout = outcome
  return outcome
}

/** Ends the session whose refresh token is `named`, or else the client's own. */
async function endSession(
  parts: Parts,
  named: string | undefined,
  options: CallOptions | undefined,
): Promise<Result<undefined>> {
  const { store, usesCookie } = parts
  const isOwn = (session: Stored | undefined) => !named || named === session?.refresh_token

  // Both are queued now, so that nothing comes between them.
  const inspection = store.inspect()
  const clearing = store.clear(isOwn)

  async function tellServer(): Promise<Result<undefined>> {
    // The page may be gone before its storage answers, and the cookie needs nothing from there.
    if (usesCookie) {
      return endOnServer(parts, { access_token: store.heldToken(), refresh_token: named }, options)
    }
    const { session, saved, isFresh } = await inspection
    // After a logout that could not clear the storage, the session is only there.
    const known = session ?? saved
    if (!known && !named) return isFresh ? { data: undefined } : storageFailed()
    return endOnServer(parts, { ...known, refresh_token: named ?? known?.refresh_token }, options)
  }

  const [result, isCleared] = await Promise.all([tellServer(), clearing])
  return result.error || isCleared ? result : storageFailed()
}

const storageFailed = () =>
  failure('STORAGE_FAILED', 'This device may still be signed in. Try again.')

/** The request leaves at once and outlives the page, since apps navigate when a user signs out. */
export function endOnServer(
  { call, cookieTurns }: Parts,
  { access_token, refresh_token }: Credentials,
  options?: CallOptions,
): Promise<Result<undefined>> {
  const answer = call<undefined>(
    'logout',
    { refresh_token },
    {
      ...options,
      sendsToken: false,
      headers: { authorization: access_token && `Bearer ${access_token}` },
      // Next.js turns a server's request body into a stream, which `keepalive` refuses.
      keepalive: inBrowser(),
    },
  )
  // The answer clears the cookie, so a sign-in in another tab must wait for it.
  cookieTurns(() => answer)
  return answer
}
