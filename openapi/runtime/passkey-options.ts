import type { PasskeyCreationOptions, PasskeyRequestOptions } from '../generated/schemas.ts'
import { limits } from './limits.ts'

/** ES256, EdDSA and RS256, by their COSE numbers. */
export const PASSKEY_ALGORITHMS = [-7, -8, -257]

export const DEFAULT_PASSKEY_NAME = 'Passkey'

type Creation = Pick<PasskeyCreationOptions, 'challenge' | 'rp' | 'user'>

/** `existingIds` keep an authenticator from making a second passkey for the same user. */
export function creationOptions(creation: Creation, existingIds: string[]): PasskeyCreationOptions {
  return {
    ...creation,
    pubKeyCredParams: PASSKEY_ALGORITHMS.map((alg) => ({ type: 'public-key', alg })),
    timeout: limits.passkeyChallengeMs,
    excludeCredentials: existingIds.map((id) => ({ type: 'public-key', id })),
    authenticatorSelection: {
      residentKey: 'required',
      requireResidentKey: true,
      userVerification: 'required',
    },
    attestation: 'none',
  }
}

/** They name no credential, so they tell nothing of any account. */
export function requestOptions(challenge: string, rpId: string): PasskeyRequestOptions {
  return { challenge, rpId, timeout: limits.passkeyChallengeMs, userVerification: 'required' }
}

/** Only a passkey on a single device keeps a counter that must rise, and then only if it has one. */
export function looksCloned(
  stored: { counter: number; synced: boolean },
  counter: number,
): boolean {
  return !stored.synced && stored.counter > 0 && counter <= stored.counter
}
