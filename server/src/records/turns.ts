import type { Tx } from '../platform/db/database.ts'
import type { Services } from '../platform/services.ts'

// An account's transactions wait for each other at its row. Waiting there, each would hold a
// connection, and one account could hold the whole pool. So they wait in the process instead.

/** An account is named by its address, which is known even where the account is not. */
interface Named {
  emailKey: string
}

/** Neither of the last two waits behind changes, with which a thief could fill that lane. */
type Lane = 'change' | 'end' | 'refresh'

/** A transaction that touches one account. Never call it from inside another. */
export function forAccount<T>(
  services: Services,
  account: Named,
  work: (tx: Tx) => Promise<T>,
  lane: Lane = 'change',
): Promise<T> {
  return services.rateLimiter.inTurn(`${lane} ${account.emailKey}`, () =>
    services.transaction(work),
  )
}
