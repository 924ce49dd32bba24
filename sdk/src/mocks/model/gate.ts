import { type FirstFactor, hasSecondFactor } from '#openapi/runtime/amr.ts'
import { ApiError } from '#openapi/runtime/api-error.ts'
import { caps } from '#openapi/runtime/caps.ts'
import { limits } from '#openapi/runtime/limits.ts'
import { linkIfPossible } from './identities.ts'
import { newToken } from './random.ts'
import { startSession } from './sessions.ts'
import { removeWhere, type SessionRow, type UserRow, type Via } from './state.ts'
import { factorOf } from './users.ts'
import { audit, type World } from './world.ts'

/** Throws for a user who has proved who they are, and still gets no tokens. */
export function refuseAtGate({ settings }: World, user: UserRow): void {
  if (!user.active) throw new ApiError('ACCOUNT_INACTIVE')
  if (settings.requireVerifiedEmail && !user.emailVerified) throw new ApiError('EMAIL_NOT_VERIFIED')
}

/** The one way from an operation to a session. `amr` is all that the user has shown so far. */
export function passGate(
  world: World,
  user: UserRow,
  method: FirstFactor | 'passkey',
  amr: string[],
  via?: Via,
): SessionRow {
  // The callback has asked all of this of a real code, and `mock.signIn` may seed anyone active.
  if (method !== 'provider' || !user.active) refuseAtGate(world, user)
  if (factorOf(user) && method !== 'passkey' && !hasSecondFactor(amr)) {
    throw askForSecondFactor(world, user, method, via)
  }
  if (via?.pending) linkIfPossible(world, user, via.pending)
  if (method !== 'registration') {
    user.lastLogin = world.now
    audit(world, 'login.succeeded', {
      userId: user.id,
      detail: { method: via?.provider ?? method },
    })
  }
  return startSession(world, user, amr)
}

function askForSecondFactor(
  { state, now }: World,
  user: UserRow,
  method: FirstFactor,
  via: Via | undefined,
): ApiError {
  const own = state.challenges.filter(({ userId }) => userId === user.id)
  if (own.length >= caps.challengesPerUser) removeWhere(state.challenges, (row) => row === own[0])
  const token = newToken()
  state.challenges.push({
    token,
    userId: user.id,
    method,
    via,
    expiresAt: now + limits.challengeMs,
  })
  const methods = factorOf(user)?.recoveryCodes.length ? ['totp', 'recovery_code'] : ['totp']
  return new ApiError('SECOND_FACTOR_REQUIRED', { challenge: token, methods })
}
