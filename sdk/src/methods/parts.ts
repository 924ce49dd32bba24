import type { Refresher } from '../session/refresher.ts'
import type { Store } from '../session/store.ts'
import type { Call } from '../transport/call.ts'
import type { Turns } from '../waiting.ts'

/** What the methods of one client work with. */
export interface Parts {
  call: Call
  store: Store
  refresher: Refresher
  usesCookie: boolean
  /** A browser keeps whichever Set-Cookie arrives last, so the calls that set it take turns. */
  cookieTurns: Turns
  /** The latest call of `logout`. A sign-in that sees this change has been overtaken. */
  lastLogout?: Promise<unknown>
  /** What `reauthenticate` gave last. It is never stored, so a copy of the storage proves nothing. */
  proof?: string
}
