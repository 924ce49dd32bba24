import { OWN } from '../columns/meanings.ts'
import { valueIn } from '../columns/names.ts'
import { readPasswordHash } from '../values/hashes.ts'
import { bad, isBlank, readList } from '../values/scalars.ts'
import { hasAll, type Source } from './description.ts'

/** Clerk has others whose digests look like these, and are made in another way. */
const HASHERS = /^(bcrypt|argon2id?|phpass|(pbkdf2|bcrypt)_sha256_django)$/i

export const clerk: Source = {
  title: 'Clerk',
  recognises: (row) => hasAll(row, 'primary_email_address'),
  columns: {
    primary_email_address: OWN.email,
    verified_email_addresses: {
      field: 'email_verified',
      says: 'verified if it lists the primary address',
      read(list, _, row) {
        const primary = String(valueIn(row, 'primary_email_address')).trim().toLowerCase()
        return readList(list).some((address) => String(address).toLowerCase() === primary)
      },
    },
    password_digest: {
      field: 'password_hash',
      read(digest, _, row) {
        const hasher = valueIn(row, 'password_hasher')
        if (isBlank(hasher) || HASHERS.test(String(hasher))) return readPasswordHash(digest)
        throw bad(hasher, "must be made by bcrypt, argon2, phpass or one of Django's hashers")
      },
    },
    public_metadata: OWN.app_metadata,
    unsafe_metadata: OWN.user_metadata,
  },
  leftOut: /^(username|passwordhasher|unverifiedemailaddresses|.*phonenumbers?)$/,
  withoutBars:
    "Clerk's export does not say who is banned. Give those users in a second file, with the columns email and banned.",
}
