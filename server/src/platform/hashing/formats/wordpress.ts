import { createHmac, hash as digestOf, timingSafeEqual } from 'node:crypto'
import { setImmediate as letOthersRun } from 'node:timers/promises'
import { bcryptOf } from './bcrypt.ts'
import type { Format } from './format.ts'

const ALPHABET = './0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz'
const PHPASS = /^\$[PH]\$([./\dA-Za-z])([./\dA-Za-z]{8})([./\dA-Za-z]{22})$/
const MIN_LOG_ROUNDS = 7
const MAX_LOG_ROUNDS = 17
/** The loop runs on the main thread, so it stops often. */
const ROUNDS_PER_TURN = 256
/** What PHP's trim removes, but for NUL. */
const OUTER_SPACE = /^[ \t\n\r\v]+|[ \t\n\r\v]+$/g

export const phpass = asWordPressReads((hash) => {
  const [, count = '.', salt = '', digest = ''] = PHPASS.exec(hash) ?? []
  const logRounds = ALPHABET.indexOf(count)
  if (logRounds < MIN_LOG_ROUNDS) return undefined
  return {
    excess:
      logRounds > MAX_LOG_ROUNDS
        ? `2^${logRounds} phpass rounds; more than 2^${MAX_LOG_ROUNDS}`
        : undefined,
    async verify(password) {
      const derived = encode(await stretch(salt, password, 2 ** logRounds))
      return { matches: timingSafeEqual(Buffer.from(derived), Buffer.from(digest)), outdated: true }
    },
  }
})

export const wordPressBcrypt = asWordPressReads(
  bcryptOf('$wp', (password) =>
    createHmac('sha384', 'wp-sha384').update(password).digest('base64'),
  ),
)

/** WordPress trims a password. Its forms, unlike its API, also put a backslash before each quote. */
function asWordPressReads(format: Format): Format {
  return (hash) => {
    const inner = format(hash)
    if (!inner) return undefined
    return {
      ...inner,
      async verify(password) {
        const trimmed = password.replace(OUTER_SPACE, '')
        for (const spelling of new Set([trimmed, trimmed.replace(/['"\\]/g, '\\$&')])) {
          const { matches } = await inner.verify(spelling)
          // A stray space must not become part of the password.
          if (matches && trimmed) return { matches, outdated: trimmed === password }
        }
        return { matches: false, outdated: false }
      },
    }
  }
}

async function stretch(salt: string, password: string, rounds: number): Promise<Buffer> {
  let digest = digestOf('md5', salt + password, 'buffer')
  const block = Buffer.concat([digest, Buffer.from(password)])
  for (let round = 1; round <= rounds; round++) {
    digest.copy(block)
    digest = digestOf('md5', block, 'buffer')
    if (round % ROUNDS_PER_TURN === 0) await letOthersRun()
  }
  return digest
}

/** Six bits to a character, from the lowest bit of the first byte up. */
function encode(digest: Buffer): string {
  const bits = BigInt(`0x${Buffer.from(digest).reverse().toString('hex')}`)
  const length = Math.ceil((digest.length * 8) / 6)
  return Array.from({ length }, (_, i) => ALPHABET[Number((bits >> BigInt(6 * i)) % 64n)]).join('')
}
