import { verifyAuthenticationResponse, verifyRegistrationResponse } from '@simplewebauthn/server'
import {
  decodeAttestationObject,
  decodeClientDataJSON,
  isoBase64URL,
  isoCBOR,
} from '@simplewebauthn/server/helpers'
import type { PasskeyAssertion, PasskeyRegistration } from '../generated/schemas.ts'
import { ApiError } from './api-error.ts'
import { PASSKEY_ALGORITHMS } from './passkey-options.ts'

// Each function throws PASSKEY_INVALID for an answer that does not hold. Its caller judges the
// challenge that comes back, and spends it.

/** WebAuthn's own limit on an id, and room for the largest RSA key. */
const MAX_ID_BYTES = 1023
const MAX_KEY_BYTES = 2048

export interface RelyingParty {
  id: string
  allowsOrigin(origin: string): boolean
}

/** What is kept of a passkey, in base64url. */
export interface StoredKey {
  credentialId: string
  publicKey: string
  userHandle: string
}

export function readRegistration(party: RelyingParty, { id, response }: PasskeyRegistration) {
  return refusingFaults(async () => {
    const expected = expectationsOf(party, response.clientDataJSON)
    const attestationObject = withoutAttestation(response.attestationObject)
    const { registrationInfo } = await verifyRegistrationResponse({
      ...expected,
      response: { ...envelopeOf(id), response: { ...response, attestationObject } },
      supportedAlgorithmIDs: PASSKEY_ALGORITHMS,
    })
    if (!registrationInfo) throw new Error('The registration was not verified.')

    const { credential, credentialDeviceType } = registrationInfo
    const idBytes = isoBase64URL.toBuffer(credential.id).length
    if (idBytes === 0 || idBytes > MAX_ID_BYTES || credential.publicKey.length > MAX_KEY_BYTES) {
      throw new Error('The credential has no id, or is too large.')
    }
    return {
      challenge: expected.expectedChallenge,
      credentialId: credential.id,
      publicKey: isoBase64URL.fromBuffer(credential.publicKey),
      counter: credential.counter,
      synced: credentialDeviceType === 'multiDevice',
    }
  })
}

export function readAssertion(party: RelyingParty, { response }: PasskeyAssertion, key: StoredKey) {
  return refusingFaults(async () => {
    const { userHandle, ...signed } = response
    // SimpleWebAuthn leaves this check to its caller.
    if (userHandle !== key.userHandle) throw new Error("The user handle is not this passkey's.")

    const expected = expectationsOf(party, response.clientDataJSON)
    const { verified, authenticationInfo } = await verifyAuthenticationResponse({
      ...expected,
      response: { ...envelopeOf(key.credentialId), response: signed },
      // With 0 the library leaves the counter alone, which `looksCloned` judges under the user's lock.
      credential: {
        id: key.credentialId,
        publicKey: isoBase64URL.toBuffer(key.publicKey),
        counter: 0,
      },
    })
    if (!verified) throw new Error('The signature is wrong.')
    return { challenge: expected.expectedChallenge, counter: authenticationInfo.newCounter }
  })
}

const envelopeOf = (id: string) =>
  ({ id, rawId: id, type: 'public-key', clientExtensionResults: {} }) as const

function expectationsOf(party: RelyingParty, clientDataJSON: string) {
  const { challenge, origin, crossOrigin } = decodeClientDataJSON(clientDataJSON)
  if (typeof challenge !== 'string') throw new Error('There is no challenge.')
  if (crossOrigin) throw new Error("The page was inside another site's frame.")
  if (typeof origin !== 'string' || !party.allowsOrigin(origin)) {
    throw new Error('The origin is not allowed.')
  }
  return {
    expectedChallenge: challenge,
    expectedOrigin: origin,
    expectedRPID: party.id,
    requireUserVerification: true,
  }
}

/** No maker's certificate is asked for, and checking one would fetch the URLs that it names. */
function withoutAttestation(attestationObject: string): string {
  const authData = decodeAttestationObject(isoBase64URL.toBuffer(attestationObject)).get('authData')
  const none = new Map<string, Parameters<typeof isoCBOR.encode>[0]>([
    ['fmt', 'none'],
    ['attStmt', new Map()],
    ['authData', authData],
  ])
  return isoBase64URL.fromBuffer(isoCBOR.encode(none))
}

async function refusingFaults<T>(read: () => Promise<T>): Promise<T> {
  try {
    return await read()
  } catch (cause) {
    throw Object.assign(new ApiError('PASSKEY_INVALID'), { cause })
  }
}
