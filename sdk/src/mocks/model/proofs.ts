import { hasSecondFactor } from '#openapi/runtime/amr.ts'
import { ApiError, invalidField } from '#openapi/runtime/api-error.ts'
import { ADMIN_ROLE, limits } from '#openapi/runtime/limits.ts'
import { counter, secondsLeft } from './counters.ts'
import { passkeysOf } from './passkeys.ts'
import { checkPassword } from './passwords.ts'
import { newToken } from './random.ts'
import type { SessionRow, UserRow } from './state.ts'
import { factorOf } from './users.ts'
import type { World } from './world.ts'

interface Caller extends World {
  user: UserRow
  session: SessionRow
  proof: string | undefined
}

export function issueProof({ state, now, session }: Caller): string {
  const token = newToken()
  state.proofs.push({ token, sessionId: session.id, expiresAt: now + limits.proofMs })
  return token
}

/** Where a code does not sign in, it must not stand in for a password either. */
export const mayProveByEmailCode = ({ settings }: World, user: UserRow) =>
  settings.emailCode || user.password === null

export function requireProof(caller: Caller): void {
  const { state, settings, user, session, proof } = caller
  const hasProof = state.proofs.some((row) => row.token === proof && row.sessionId === session.id)
  const hasPasskey = settings.passkeyRpId !== null && passkeysOf(caller, user).length > 0
  const isGuarded = settings.adminSecondFactor && user.roleIds.includes(ADMIN_ROLE.id)
  const needsPasskey = isGuarded && hasPasskey && !factorOf(user)
  if (hasProof && (!needsPasskey || hasSecondFactor(session.amr))) return

  const methods = []
  if (!needsPasskey && user.password !== null) methods.push('password')
  if (!needsPasskey && mayProveByEmailCode(caller, user)) methods.push('email_code')
  if (hasPasskey) methods.push('passkey')
  throw new ApiError('REAUTHENTICATION_REQUIRED', { methods })
}

/** Has a signed-in user prove themselves: by password, or else by a recent sign-in or proof. */
export function demandProof(caller: Caller, password: string | undefined, field: string): void {
  refuseFlood(caller)
  if (caller.user.password !== null) {
    if (password === undefined) throw invalidField(field, 'is required')
    checkPassword(caller, caller.user.email.key, password)
  } else if (caller.now - caller.session.createdAt > limits.recentSignInMs) {
    requireProof(caller)
  }
}

export function refuseFlood(caller: Caller): void {
  const quota = caller.settings.rateLimits.credentials
  for (const who of quota ? [caller.user.id, caller.client.network] : []) {
    const proofs = counter(caller, `proofs ${who}`, 60_000)
    if (++proofs.count > quota) {
      throw new ApiError('RATE_LIMITED', { retryAfterSeconds: secondsLeft(caller, proofs) })
    }
  }
}
