import { costOf } from '../../../platform/hashing/argon2.ts'
import { parseForeignHash } from '../../../platform/hashing/foreign-hash.ts'
import { BadValue } from './scalars.ts'

// A login runs whatever cost its hash names, so a costly one would let anyone stall the server.
// The argon2 limits are those of the settings, so that any export can be read back.
const MAX_MEMORY_KIB = 262_144
const MAX_WORK_KIB = MAX_MEMORY_KIB * 10
/** Each pass starts a thread for each lane, however little memory there is. */
const MAX_PASSES = 100
const MAX_LANES = 16
/** That of the database's column. */
const MAX_LENGTH = 255

const ARGON2 =
  /^\$(argon2(?:id|i|d))(?:\$v=(16|19))?\$((?:[mtp]=[1-9]\d*,){2}[mtp]=[1-9]\d*)\$([\w+/]{11,64})=*\$([\w+/]{14,86})=*$/
/** What Spring Security and Django put before a standard hash. */
const FRAMEWORK_PREFIX = /^(\{bcrypt\}|\{argon2\}|bcrypt\$|argon2)(?=\$)/

/** The hash as it will be stored. No message quotes it: the cell may even be a plain password. */
export function readPasswordHash(value: unknown): string {
  const hash = typeof value === 'string' ? value.trim().replace(FRAMEWORK_PREFIX, '') : ''
  if (hash.length > MAX_LENGTH) throw new BadValue(`is longer than ${MAX_LENGTH} characters`)
  const foreign = parseForeignHash(hash)
  if (foreign?.excess) throw new BadValue(`has ${foreign.excess} would stall the server`)
  return foreign ? hash : readArgon2(hash)
}

function readArgon2(hash: string): string {
  // A hash without a version is of version 16, which the two libraries do not both assume.
  const [, type, version = '16', parameters = '', salt = '', digest = ''] = ARGON2.exec(hash) ?? []
  const { memoryCost: m, timeCost: t, parallelism: p } = costOf(`$${parameters}`)
  if (!(t >= 1 && p >= 1 && m >= 8 * p && isBase64(salt) && isBase64(digest))) {
    throw new BadValue(
      'must be a whole bcrypt ($2a$, $2b$, $2y$), argon2, PBKDF2, scrypt or phpass hash',
    )
  }
  if (m > MAX_MEMORY_KIB || m * t > MAX_WORK_KIB || t > MAX_PASSES || p > MAX_LANES) {
    throw new BadValue(`has an argon2 cost of m=${m}, t=${t}, p=${p}, which would stall the server`)
  }
  return `$${type}$v=${version}$${parameters}$${salt}$${digest}`
}

const isBase64 = (text: string) =>
  Buffer.from(text, 'base64').toString('base64').replace(/=/g, '') === text
