import { ApiError } from '#openapi/runtime/api-error.ts'
import { lockAfterMs, normaliseCode } from '#openapi/runtime/codes.ts'
import { limits } from '#openapi/runtime/limits.ts'
import { details } from '#openapi/runtime/messages.ts'
import { findTotpStep } from '#openapi/runtime/totp.ts'
import type { Tx } from '../../../platform/db/database.ts'
import { later } from '../../../platform/db/queries.ts'
import { queueNotice } from '../../../platform/mail/queue.ts'
import type { Services } from '../../../platform/services.ts'
import { type Actor, audit } from '../../../records/audit.ts'
import {
  type Factor,
  findFactor,
  hashRecoveryCode,
  toSealedColumns,
  updateFactor,
} from '../../../records/second-factors.ts'
import { emailOf, type UserRow } from '../../../records/users.ts'

/**
 * Spends a code of the user's app or a recovery code, or resolves to a refusal. The caller holds
 * the user's lock, so guesses are judged one at a time, and commits either way, so that each counts.
 */
export async function spendFactorCode(
  services: Services,
  tx: Tx,
  actor: Actor,
  { user, factor }: Holder,
  typed: string,
): Promise<ApiError | undefined> {
  const now = services.now()
  if (!factor) return new ApiError('CODE_INVALID')
  if (factor.lockedUntil && factor.lockedUntil > now) {
    const retryAfterSeconds = (factor.lockedUntil.getTime() - now.getTime()) / 1000
    return new ApiError('ACCOUNT_LOCKED', { detail: details.codesLocked, retryAfterSeconds })
  }

  const step = findTotpStep(factor.secret, normaliseCode(typed), now.getTime())
  if (step !== undefined) {
    // A repeat is no guess, so a double click does not count towards the lock.
    if (step <= factor.lastStep) return new ApiError('CODE_INVALID')
    await updateFactor(tx, user.id, { lastStep: step, failures: 0 })
    return
  }

  const hash = hashRecoveryCode(typed)
  const recoveryHashes = factor.recoveryHashes.filter((unused) => unused !== hash)
  if (recoveryHashes.length < factor.recoveryHashes.length) {
    const sealed = toSealedColumns(services.secrets, { ...factor, recoveryHashes })
    await updateFactor(tx, user.id, { ...sealed, failures: 0 })
    const values = { left: String(recoveryHashes.length) }
    await queueNotice(services, tx, 'recoveryCodeUsed', emailOf(user), values)
    await audit(tx, actor, now, 'recovery_code.used', { userId: user.id, detail: values })
    return
  }

  await countFailure(services, tx, actor, user, factor.failures + 1)
  return new ApiError('CODE_INVALID')
}

interface Holder {
  user: UserRow
  factor: Factor | undefined
}

/** A user with their confirmed factor, if they have one. */
export async function holderOf({ secrets }: Services, tx: Tx, user: UserRow): Promise<Holder> {
  return { user, factor: user.hasSecondFactor ? await findFactor(tx, secrets, user.id) : undefined }
}

async function countFailure(
  services: Services,
  tx: Tx,
  actor: Actor,
  user: UserRow,
  failures: number,
) {
  const now = services.now()
  const userId = user.id
  const lockMs = lockAfterMs(failures, limits.secondFactorLock)
  await updateFactor(tx, userId, { failures, lockedUntil: lockMs > 0 ? later(now, lockMs) : null })
  await audit(tx, actor, now, 'second_factor.failed', { userId })
  if (lockMs === 0) return

  await audit(tx, actor, now, 'user.locked', { userId, detail: { scope: 'second_factor' } })
  if (user.hasSecondFactor) await queueNotice(services, tx, 'secondFactorLocked', emailOf(user))
}
