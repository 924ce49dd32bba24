import type { Stored } from '../session/stored.ts'

const REMEMBERED_MS = 30_000
const MAX_UNPROVEN = 3

/** A refresh that a 401 caused, and that has not been seen to help. */
interface Unproven {
  endpoint: string
  /** The session whose token was refused. */
  refused: Stored
  at: number
}

/**
 * Every refresh changes the session, and an app may answer that by repeating the request that was
 * refused. So an endpoint whose 401 a refresh did not cure gets no other for a while.
 */
export function createRefreshAllowance() {
  let unproven: Unproven[] = []

  return {
    /** Whether this 401 may lead to a refresh, which then counts until it is given back. */
    take(endpoint: string, refused: Stored): boolean {
      const now = Date.now()
      unproven = unproven.filter(
        (entry) => entry.refused.id === refused.id && Math.abs(now - entry.at) < REMEMBERED_MS,
      )
      // Requests that were sent with one token share one refresh.
      if (unproven.some((entry) => entry.refused.access_token === refused.access_token)) return true
      // The cap is for endpoints with an id in their path.
      if (unproven.length >= MAX_UNPROVEN) return false
      if (unproven.some((entry) => entry.endpoint === endpoint)) return false

      unproven.push({ endpoint, refused, at: now })
      return true
    },

    /** The refresh helped, or never came about. */
    giveBack(refused: Stored): void {
      unproven = unproven.filter((entry) => entry.refused.access_token !== refused.access_token)
    },
  }
}
