import { ApiError } from '#openapi/runtime/api-error.ts'
import { limits } from '#openapi/runtime/limits.ts'
import { details } from '#openapi/runtime/messages.ts'
import type { RelyingParty } from '#openapi/runtime/webauthn.ts'
import { type Config, isAllowedOrigin } from '../../../platform/config/config.ts'
import type { Tx } from '../../../platform/db/database.ts'
import type { Services } from '../../../platform/services.ts'
import { singleUse } from '../../../records/single-use.ts'

interface Challenge {
  /** The session that may add a passkey with it. Null for a sign-in. */
  sessionId: string | null
}

const challenges = singleUse<Challenge>('passkey-challenge', limits.passkeyChallengeMs)

export function relyingPartyOf(config: Config): RelyingParty {
  const id = config.passkeyRpId
  if (!id) throw new ApiError('NOT_CONFIGURED', { detail: details.passkeysOff })
  return { id, allowsOrigin: (origin) => isAllowedOrigin(config, origin) }
}

export function createChallenge(services: Services, sessionId: string | null): string {
  return Buffer.from(challenges.issue(services, { sessionId })).toString('base64url')
}

export async function spendChallenge(
  services: Services,
  tx: Tx,
  encoded: string,
  sessionId: string | null,
): Promise<void> {
  const challenge = await challenges.spend(
    services,
    tx,
    Buffer.from(encoded, 'base64url').toString(),
  )
  if (challenge?.sessionId !== sessionId) throw new ApiError('PASSKEY_INVALID')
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
