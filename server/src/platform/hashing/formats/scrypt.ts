import { scrypt } from 'node:crypto'
import { compareDerived, digestFrom, type Format } from './format.ts'

const MAX_MEMORY_BYTES = 128 * 2 ** 20
const MAX_WORK_BYTES = 2 * MAX_MEMORY_BYTES
const MAX_BLOCK_SIZE = 64
const MAX_LANES = 16

const DJANGO = /^scrypt\$(\d{1,10})\$([!-#%-~]+)\$(\d{1,10})\$(\d{1,10})\$([^$]+)$/
const BETTER_AUTH = /^([0-9a-f]{32}):([0-9a-f]{128})$/
const BETTER_AUTH_COST = { N: 16_384, r: 16, p: 1 }

export interface ScryptCost {
  N: number
  r: number
  p: number
}

/** What RFC 7914 allows. */
export const isScryptCost = ({ N, r, p }: ScryptCost) =>
  N > 1 && Number.isInteger(Math.log2(N)) && N < 2 ** (16 * r) && p >= 1

export function scryptExcess({ N, r, p }: ScryptCost): string | undefined {
  const memoryBytes = 128 * N * r
  const fits =
    memoryBytes <= MAX_MEMORY_BYTES &&
    memoryBytes * p <= MAX_WORK_BYTES &&
    r <= MAX_BLOCK_SIZE &&
    p <= MAX_LANES
  return fits ? undefined : `an scrypt cost of N=${N}, r=${r}, p=${p}, which`
}

export function deriveScrypt(
  password: string,
  salt: string | Buffer,
  bytes: number,
  cost: ScryptCost,
): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    scrypt(password, salt, bytes, { ...cost, maxmem: 2 * MAX_MEMORY_BYTES }, (error, key) =>
      error ? reject(error) : resolve(key),
    )
  })
}

export const djangoScrypt: Format = (hash) => {
  const [, N, salt = '', r, p, digestText] = DJANGO.exec(hash) ?? []
  const cost = { N: Number(N), r: Number(r), p: Number(p) }
  const digest = digestFrom(digestText)
  if (!digest || !isScryptCost(cost)) return undefined
  return {
    excess: scryptExcess(cost),
    verify: async (password) =>
      compareDerived(await deriveScrypt(password, salt, digest.length, cost), digest, password),
  }
}

/** The salt is the hex text itself. */
export const betterAuthScrypt: Format = (hash) => {
  const [, salt, digestText] = BETTER_AUTH.exec(hash) ?? []
  if (!salt || !digestText) return undefined
  return {
    async verify(password) {
      const digest = Buffer.from(digestText, 'hex')
      const folded = password.normalize('NFKC')
      const derived = await deriveScrypt(folded, salt, digest.length, BETTER_AUTH_COST)
      const { matches } = compareDerived(derived, digest, password)
      // NFKC takes "²" for "2" and Keyturn does not, so a hash of the one would shut out the other.
      return { matches, outdated: folded === password.normalize('NFC') }
    },
  }
}
