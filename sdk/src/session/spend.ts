import { CallFailed, errorOfException, failure, unexpected } from '../errors.ts'
import type { Call } from '../transport/call.ts'
import type { AuthClientOptions, Result, Tokens } from '../types.ts'
import type { Spend } from './refresher.ts'
import type { Store } from './store.ts'
import { areComplete, type Stored } from './stored.ts'

/** Exchanges a session's refresh token, unless sending it could be taken for theft. */
export function createSpend(options: AuthClientOptions, store: Store, call: Call): Spend {
  const isSharedByProcesses = Boolean(options.storage?.lock)

  /** The token and key to send now. */
  async function credentialsOf(session: Stored): Promise<Stored> {
    const { session: current, saved, isFresh } = await store.inspect()
    if (current?.key !== session.key) {
      throw new CallFailed(
        failure('REFRESH_SUPERSEDED', 'The session has changed. Try again.').error,
      )
    }
    const isSaved = saved?.id === session.id
    const isPresumedCookie = !session.claims && !session.refresh_token
    if (!isFresh && isSharedByProcesses && (isSaved || isPresumedCookie)) {
      throw new CallFailed(failure('STORAGE_FAILED', 'The saved session could not be read.').error)
    }
    // A token that could not be saved is never spent, or the saved one would become a thief's.
    // The saved pair gets the same successor again, with a new access token.
    return isSaved ? saved : session
  }

  async function spend(session: Stored): Promise<Result<Tokens>> {
    const credentials = await credentialsOf(session)
    const result = await call<Tokens>(
      'refresh',
      { refresh_token: credentials.refresh_token },
      {
        headers: { 'idempotency-key': credentials.key },
        isIdempotent: true,
        beforeAttempt: () => credentialsOf(session),
      },
    )
    if (result.error || areComplete(result.data, options.transport === 'cookie')) return result
    return unexpected(200)
  }

  return (session) => spend(session).catch((thrown) => ({ error: errorOfException(thrown) }))
}
