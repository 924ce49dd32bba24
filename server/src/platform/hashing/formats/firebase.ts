import { createCipheriv, hash as digestOf } from 'node:crypto'
import { compareDerived, type Format, fromBase64, toBase64 } from './format.ts'
import { deriveScrypt, isScryptCost, scryptExcess } from './scrypt.ts'

// Firebase's hash is its project's signer key, encrypted by AES-CTR under scrypt of the password.
// So the hash XOR the signer key is the cipher's key stream, which follows from the password alone.
// Keyturn stores a SHA-256 of that stream. It never needs the signer key again, and nobody can work
// the key out from what is stored.

const KEY_BYTES = 32
const IV = Buffer.alloc(16)
const STORED = /^\$firebase-scrypt\$ln=(\d\d?),r=(\d\d?),l=(\d{2,3})\$([^$]+)\$([^$]{43})$/

export interface FirebaseConfig {
  signerKey: Buffer
  saltSeparator: Buffer
  rounds: number
  memoryCost: number
}

/** `hash` must be as long as the signer key. */
export function toStoredFirebaseHash(config: FirebaseConfig, hash: Buffer, salt: Buffer): string {
  const stream = hash.map((byte, index) => byte ^ (config.signerKey[index] ?? 0))
  return [
    '$firebase-scrypt',
    `ln=${config.memoryCost},r=${config.rounds},l=${hash.length}`,
    toBase64(Buffer.concat([salt, config.saltSeparator])),
    toBase64(digestOf('sha256', stream, 'buffer')),
  ].join('$')
}

export const firebaseScrypt: Format = (hash) => {
  const [, memoryCost, rounds, length, saltText, digestText] = STORED.exec(hash) ?? []
  const cost = { N: 2 ** Number(memoryCost), r: Number(rounds), p: 1 }
  const [salt, digest] = [fromBase64(saltText), fromBase64(digestText)]
  const streamBytes = Number(length)
  if (!salt || digest?.length !== KEY_BYTES || streamBytes < IV.length || !isScryptCost(cost)) {
    return undefined
  }
  return {
    excess: scryptExcess(cost),
    async verify(password) {
      const key = await deriveScrypt(password, salt, KEY_BYTES, cost)
      const stream = createCipheriv('aes-256-ctr', key, IV).update(Buffer.alloc(streamBytes))
      return compareDerived(digestOf('sha256', stream, 'buffer'), digest, password)
    },
  }
}
