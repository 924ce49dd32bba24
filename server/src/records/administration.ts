import { beyondServiceKey } from '#openapi/runtime/service-keys.ts'
import type { Tx } from '../platform/db/database.ts'
import type { Services } from '../platform/services.ts'
import { type Options, withAuthority } from './authority.ts'
import type { Administrator } from './caller.ts'
import { holdsAdminRole } from './roles.ts'
import { confirmKey } from './service-keys.ts'
import { lockUserRow } from './users.ts'

/** Fewer than a pool's connections, so that a busy backend leaves some for sign-ins. */
const KEY_CHANGES_AT_ONCE = 4

/** `first` is for the lock on administrators, whom a service key cannot change, so it runs only for a person. */
interface AdminOptions extends Pick<Options, 'first' | 'onlyEnds'> {
  /** The user whom `work` changes, or whose roles or memberships. A service key may not, if they are an administrator. */
  userId?: string
}

/** `withAuthority` for the admin API, which a service key may call too. */
export function asAdministrator<T>(
  services: Services,
  admin: Administrator,
  work: (tx: Tx) => Promise<T>,
  { userId, ...options }: AdminOptions = {},
): Promise<T> {
  if (!admin.serviceKey) return withAuthority(services, admin, work, options)
  const keyId = admin.serviceKey.id

  async function workThenConfirm(tx: Tx): Promise<T> {
    if (userId) {
      await lockUserRow(tx, userId)
      if (await holdsAdminRole(tx, userId)) throw beyondServiceKey()
    }
    const result = await work(tx)
    // Last, so that the key's changes wait for each other only while they commit.
    tx.beforeCommit('confirm the key', () => confirmKey(tx, services.now(), keyId))
    return result
  }
  const run = () => services.transaction(workThenConfirm)
  return services.rateLimiter.inTurn(`service key ${keyId}`, run, KEY_CHANGES_AT_ONCE)
}
