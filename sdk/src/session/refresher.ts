import { CallFailed, failure, isProblem } from '../errors.ts'
import type { AuthError, Result, Tokens } from '../types.ts'
import type { Turns } from '../waiting.ts'
import type { Store } from './store.ts'
import { isUsable, receive, type Stored } from './stored.ts'

/** How often a refresh starts over because the storage moved on while it was under way. */
const MAX_ROUNDS = 3

export type Spend = (session: Stored) => Promise<Result<Tokens>>

interface Renewal {
  /** The same sign-in with a newer token. Missing after a failure or once that sign-in has ended. */
  session?: Stored
  error?: AuthError
}

export interface Refresher {
  /** Gets a token newer than `seen`'s, from the storage if another caller or tab was faster. */
  renew(seen: Stored): Promise<Renewal>
  /** As `renew`, but it throws as `fetch` does if Keyturn gave no verdict. */
  replace(seen: Stored): Promise<Stored | undefined>
  /** The session to make a call with. If it ends meanwhile, the call keeps its old token. */
  forCall(): Promise<Stored | undefined>
}

/** For a client that could not save the next token. */
export const neverRefresh = (store: Store): Refresher => ({
  renew: async () => failure('REFRESH_DISABLED', 'This client was made with refresh: false.'),
  replace: async () => undefined,
  forCall: store.read,
})

export function createRefresher(
  store: Store,
  lock: Turns,
  spend: Spend,
  usesCookie: boolean,
): Refresher {
  const underWay = new Map<string, Promise<Renewal>>()

  async function rotate(seen: Stored): Promise<Renewal> {
    for (let round = 0; ; round++) {
      const session = await store.read()
      if (!session || (seen.claims && session.id !== seen.id)) return {}
      const isRenewed = session.access_token !== seen.access_token && isUsable(session)
      if (isRenewed || round === MAX_ROUNDS) return { session }

      const { data, error } = await spend(session)
      if (!error) await store.update((current) => withTokens(current, session, data, usesCookie))
      else if (await settleFailure(session, error)) return { error }
    }
  }

  /** Resolves to whether the failure still matters, as it does not once the session has moved on. */
  async function settleFailure(spent: Stored, error: AuthError): Promise<boolean> {
    let isLatest = false
    await store.update((current) => {
      isLatest = current?.key === spent.key
      return isLatest && isRefusal(error) ? undefined : current
    })
    return isLatest
  }

  function renew(seen: Stored): Promise<Renewal> {
    const renewal =
      underWay.get(seen.key) ?? lock(() => rotate(seen)).finally(() => underWay.delete(seen.key))
    underWay.set(seen.key, renewal)
    return renewal
  }

  async function replace(seen: Stored): Promise<Stored | undefined> {
    const { session, error } = await renew(seen)
    if (error && !isRefusal(error)) throw new CallFailed(error)
    return session
  }

  async function forCall(): Promise<Stored | undefined> {
    const seen = await store.readOrPresume()
    if (!seen || isUsable(seen)) return seen
    try {
      return (await replace(seen)) ?? seen
    } catch (thrown) {
      const hasTimeLeft = isUsable(seen, 0)
      if (hasTimeLeft) return seen
      throw thrown
    }
  }

  return { renew, replace, forCall }
}

const isRefusal = (error: AuthError) => error.status === 401 && isProblem(error)

/** What the session becomes when `tokens` arrive for `spent`, by which time it is `current`. */
function withTokens(
  current: Stored | undefined,
  spent: Stored,
  tokens: Tokens,
  usesCookie: boolean,
): Stored | undefined {
  if (current?.id !== spent.id) return current
  const wasOvertaken = current.key !== spent.key
  // With the cookie transport, the faster tab's access token is not in the storage.
  if (wasOvertaken && !usesCookie) return current

  const next = receive(tokens)
  // Whoever signed in last owns the cookie, so it can answer for another session.
  const isSameSignIn = !current.claims || current.claims.sid === next.claims?.sid
  return {
    ...next,
    id: isSameSignIn ? current.id : next.id,
    key: wasOvertaken ? current.key : next.key,
    // A change that was made during the refresh may be missing from these claims.
    stale: current.stale === spent.stale ? undefined : current.stale,
  }
}
