import type { Schemas } from '../../types.ts'
import { fromBase64url, toBase64url } from '../model/random.ts'

// The browser's API takes and gives bytes where the JSON forms have base64url.

interface Device {
  create(options: Schemas['PasskeyCreationOptions']): Promise<Schemas['PasskeyRegistration']>
  get(options: Schemas['PasskeyRequestOptions']): Promise<Schemas['PasskeyAssertion']>
}

/** Puts a device behind `navigator.credentials`, and returns how to take it away again. */
export function install(device: Device): () => void {
  const credentials = {
    create: async ({ publicKey }: CredentialCreationOptions) =>
      toCredential(await device.create(toJson(publicKey))),

    async get({ publicKey, mediation, signal }: CredentialRequestOptions) {
      try {
        return toCredential(await device.get(toJson(publicKey)))
      } catch (error) {
        if (mediation !== 'conditional') throw error
        return untilAbort(signal)
      }
    },
  }
  const PublicKeyCredential = Object.assign(() => {}, {
    isConditionalMediationAvailable: async () => true,
    isUserVerifyingPlatformAuthenticatorAvailable: async () => true,
  })

  const undo = [
    replace(globalThis, 'PublicKeyCredential', PublicKeyCredential),
    // Node 20 has no navigator.
    globalThis.navigator
      ? replace(navigator, 'credentials', credentials)
      : replace(globalThis, 'navigator', { credentials }),
  ]
  return () => {
    for (const restore of undo) restore()
  }
}

function replace(target: object, name: string, value: unknown): () => void {
  const before = Object.getOwnPropertyDescriptor(target, name)
  Object.defineProperty(target, name, { value, configurable: true, writable: true })
  return () =>
    before ? Object.defineProperty(target, name, before) : Reflect.deleteProperty(target, name)
}

function toJson<Options>(options: object | undefined): Options {
  const encode = (_: string, value: unknown) => {
    if (value instanceof ArrayBuffer) return toBase64url(new Uint8Array(value))
    return value instanceof Uint8Array ? toBase64url(value) : value
  }
  return JSON.parse(JSON.stringify(options, encode))
}

function toCredential({ id, response }: { id: string; response: Record<string, string | null> }) {
  const decode = (text: string | null) => text && fromBase64url(text).buffer
  const fields = Object.entries(response).map(([name, text]) => [name, decode(text)])
  return {
    id,
    rawId: decode(id),
    type: 'public-key',
    authenticatorAttachment: 'platform',
    response: Object.fromEntries(fields),
    getClientExtensionResults: () => ({}),
  }
}

const untilAbort = (signal: AbortSignal | undefined) =>
  new Promise<never>((_, reject) => {
    signal?.throwIfAborted()
    signal?.addEventListener('abort', () => reject(signal.reason))
  })
