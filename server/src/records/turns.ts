import type { Tx } from '../platform/db/database.ts'
import type { Services } from '../platform/services.ts'

// An account's transactions wait for each other at its row. Waiting there, each would hold a
// connection, and one account could hold the whole pool. So they wait in the process instead.
// The same goes for an organization's.

/** An account is named by its address, which is known even where the account is not. */
interface Named {
  emailKey: string
}

/** A thief with a session can fill the first. Sign-outs, refreshes and mail links do not wait behind it. */
type Lane = 'change' | 'end' | 'refresh' | 'link'

/** Two, so that a member whose own row is locked does not hold up the others. */
const MEMBERS_AT_ONCE = 2

/** Runs `task` after the account's earlier ones in that lane. Never call it from inside a transaction. */
export function inAccountTurn<T>(
  { rateLimiter }: Services,
  account: Named,
  lane: Lane,
  task: () => Promise<T>,
): Promise<T> {
  return rateLimiter.inTurn(`${lane} ${account.emailKey}`, task)
}

/** A transaction that touches one account, and perhaps one organization. Never call it from inside another. */
export function forAccount<T>(
  services: Services,
  account: Named,
  work: (tx: Tx) => Promise<T>,
  lane: Lane = 'change',
  organizationId?: string,
): Promise<T> {
  const run = () => services.transaction(work)
  const runAsMember = () =>
    services.rateLimiter.inTurn(`organization ${organizationId}`, run, MEMBERS_AT_ONCE)
  return inAccountTurn(services, account, lane, organizationId ? runAsMember : run)
}
