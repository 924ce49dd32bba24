import { parseBoolean } from '../values/scalars.ts'
import { simplify } from './names.ts'
import { BAR_WORDS } from './status.ts'

// A column that is not understood is left out, unless its name or a value suggests that this could
// cost users their password, id or verification, or let a barred user in. A false alarm costs the
// operator one flag, so the patterns are wide.

export type Suspicion = 'password' | 'secondFactor' | 'verification' | 'bar' | 'id'

const SECOND_FACTOR = /otp|mfa|2 ?fa|tfa |(two|multi|second) ?factor|webauthn|passkey/

/** Tried on the name in lower case, with a space before and after each word. */
const BY_NAME: [Suspicion, RegExp][] = [
  ['secondFactor', SECOND_FACTOR],
  ['password', /passw|pwd|hash|digest|crypt|argon|salt|secret|credential|pass |phrase| (pw|pin) /],
  ['password', /kennwort|contrase|senha|clave|passe |wachtwoord|has[lł]o|l[oö]senord|парол|密码/],
  ['verification', /verif|confirm|valid|authenticated|best[aä]e?tigt|bevestigd/],
  [
    'bar',
    / (un|is)?bans? |bann|block|lock|disab|delet| (is)?del(flag)? |suspen|a[ck]ti[vf]|enabl|allow|den[iy]/,
  ],
  ['bar', /status|state|expir|archiv|remov|clos|fr(ee|o)z|revo[kc]|terminat|discard|trash|erase/],
  [
    'bar',
    /approv|reject|restrict|bl[ao]cklist|barred|spam|cancel|purg|anonymi[sz]|destroy|retired/,
  ],
  [
    'bar',
    / (can|may|no) ?(log|sign) ?in| access |flagged|quarantin|pending|dormant|standing| left /,
  ],
  ['bar', /sperr|l[oö]e?scht|bloq|supprim|elimina|borrad|ativo|attiv|actief|estado|statut|stato/],
  ['id', /^ id | objectid /],
  ['id', / (id|uid|uuid|guid|oid|pk|sub|key|identifier) $|(user|account|member|customer)(id| no )/],
]

/** Records of what happened to an account, and tokens of mail. They decide nothing at a login. */
const HARMLESS =
  /token|sentat|attempts|(password|pwd)(reset|change|update|set|last)|resetpassword|last(password|activ|seen)|^unconfirmedemail$|(phone|sms|mobile).*(verif|confirm)|(verifi|confirm).*(phone|code)|^clock|^address/

const HASH =
  /^(\{\w+\}|\$\w[\w-]*\$|[a-z][a-z\d_]+\$.*\$|(pbkdf2|scrypt):|[\da-f]{16,}:[\da-f]{32,}$)/i
const BARE_DIGEST = /^([\da-f]{32}|[\da-f]{40}|[\da-f]{64}|[\da-f]{128}|AQAAAA[\w+/]{60,}=*)$/i
const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i

const wordsOf = (name: string) =>
  ` ${name
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim()} `

export function isHarmless(name: string): boolean {
  const words = wordsOf(name)
  const isGrave = SECOND_FACTOR.test(words) || BAR_WORDS.some((word) => words.includes(` ${word} `))
  return !isGrave && HARMLESS.test(simplify(name))
}

export function suspicionOfName(name: string): Suspicion | undefined {
  const words = wordsOf(name)
  return isHarmless(name) ? undefined : BY_NAME.find(([, pattern]) => pattern.test(words))?.[0]
}

/** `digest` counts only in a file that has no passwords, as tokens look the same. */
export function suspicionOfValue(value: unknown): Suspicion | 'digest' | undefined {
  return [value].flat().map(suspicionOfText).find(Boolean)
}

function suspicionOfText(value: unknown): Suspicion | 'digest' | undefined {
  if (typeof value !== 'string' || value.length > 300) return undefined
  if (value.length >= 20 && HASH.test(value)) return 'password'
  if (BARE_DIGEST.test(value)) return 'digest'
  if (UUID.test(value)) return 'id'
  const word = value.toLowerCase()
  if (BAR_WORDS.includes(word)) return 'bar'
  return /^(un)?(verified|confirmed)$/.test(word) ? 'verification' : undefined
}

/** A column that says of everyone that they have no second factor hides none. */
export const bearsOut = (suspicion: Suspicion, value: unknown) =>
  suspicion !== 'secondFactor' || parseBoolean(value) !== false
