import type { Schemas } from '../../types.ts'
import { randomBytes, toBase64url } from '../model/random.ts'
import { pageOrigin } from '../settings.ts'
import { ensureWebCrypto } from '../web-crypto.ts'
import { install } from './install.ts'

export interface AuthenticatorOptions {
  /** Where the page is. By default the page's own origin, or else the RP ID's on https. */
  origin?: string
  /** Default true. With false its passkeys are bound to one device, and count their uses. */
  synced?: boolean
  /** Default true. With false it asks for no PIN or fingerprint, which Keyturn refuses. */
  verifiesUser?: boolean
}

/** Stands in for a phone or a security key. Like a browser, it rejects with a DOMException. */
export interface Authenticator {
  /** Answers `startPasskey` with the `credential` for `createPasskey`. */
  create(options: Schemas['PasskeyCreationOptions']): Promise<Schemas['PasskeyRegistration']>
  /** Answers `startPasskeyLogin` with the passkey of that address, by default its newest. */
  get(
    options: Schemas['PasskeyRequestOptions'],
    email?: string,
  ): Promise<Schemas['PasskeyAssertion']>
  /** The next prompt ends as if the person had closed it. */
  cancelNext(): void
  /**
   * Becomes `navigator.credentials`, so that an app's own code uses it, and returns how to undo
   * that. Autofill takes the newest passkey at once, and waits if there is none.
   */
  install(): () => void
}

interface Credential {
  id: string
  rpId: string
  user: Schemas['PasskeyCreationOptions']['user']
  privateKey: CryptoKey
  counter: number
}

/** Its passkeys are real ones, and work with a Keyturn server as well as with the mocks. */
export function createAuthenticator(options: AuthenticatorOptions = {}): Authenticator {
  ensureWebCrypto()
  const { synced = true, verifiesUser = true } = options
  const credentials: Credential[] = []
  let isCancelling = false

  // It loads the WebAuthn library, which most tests never need.
  const loadFormats = () => import('./formats.ts')

  function askPerson(): void {
    if (!isCancelling) return
    isCancelling = false
    throw new DOMException('The prompt was closed.', 'NotAllowedError')
  }

  function ceremonyOf(credential: Credential, challenge: string) {
    const origin = options.origin ?? pageOrigin() ?? `https://${credential.rpId}`
    if (!synced) credential.counter++
    return { ...credential, challenge, origin, synced, verifiesUser }
  }

  const authenticator: Authenticator = {
    async create({ challenge, rp, user, excludeCredentials }) {
      askPerson()
      if (credentials.some(({ id }) => excludeCredentials.some((known) => known.id === id))) {
        throw new DOMException('It has a passkey for this user already.', 'InvalidStateError')
      }
      const { attest, generateKeys } = await loadFormats()
      const { privateKey, publicKey } = await generateKeys()
      const id = toBase64url(randomBytes(16))
      const credential = { id, rpId: rp.id, user, privateKey, counter: 0 }
      credentials.unshift(credential)
      return { id, response: await attest(ceremonyOf(credential, challenge), publicKey) }
    },

    async get({ challenge, rpId }, email) {
      askPerson()
      const credential = credentials.find(
        (held) => held.rpId === rpId && (email === undefined || held.user.name === email),
      )
      if (!credential) throw new DOMException('It has no such passkey.', 'NotAllowedError')
      const { sign } = await loadFormats()
      const signed = await sign(ceremonyOf(credential, challenge), credential.privateKey)
      return { id: credential.id, response: { ...signed, userHandle: credential.user.id } }
    },

    cancelNext() {
      isCancelling = true
    },

    install: () => install(authenticator),
  }
  return authenticator
}
