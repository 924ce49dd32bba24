import type { AccessTokenClaims, Jwks } from '#openapi/generated/schemas.ts'
import { fromBase64url, toBase64url } from './model/random.ts'
import type { Slot } from './store.ts'

const ES256 = { name: 'ECDSA', namedCurve: 'P-256', hash: 'SHA-256' }

const bytesOf = (text: string) => new TextEncoder().encode(text)
const encode = (value: object) => toBase64url(bytesOf(JSON.stringify(value)))

export type Signer = ReturnType<typeof createSigner>

/**
 * Signs access tokens with a key of this mock's own, made at first use. It calls WebCrypto itself:
 * jose is ESM only, which Jest cannot load, and its `instanceof Uint8Array` fails under jsdom.
 */
export function createSigner(slot: Slot<JsonWebKey>) {
  let loading: ReturnType<typeof loadKeys> | undefined
  const keys = () => {
    loading ??= loadKeys(slot)
    return loading
  }

  return {
    jwks: async (): Promise<Jwks> => ({ keys: [(await keys()).jwk] }),

    async sign(claims: AccessTokenClaims): Promise<string> {
      const { jwk, privateKey } = await keys()
      const signed = `${encode({ alg: jwk.alg, typ: 'at+jwt', kid: jwk.kid })}.${encode(claims)}`
      const signature = await crypto.subtle.sign(ES256, privateKey, bytesOf(signed))
      return `${signed}.${toBase64url(new Uint8Array(signature))}`
    },

    /** The claims of a token that this mock signed, expired or not; null for any other text. */
    async verify(token: string): Promise<AccessTokenClaims | null> {
      const [, header, payload = '', signature] =
        /^([\w-]+)\.([\w-]+)\.([\w-]{86})$/.exec(token) ?? []
      if (!signature) return null
      const { publicKey } = await keys()
      const proof = fromBase64url(signature)
      const valid = await crypto.subtle.verify(
        ES256,
        publicKey,
        proof,
        bytesOf(`${header}.${payload}`),
      )
      return valid ? JSON.parse(new TextDecoder().decode(fromBase64url(payload))) : null
    },
  }
}

async function loadKeys(slot: Slot<JsonWebKey>) {
  const secret = slot.readIfChanged() ?? (await generateKey())
  slot.write(secret)
  const { x = '', y = '' } = secret
  const jwk = {
    kty: 'EC',
    crv: 'P-256',
    x,
    y,
    kid: x.slice(0, 16),
    alg: 'ES256',
    use: 'sig',
  } as const
  return {
    jwk,
    privateKey: await crypto.subtle.importKey('jwk', secret, ES256, false, ['sign']),
    publicKey: await crypto.subtle.importKey('jwk', jwk, ES256, false, ['verify']),
  }
}

async function generateKey(): Promise<JsonWebKey> {
  const { privateKey } = await crypto.subtle.generateKey(ES256, true, ['sign'])
  return crypto.subtle.exportKey('jwk', privateKey)
}
