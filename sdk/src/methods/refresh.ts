import { failure } from '../errors.ts'
import { newSignIn, toSession } from '../session/stored.ts'
import type { Input, Result, Session } from '../types.ts'
import type { Parts } from './parts.ts'

/** Rotates now. A refresh token that is not the session's becomes the session first. */
export async function refresh(
  { store, refresher }: Parts,
  input: Input<'refresh'> | undefined,
): Promise<Result<Session>> {
  const refresh_token = input?.refresh_token
  const seen = refresh_token
    ? await store.update((current) =>
        current?.refresh_token === refresh_token ? current : { ...newSignIn(), refresh_token },
      )
    : await store.readOrPresume()

  const { session, error } = seen ? await refresher.renew(seen) : {}
  if (error) return { error }
  const data = toSession(session)
  return data ? { data } : failure('NOT_AUTHENTICATED', 'You are not signed in.')
}
