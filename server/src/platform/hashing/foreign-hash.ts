import { bcrypt, djangoBcrypt } from './formats/bcrypt.ts'
import { firebaseScrypt } from './formats/firebase.ts'
import type { ForeignHash } from './formats/format.ts'
import { djangoPbkdf2, phcPbkdf2 } from './formats/pbkdf2.ts'
import { betterAuthScrypt, djangoScrypt } from './formats/scrypt.ts'
import { phpass, wordPressBcrypt } from './formats/wordpress.ts'

const FORMATS = [
  bcrypt,
  djangoBcrypt,
  djangoPbkdf2,
  djangoScrypt,
  phcPbkdf2,
  betterAuthScrypt,
  firebaseScrypt,
  phpass,
  wordPressBcrypt,
]

/** Any hash but argon2 that a login can verify. The import and the login both ask here. */
export function parseForeignHash(hash: string): ForeignHash | undefined {
  for (const format of FORMATS) {
    const parsed = format(hash)
    if (parsed) return parsed
  }
  return undefined
}
