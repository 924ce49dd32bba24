import { ApiError } from '#openapi/runtime/api-error.ts'
import type { Tx } from '../platform/db/database.ts'
import type { Services } from '../platform/services.ts'
import { type Guess, settleRightGuess, settleWrongGuess } from './lockout.ts'
import { forAccount } from './turns.ts'
import type { UserRow } from './users.ts'

/**
 * The one way to test a password, so that every wrong one counts towards the lockout. The caller
 * must run `settle` before it acts on the result, or shows that the password was right.
 */
export async function checkPassword(services: Services, guess: Guess, password: string) {
  const { user } = guess
  const { matches, outdated } = await services.hasher.verify(user?.passwordHash, password)
  if (!matches || !user) {
    await forAccount(services, guess, (tx) => settleWrongGuess(services, tx, guess))
    throw new ApiError('INVALID_CREDENTIALS')
  }

  return {
    user,
    outdated,
    /** Takes the user as they are under their lock. */
    async settle(tx: Tx, locked: UserRow): Promise<void> {
      await settleRightGuess(tx, services.now(), guess)
      requireSamePassword(user, locked)
    },
  }
}

/** A change or a reset may have come between the check of a password and its use. */
export function requireSamePassword(checked: UserRow, locked: UserRow): void {
  if (locked.passwordVersion !== checked.passwordVersion) throw new ApiError('INVALID_CREDENTIALS')
}
