import { limits } from './limits.ts'

// Codes that people read and type.

const EMAIL_CODE_DIGITS = 8
const RECOVERY_CODES = 10
/** Crockford's base32, which leaves out the letters that pass for digits. */
const ALPHABET = '0123456789abcdefghjkmnpqrstvwxyz'

/** Each character is as likely as any other: bytes past the last whole round are left out. */
function randomText(alphabet: string, length: number): string {
  const usable = 256 - (256 % alphabet.length)
  let text = ''
  while (text.length < length) {
    for (const byte of crypto.getRandomValues(new Uint8Array(length - text.length))) {
      if (byte < usable) text += alphabet[byte % alphabet.length]
    }
  }
  return text
}

export const newEmailCode = () => randomText('0123456789', EMAIL_CODE_DIGITS)

/** 80 random bits each, in four groups. */
export const newRecoveryCodes = () =>
  Array.from({ length: RECOVERY_CODES }, () =>
    Array.from({ length: 4 }, () => randomText(ALPHABET, 4)).join('-'),
  )

/** The one spelling of a code, however it was spaced, cased or misread. */
export function normaliseCode(typed: string): string {
  return typed
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s\p{Pd}\p{Cf}]/gu, '')
    .replace(/o/g, '0')
    .replace(/[il]/g, '1')
}

interface LockRule {
  every: number
  longestMs: number
}

/** How long the wrong code of that number locks for. `every` so many do, each twice as long as the last. */
export function lockAfterMs(failures: number, { every, longestMs }: LockRule) {
  if (failures % every !== 0) return 0
  return Math.min(limits.firstCodeLockMs * 2 ** (failures / every - 1), longestMs)
}
