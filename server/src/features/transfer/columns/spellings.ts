import { BARRED, BARRED_UNTIL, type Meaning, OWN, STATUS } from './meanings.ts'
import { simplify } from './names.ts'
import { BAR_WORDS } from './status.ts'

const bars = (spell: (word: string) => string) => BAR_WORDS.map(spell).join(' ')

/** The other names that a column goes by in any file, between spaces. */
const SPELLINGS: [Meaning, string][] = [
  [OWN.email, 'email_address mail user_email'],
  [OWN.password_hash, 'password hashed_password encrypted_password password_digest'],
  [OWN.password_hash, 'crypted_password'],
  [OWN.id, 'user_id uuid'],
  [OWN.first_name, 'given_name'],
  [OWN.last_name, 'family_name surname'],
  [OWN.name, 'display_name full_name'],
  [OWN.email_verified, 'verified is_verified is_email_verified verified_at email_verified_at'],
  [OWN.email_verified, 'confirmed is_confirmed email_confirmed confirmed_at email_confirmed_at'],
  [OWN.is_active, 'active enabled is_enabled'],
  [OWN.roles, 'role'],
  [OWN.created_at, 'created date_joined'],
  [OWN.last_login, 'last_login_at last_sign_in_at'],
  [BARRED, bars((word) => `${word} is_${word} ${word}_at`)],
  [BARRED_UNTIL, bars((word) => `${word}_until`)],
  [STATUS, 'status state account_status'],
]

const bySimpleName = <Value>(entries: [string, Value][]) =>
  new Map(entries.map(([name, value]) => [simplify(name), value]))

const MEANINGS = bySimpleName<Meaning>([
  ...Object.entries(OWN),
  ...SPELLINGS.flatMap(([meaning, names]) =>
    names.split(' ').map((name): [string, Meaning] => [name, meaning]),
  ),
])

export const commonMeaningOf = (name: string) => MEANINGS.get(simplify(name))
