import type { PasskeyAssertion, PasskeyRegistration } from '#openapi/generated/schemas.ts'
import { ApiError } from '#openapi/runtime/api-error.ts'
import { findPasskey, type PasskeyAnswer } from './model/passkeys.ts'
import { findById } from './model/world.ts'
import type { Input } from './read-input.ts'
import { isAllowedOrigin } from './settings.ts'
import type { Store } from './store.ts'

type Credential = PasskeyRegistration | PasskeyAssertion

const isRegistration = (credential: Credential): credential is PasskeyRegistration =>
  'attestationObject' in credential.response

/** Verifies the WebAuthn answer in a request. Undefined if there is none, or it does not hold. */
export async function readPasskeyAnswer(
  store: Store,
  { valid }: Input,
): Promise<PasskeyAnswer | undefined> {
  if (valid instanceof ApiError) return undefined
  const credential = (valid.credential ?? valid.passkey) as Credential | undefined
  if (!credential) return undefined

  const { settings, key } = store.update((world) => {
    const passkey = findPasskey(world, credential.id)
    const owner = passkey && findById(world.state.users, passkey.userId)
    return { ...world, key: owner && { ...passkey, userHandle: owner.passkeyHandle } }
  })
  const party = {
    id: settings.passkeyRpId ?? '',
    allowsOrigin: (origin: string) => isAllowedOrigin(settings, origin),
  }

  // The library is large, and most tests never need it.
  const { readAssertion, readRegistration } = await import('#openapi/runtime/webauthn.ts')
  try {
    if (isRegistration(credential)) return await readRegistration(party, credential)
    return key && { ...key, ...(await readAssertion(party, credential, key)) }
  } catch (error) {
    if (error instanceof ApiError) return undefined
    throw error
  }
}
