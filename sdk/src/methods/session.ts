import { CallFailed, failure } from '../errors.ts'
import type { Listener } from '../session/listeners.ts'
import { isUsable, receive, toSession } from '../session/stored.ts'
import type { Session, Tokens } from '../types.ts'
import type { Parts } from './parts.ts'

export interface SessionMethods {
  /** Null when signed out. It asks the server only to restore a cookie session after a reload. */
  getSession(): Promise<Session | null>
  /**
   * A token that is good to send, refreshed if need be; null when signed out. It rejects with a
   * TypeError when the token has expired and cannot be refreshed now.
   */
  getAccessToken(): Promise<string | null>
  /** Adopts tokens that were obtained elsewhere. Null forgets the session without ending it. */
  setSession(tokens: Tokens | null): Promise<void>
  /** Calls `listener` after each sign-in, refresh and sign-out, in any tab. Returns how to stop. */
  subscribe(listener: Listener): () => void
}

export function createSessionMethods(
  { store, refresher }: Parts,
  mayRefresh: boolean,
): SessionMethods {
  return {
    subscribe: store.subscribe,

    async getSession() {
      const stored = await (mayRefresh ? store.readOrPresume() : store.read())
      if (!stored || stored.access_token) return toSession(stored)
      await refresher.renew(stored)
      return toSession(await store.read())
    },

    async getAccessToken() {
      await refresher.forCall()
      const stored = await store.read()
      if (stored && !mayRefresh && !isUsable({ ...stored, stale: undefined }, 0)) {
        throw new CallFailed(failure('TOKEN_EXPIRED', 'The token has expired.').error)
      }
      return stored?.access_token ?? null
    },

    async setSession(tokens) {
      if (tokens === null) await store.clear()
      else if (tokens?.access_token) await store.update(() => receive(tokens))
      else throw new TypeError('access_token is required.')
    },
  }
}
