import { Secret } from 'otpauth'
import { isObject, parseJson, type Values } from '../files/row.ts'
import { readPasswordHash } from '../values/hashes.ts'
import { BadValue, bad } from '../values/scalars.ts'
import { readTotpSecret, type Totp } from '../values/ways-in.ts'

const PBKDF2: Record<string, string> = {
  pbkdf2: 'pbkdf2-sha1',
  'pbkdf2-sha256': 'pbkdf2-sha256',
  'pbkdf2-sha512': 'pbkdf2-sha512',
}
const ARGON2_VERSIONS: Record<string, number> = { '1.0': 16, '1.3': 19 }

/** Both parts of a credential are JSON inside a string. */
function partsOf(credential: unknown): { secret: Values; data: Values } {
  const { secretData, credentialData } = isObject(credential) ? credential : ({} as Values)
  const [secret, data] = [parseJson(String(secretData)), parseJson(String(credentialData))]
  if (isObject(secret) && isObject(data)) return { secret, data }
  throw new BadValue('must have secretData and credentialData, as `kc.sh export` writes them')
}

export function readPasswordCredential(credential: unknown): string {
  const { secret, data } = partsOf(credential)
  const { algorithm, hashIterations, additionalParameters } = data
  const saltAndDigest = `${secret.salt}$${secret.value}`.replaceAll('=', '')
  if (algorithm === 'bcrypt') return readPasswordHash(secret.value)
  if (algorithm === 'argon2') {
    // Each is a list of one text.
    const { type, version, memory, parallelism } = Object(additionalParameters) as Values
    const cost = `m=${memory},t=${hashIterations},p=${parallelism}`
    const number = ARGON2_VERSIONS[String(version)]
    return readPasswordHash(`$argon2${type}$v=${number}$${cost}$${saltAndDigest}`)
  }
  const name = PBKDF2[String(algorithm)]
  if (!name) throw bad(algorithm, 'must be made by argon2, PBKDF2 or bcrypt')
  return readPasswordHash(`$${name}$i=${hashIterations}$${saltAndDigest}`)
}

export function readOtpCredential(credential: unknown): Totp {
  const { secret, data } = partsOf(credential)
  const { subType, digits, period, algorithm, secretEncoding } = data
  if (subType !== 'totp' || digits !== 6 || period !== 30 || algorithm !== 'HmacSHA1') {
    throw new BadValue('must be TOTP with SHA-1, six digits and 30 seconds')
  }
  const text = typeof secret.value === 'string' ? secret.value : ''
  // Unless an encoding is named, the key is the text's own bytes.
  return readTotpSecret(secretEncoding === 'BASE32' ? text : Secret.fromUTF8(text).base32)
}
