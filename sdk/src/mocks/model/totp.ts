import { ApiError } from '#openapi/runtime/api-error.ts'
import { lockAfterMs, normaliseCode } from '#openapi/runtime/codes.ts'
import { limits } from '#openapi/runtime/limits.ts'
import { details } from '#openapi/runtime/messages.ts'
import { findTotpStep } from '#openapi/runtime/totp.ts'
import { sendNotice } from './mail.ts'
import { removeWhere, type TotpRow, type UserRow } from './state.ts'
import { factorOf } from './users.ts'
import { audit, type World } from './world.ts'

export const newTotp = ({ now }: World, secret: string, sessionId: string | null): TotpRow => ({
  secret,
  recoveryCodes: [],
  enrollingSessionId: sessionId,
  lastStep: 0,
  failures: 0,
  lockedUntil: 0,
  createdAt: now,
})

/** Spends a code of the user's app or a recovery code. It throws for any other, and counts it. */
export function spendFactorCode(world: World, user: UserRow, totp: TotpRow, typed: string): void {
  const { now } = world
  if (totp.lockedUntil > now) {
    const retryAfterSeconds = (totp.lockedUntil - now) / 1000
    throw new ApiError('ACCOUNT_LOCKED', { detail: details.codesLocked, retryAfterSeconds })
  }

  const code = normaliseCode(typed)
  const step = findTotpStep(totp.secret, code, now)
  const isTyped = (unused: string) => normaliseCode(unused) === code
  if (step !== undefined) {
    if (step <= totp.lastStep) throw new ApiError('CODE_INVALID')
    totp.lastStep = step
  } else if (totp.recoveryCodes.some(isTyped)) {
    removeWhere(totp.recoveryCodes, isTyped)
    sendNotice(world, 'recoveryCodeUsed', user.email)
    const detail = { left: String(totp.recoveryCodes.length) }
    audit(world, 'recovery_code.used', { userId: user.id, detail })
  } else {
    countFailure(world, user, totp)
    throw new ApiError('CODE_INVALID')
  }
  totp.failures = 0
}

function countFailure(world: World, user: UserRow, totp: TotpRow): void {
  const lockMs = lockAfterMs(++totp.failures, limits.secondFactorLock)
  audit(world, 'second_factor.failed', { userId: user.id })
  if (lockMs === 0) return

  totp.lockedUntil = world.now + lockMs
  audit(world, 'user.locked', { userId: user.id, detail: { scope: 'second_factor' } })
  if (factorOf(user)) sendNotice(world, 'secondFactorLocked', user.email)
}
