import { timingSafeEqual } from 'node:crypto'

export interface Verification {
  matches: boolean
  /** The hash is of an older kind or cost, and should be replaced while the password is at hand. */
  outdated: boolean
}

/** A well-formed hash that another system made. */
export interface ForeignHash {
  /** Its cost in words, if that is too high: a login runs whatever cost its hash names. */
  excess?: string
  verify(password: string): Promise<Verification>
}

/** Gives undefined for a hash that is of another format, or damaged. */
export type Format = (hash: string) => ForeignHash | undefined

/** A shorter digest would let wrong passwords pass by chance, and an empty one all of them. */
const MIN_DIGEST_BYTES = 16

export const toBase64 = (bytes: Buffer) => bytes.toString('base64').replace(/=+$/, '')

/** Strict, where Buffer passes over what it cannot read. Takes the URL alphabet too. */
export function fromBase64(text: unknown): Buffer | undefined {
  if (typeof text !== 'string') return undefined
  const bytes = Buffer.from(text, 'base64')
  const standard = text
    .replaceAll('-', '+')
    .replaceAll('_', '/')
    .replace(/={1,2}$/, '')
  return toBase64(bytes) === standard ? bytes : undefined
}

export function digestFrom(text: string | undefined): Buffer | undefined {
  const bytes = fromBase64(text)
  return bytes && bytes.length >= MIN_DIGEST_BYTES ? bytes : undefined
}

/** For PBKDF2 and scrypt. Their HMAC pads a password with NULs, so one with more would match too. */
export function compareDerived(derived: Buffer, digest: Buffer, password: string): Verification {
  return { matches: timingSafeEqual(derived, digest) && !password.endsWith('\0'), outdated: true }
}
