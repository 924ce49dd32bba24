import { hash as digestOf } from 'node:crypto'
import type { Format } from './format.ts'

const MIN_COST = 4
const MAX_COST = 14
const KEY_BYTES = 72
const BCRYPT = /^\$2[aby]\$(\d\d)\$[./A-Za-z0-9]{53}$/

export const bcrypt: Format = (hash) => {
  const cost = Number(BCRYPT.exec(hash)?.[1])
  if (!(cost >= MIN_COST)) return undefined
  return {
    excess: cost > MAX_COST ? `a bcrypt cost of ${cost}; more than ${MAX_COST}` : undefined,
    async verify(password) {
      // $2y$ is PHP's name for $2b$. The system that made the hash did not normalise.
      const { compare } = await import('bcrypt')
      const matches = await compare(password, hash.replace(/^\$2y/, '$2b'))
      return { matches, outdated: readsAllOf(password) }
    },
  }
}

/** A prefix, and then bcrypt of something that is made from the password. */
export function bcryptOf(prefix: string, prepare: (password: string) => string): Format {
  return (hash) => {
    const inner = hash.startsWith(prefix) ? bcrypt(hash.slice(prefix.length)) : undefined
    return inner && { ...inner, verify: (password) => inner.verify(prepare(password)) }
  }
}

export const djangoBcrypt = bcryptOf('bcrypt_sha256$', (password) => digestOf('sha256', password))

/**
 * bcrypt stops at 72 bytes and repeats a shorter key after a NUL. So a match with such a password
 * may be a typo, which must not replace the hash of the right one.
 */
function readsAllOf(password: string): boolean {
  return Buffer.byteLength(password) < KEY_BYTES && !password.includes('\0')
}
