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
      const fits = (text: string) => compare(text, hash.replace(/^\$2y/, '$2b'))
      // bcrypt repeats a short password with a NUL between, so "a\0a" has the hash of "a".
      const [beforeNul = ''] = password.split('\0')
      const matches = (await fits(password)) && (beforeNul === password || !(await fits(beforeNul)))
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

/** bcrypt stops at 72 bytes. So a longer match may be a typo, which must not replace the right hash. */
const readsAllOf = (password: string) => Buffer.byteLength(password) < KEY_BYTES
