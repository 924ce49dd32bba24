import { NewPassword } from '#openapi/generated/schemas.ts'
import { ApiError } from '#openapi/runtime/api-error.ts'
import { checkNewPassword } from '#openapi/runtime/password-policy.ts'
import type { Tx } from '../platform/db/database.ts'
import type { Services } from '../platform/services.ts'
import { type Guess, settleRightGuesses, settleWrongGuess } from './lockout.ts'

/** Throws VALIDATION_ERROR, naming `field`, for a password that may not be chosen. */
export function refuseWeakPassword(password: string, field: string): void {
  checkNewPassword(NewPassword, password, field)
}

/**
 * The one way to test a password, so that every wrong one counts towards the lockout. The caller
 * must run `settle` before it acts on the result, or shows that the password was right.
 */
export async function checkPassword(
  { transaction, hasher, now }: Services,
  who: Omit<Guess, 'now'>,
  storedHash: string | null | undefined,
  password: string,
) {
  const guess = () => ({ ...who, now: now() })
  const { matches, outdated } = await hasher.verify(storedHash, password)
  if (!matches) {
    await transaction((tx) => settleWrongGuess(tx, guess()))
    throw new ApiError('INVALID_CREDENTIALS')
  }
  return { outdated, settle: (tx: Tx) => settleRightGuesses(tx, [guess()]) }
}
