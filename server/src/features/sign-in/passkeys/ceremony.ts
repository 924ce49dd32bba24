import { ApiError } from '#openapi/runtime/api-error.ts'
import { limits } from '#openapi/runtime/limits.ts'
import { details } from '#openapi/runtime/messages.ts'
import type { RelyingParty } from '#openapi/runtime/webauthn.ts'
import { type Config, isAllowedOrigin } from '../../../platform/config/config.ts'
import type { Tx } from '../../../platform/db/database.ts'
import { isFirstUse } from '../../../platform/limits/counters.ts'
import type { Services } from '../../../platform/services.ts'
import { randomToken } from '../../../platform/tokens/random.ts'

// A challenge is sealed and not stored, so asking for options writes nothing. Only one that an
// authenticator has answered is recorded, as spent.

interface Challenge {
  nonce: string
  /** The session that may add a passkey with it. Null for a sign-in. */
  sessionId: string | null
  expiresAtMs: number
}

export function relyingPartyOf(config: Config): RelyingParty {
  const id = config.passkeyRpId
  if (!id) throw new ApiError('NOT_CONFIGURED', { detail: details.passkeysOff })
  return { id, allowsOrigin: (origin) => isAllowedOrigin(config, origin) }
}

export function createChallenge({ secrets, now }: Services, sessionId: string | null): string {
  const expiresAtMs = now().getTime() + limits.passkeyChallengeMs
  const challenge: Challenge = { nonce: randomToken(), sessionId, expiresAtMs }
  return Buffer.from(secrets.seal('passkey-challenge', challenge)).toString('base64url')
}

export async function spendChallenge(
  { secrets, now }: Services,
  tx: Tx,
  encoded: string,
  sessionId: string | null,
): Promise<void> {
  const sealed = Buffer.from(encoded, 'base64url').toString()
  const challenge = secrets.open<Challenge>('passkey-challenge', sealed)
  if (challenge?.sessionId !== sessionId || challenge.expiresAtMs <= now().getTime()) {
    throw new ApiError('PASSKEY_INVALID')
  }
  const isFresh = await isFirstUse(tx, now(), challenge.nonce, limits.passkeyChallengeMs)
  if (!isFresh) throw new ApiError('PASSKEY_INVALID')
}

/** On first use only: the library takes some 25 MB, and adds to the process's global `Reflect`. */
const loadWebAuthn = () => import('#openapi/runtime/webauthn.ts')

/** The caller is told no more than PASSKEY_INVALID, but an operator needs to know of a wrong origin. */
export async function verifying<T>(
  { log }: Services,
  read: (webauthn: Awaited<ReturnType<typeof loadWebAuthn>>) => Promise<T>,
): Promise<T> {
  return read(await loadWebAuthn()).catch((error: Error) => {
    // The libraries quote parts of the answer, which is a stranger's text.
    const words = error.cause instanceof Error ? error.cause.message : undefined
    log.info({ reason: words?.replace(/".*/s, '…').slice(0, 100) }, 'A passkey was refused')
    throw error
  })
}
