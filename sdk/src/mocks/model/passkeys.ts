import type { Passkey } from '#openapi/generated/schemas.ts'
import { ApiError } from '#openapi/runtime/api-error.ts'
import { limits } from '#openapi/runtime/limits.ts'
import { details } from '#openapi/runtime/messages.ts'
import { looksCloned } from '#openapi/runtime/passkey-options.ts'
import { newToken } from './random.ts'
import { type PasskeyRow, removeWhere, type UserRow } from './state.ts'
import { toTime, type World } from './world.ts'

/** What an authenticator has signed, once the signature is checked. */
export type PasskeyAnswer = Pick<
  PasskeyRow,
  'credentialId' | 'publicKey' | 'counter' | 'synced'
> & {
  challenge: string
}

export const passkeysOf = ({ state }: World, user: UserRow) =>
  state.passkeys.filter(({ userId }) => userId === user.id)

export const findPasskey = ({ state }: World, credentialId: string | undefined) =>
  state.passkeys.find((passkey) => passkey.credentialId === credentialId)

export function requireRpId({ settings }: World): string {
  if (!settings.passkeyRpId) throw new ApiError('NOT_CONFIGURED', { detail: details.passkeysOff })
  return settings.passkeyRpId
}

export function createChallenge({ state, now }: World, sessionId: string | null): string {
  const token = newToken()
  state.passkeyChallenges.push({ token, sessionId, expiresAt: now + limits.passkeyChallengeMs })
  return token
}

export function spendChallenge({ state }: World, token: string, sessionId: string | null): void {
  const issued = state.passkeyChallenges.find((challenge) => challenge.token === token)
  if (issued?.sessionId !== sessionId) throw new ApiError('PASSKEY_INVALID')
  removeWhere(state.passkeyChallenges, (challenge) => challenge === issued)
}

/** The passkey that gave an answer to startPasskeyLogin. With a `user`, it must be theirs. */
export function redeemAnswer(world: World, answer: PasskeyAnswer | undefined, user?: UserRow) {
  requireRpId(world)
  const passkey = findPasskey(world, answer?.credentialId)
  if (!answer || !passkey || looksCloned(passkey, answer.counter)) {
    throw new ApiError('PASSKEY_INVALID')
  }
  if (user && passkey.userId !== user.id) throw new ApiError('PASSKEY_INVALID')
  spendChallenge(world, answer.challenge, null)
  return Object.assign(passkey, { counter: answer.counter, lastUsedAt: world.now })
}

export const toPasskey = ({ id, name, synced, createdAt, lastUsedAt }: PasskeyRow): Passkey => ({
  id,
  name,
  synced,
  created_at: toTime(createdAt),
  last_used_at: lastUsedAt === null ? null : toTime(lastUsedAt),
})
