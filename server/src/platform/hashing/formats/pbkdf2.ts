import { pbkdf2 as pbkdf2WithCallback } from 'node:crypto'
import { promisify } from 'node:util'
import { compareDerived, digestFrom, type ForeignHash, type Format, fromBase64 } from './format.ts'

const pbkdf2 = promisify(pbkdf2WithCallback)

const ALGORITHMS = {
  sha1: { blockBytes: 20, maxIterations: 3_000_000 },
  sha256: { blockBytes: 32, maxIterations: 3_000_000 },
  sha512: { blockBytes: 64, maxIterations: 1_000_000 },
}

const DJANGO = /^pbkdf2_(sha1|sha256)\$([1-9]\d*)\$([!-#%-~]+)\$([^$]+)$/
const PHC = /^\$pbkdf2-(sha1|sha256|sha512)\$i=([1-9]\d*)\$([^$]+)\$([^$]+)$/

/** The salt is text. */
export const djangoPbkdf2: Format = (hash) => parse(DJANGO.exec(hash), (salt) => Buffer.from(salt))

/** The salt is base64. Keycloak's hashes are stored like this. */
export const phcPbkdf2: Format = (hash) => parse(PHC.exec(hash), fromBase64)

function parse(
  match: RegExpExecArray | null,
  decodeSalt: (text: string) => Buffer | undefined,
): ForeignHash | undefined {
  if (!match) return undefined
  const [, algorithm = '', count, saltText = '', digestText] = match
  const { blockBytes, maxIterations } = ALGORITHMS[algorithm as keyof typeof ALGORITHMS]
  const iterations = Number(count)
  const salt = decodeSalt(saltText)
  // Each further block costs all the iterations again, and proves no more than the first.
  const digest = digestFrom(digestText)?.subarray(0, blockBytes)
  if (!salt || !digest) return undefined
  return {
    excess:
      iterations > maxIterations
        ? `${iterations} PBKDF2 iterations; more than ${maxIterations}`
        : undefined,
    async verify(password) {
      const derived = await pbkdf2(password, salt, iterations, digest.length, algorithm)
      return compareDerived(derived, digest, password)
    },
  }
}
