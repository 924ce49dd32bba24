import {
  createCipheriv,
  createDecipheriv,
  createSecretKey,
  hkdfSync,
  randomBytes,
} from 'node:crypto'
import { spellingsOf } from '../config/spelling.ts'

const IV_BYTES = 12
const TAG_BYTES = 16

/**
 * What sealed text is for. Text sealed for one purpose does not open for another, so these never
 * change: `google-flow` serves every provider.
 */
export type Purpose =
  | 'signing-key'
  | 'outbox'
  | 'google-flow'
  | 'totp'
  | 'proof'
  | 'passkey-challenge'
  | 'link-ticket'
  | 'link-flow'
  | 'link-code'
  | 'webhook'

export type Secrets = ReturnType<typeof deriveSecrets>

/**
 * The keys that follow from KEYTURN_SECRET. Those of a fallback secret only read, and so do those of
 * either secret with or without the quotes or line end that one platform keeps and the next drops.
 */
export function deriveSecrets(secret: string, fallback?: string) {
  const current = deriveKeys(secret)
  const accepted = [secret, ...(fallback ? [fallback] : [])].flatMap(spellingsOf).map(deriveKeys)

  return {
    current,
    accepted,

    /** AES-256-GCM, as `<secret id>.<base64url of iv, tag and ciphertext>`. */
    seal(purpose: Purpose, value: unknown): string {
      const iv = randomBytes(IV_BYTES)
      const cipher = createCipheriv('aes-256-gcm', current.sealKey, iv).setAAD(Buffer.from(purpose))
      const encrypted = Buffer.concat([cipher.update(JSON.stringify(value)), cipher.final()])
      const bytes = Buffer.concat([iv, cipher.getAuthTag(), encrypted])
      return `${current.id}.${bytes.toString('base64url')}`
    },

    isCurrent: (sealed: string) => sealed.startsWith(`${current.id}.`),

    /** Undefined if the text was changed, or sealed for another purpose or under another secret. */
    open<Value>(purpose: Purpose, sealed: string): Value | undefined {
      const [id = '', encoded = ''] = sealed.split('.')
      const key = accepted.find((keys) => keys.id === id)?.sealKey
      if (!key) return undefined
      const bytes = Buffer.from(encoded, 'base64url')
      try {
        const iv = bytes.subarray(0, IV_BYTES)
        const decipher = createDecipheriv('aes-256-gcm', key, iv, { authTagLength: TAG_BYTES })
          .setAAD(Buffer.from(purpose))
          .setAuthTag(bytes.subarray(IV_BYTES, IV_BYTES + TAG_BYTES))
        const encrypted = bytes.subarray(IV_BYTES + TAG_BYTES)
        return JSON.parse(Buffer.concat([decipher.update(encrypted), decipher.final()]).toString())
      } catch {
        return undefined
      }
    },
  }
}

function deriveKeys(secret: string) {
  const derive = (label: string, bytes: number) =>
    Buffer.from(hkdfSync('sha256', secret, 'keyturn', label, bytes))
  return {
    /** Names the secret, and begins everything that is sealed under it. */
    id: derive('id', 6).toString('base64url'),
    sealKey: derive('seal', 32),
    codeKey: createSecretKey(derive('email-code', 32)),
    refreshKey: createSecretKey(derive('refresh-token', 32)),
  }
}
