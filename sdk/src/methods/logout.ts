import { failure } from '../errors.ts'
import type { Stored } from '../session/stored.ts'
import type { CallOptions, Input, Result } from '../types.ts'
import type { Parts } from './parts.ts'

type Credentials = Pick<Stored, 'access_token' | 'refresh_token'>

/** Clears the session and tells the server. Neither waits for the other. */
export async function logout(
  parts: Parts,
  input: Input<'logout'> | undefined,
  options: CallOptions | undefined,
): Promise<Result<undefined>> {
  const { store, usesCookie } = parts
  const named = input?.refresh_token
  const isOwn = (session: Stored | undefined) => !named || named === session?.refresh_token
  if (!named) parts.logouts++

  // Both are queued now, so that nothing comes between them.
  const inspection = store.inspect()
  const clearing = store.clear(isOwn)

  const { session, saved, isFresh } = await inspection
  // After a logout that could not clear the storage, the session is only there.
  const known = session ?? saved ?? undefined
  const credentials = { ...known, refresh_token: named ?? known?.refresh_token }
  const hasTarget = Boolean(known || named) || usesCookie
  const result = hasTarget ? await endOnServer(parts, credentials, options) : { data: undefined }
  const isCleared = await clearing

  if (result.error) return result
  if (isCleared && (hasTarget || isFresh)) return result
  return failure('STORAGE_FAILED', 'This device may still be signed in. Try again.')
}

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
      keepalive: true,
    },
  )
  // The answer clears the cookie, so the next sign-in must wait for it.
  cookieTurns(() => answer)
  return answer
}
