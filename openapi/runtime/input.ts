import { invalidField } from './api-error.ts'
import { countCodePoints } from './checks.ts'

// The rules for input that JSON Schema cannot express. They apply to what has passed the schema.

export interface EmailAddress {
  /** Trimmed, NFC-normalised and lower-cased. It is shown, and mail goes to it. */
  address: string
  /** The address with its domain in ASCII. Two addresses are the same when their keys are. */
  key: string
}

const MAX_EMAIL_LENGTH = 254
const DNS_NAME = /^([a-z0-9]([a-z0-9-]{0,61}[a-z0-9])?\.)+[a-z][a-z0-9-]{0,61}[a-z0-9]$/

export function parseEmail(text: string, field = 'email'): EmailAddress {
  const address = text.trim().toLowerCase().normalize('NFC')
  const at = address.lastIndexOf('@')
  const domain = toAsciiDomain(address.slice(at + 1))
  const key = `${address.slice(0, at)}@${domain}`
  const length = Math.max(countCodePoints(key), countCodePoints(address))
  if (at < 1 || !DNS_NAME.test(domain) || length > MAX_EMAIL_LENGTH) {
    throw invalidField(field, 'must be an email address')
  }
  return { address, key }
}

/** An address for an account that has lost its own. No mail reaches the domain `invalid`. */
export const deadAddressOf = (userId: string) => parseEmail(`${userId}@displaced.invalid`)

function toAsciiDomain(domain: string): string {
  try {
    return new URL(`http://${domain}`).hostname
  } catch {
    return ''
  }
}

/** Trims and normalises a name. An empty one becomes null; one that was left out stays undefined. */
export function cleanName<Name extends string | null | undefined>(name: Name): Name | null {
  if (typeof name !== 'string') return name
  const trimmed = name.trim()
  const normalised = trimmed.normalize('NFC')
  // NFC lengthens a few characters, which could take the name past the limit that it has passed.
  return ((normalised.length > trimmed.length ? trimmed : normalised) || null) as Name | null
}

type Names = Record<'name' | 'firstName' | 'lastName', string | null>

export function displayName({ name, firstName, lastName }: Names): string | null {
  return name ?? ([firstName, lastName].filter(Boolean).join(' ') || null)
}

/** The beginning of an address, in both spellings. Only whole labels of a domain have an ASCII one. */
export function parseEmailPrefix(text: string): EmailAddress {
  const address = text.trim().toLowerCase().normalize('NFC')
  const key = address.replace(/(?<=@)[\p{L}\p{M}\p{N}.-]+$/u, (domain) =>
    /\P{ASCII}/u.test(domain) ? toAsciiDomain(domain) || domain : domain,
  )
  return { address, key }
}
