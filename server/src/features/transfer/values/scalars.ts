import type { ZodType } from 'zod'
import { Email, ExternalId, Id, PersonName, Slug } from '#openapi/generated/schemas.ts'
import { ApiError } from '#openapi/runtime/api-error.ts'
import { cleanName, type EmailAddress, parseEmail } from '#openapi/runtime/input.ts'

/** Why a cell cannot be read. The message goes on from the column's name. */
export class BadValue extends Error {}

// A BIT column comes as a byte, and a spreadsheet writes the words of its own language.
const TRUE = ['1', 'true', 't', 'yes', 'y', '\x01', 'wahr', 'vrai', 'verdadero', 'vero', 'waar']
const FALSE = ['0', 'false', 'f', 'no', 'n', '\0', 'falsch', 'faux', 'falso', 'onwaar']
const INTEGER_ID = /^[1-9]\d{0,14}$/
/** What a spreadsheet makes of a long number. */
const FORMATTED_NUMBER = /^\d[\d.,]*e[+-]\d+$|^\d+([.,' \u00a0\u202f]\d+)+$/i

/** A hash with its `$`, Base32, or a long run of hex or Base64. */
const SECRET = /\$|^"[A-Z2-7]{16,}=*"$|[\w+/]{28}/i

export const isBlank = (value: unknown) =>
  value === undefined ||
  value === null ||
  (typeof value === 'string' && /^(null|\\N)?$/i.test(value.trim()))

/** A cell for a message, unless it may be a hash or a secret that slipped into the wrong column. */
export function show(value: unknown): string {
  if (typeof value === 'object' && value !== null) return 'a list or an object'
  const text = JSON.stringify(value ?? null)
  return SECRET.test(text) || text.length > 60 ? 'this value' : text
}

export function bad(value: unknown, expectation: string): BadValue {
  return new BadValue(`${expectation}, not ${show(value)}`)
}

export function readText<Output>(schema: ZodType<Output>, value: unknown): Output {
  const result = schema.safeParse(value)
  if (!result.success) throw bad(value, result.error.issues[0]?.message ?? 'must be text')
  if (String(value).includes('\uFFFD')) {
    throw new BadValue('has a character that was lost to a wrong encoding')
  }
  return result.data
}

/** pandas writes whole numbers as 42.0 in a column that has gaps. */
export const scalarText = (value: unknown) =>
  typeof value === 'object'
    ? ''
    : String(value)
        .trim()
        .replace(/^(\d+)\.0+$/, '$1')

export function parseBoolean(value: unknown): boolean | undefined {
  if (typeof value === 'boolean') return value
  const text = scalarText(value).toLowerCase()
  if (TRUE.includes(text)) return true
  return FALSE.includes(text) ? false : undefined
}

export function readBoolean(value: unknown): boolean {
  const parsed = parseBoolean(value)
  if (parsed === undefined) throw bad(value, 'must be true or false, 1 or 0, yes or no')
  return parsed
}

/** An id, under the column that can hold it. */
export interface GivenId {
  id?: string
  numericId?: number
  externalId?: string
}

export function readId(value: unknown): GivenId {
  const text = scalarText(value)
  if (INTEGER_ID.test(text)) return { numericId: Number(text) }
  const id = Id.safeParse(text).data
  return id ? { id } : { externalId: readExternalId(value) }
}

export function readNumericId(value: unknown): number {
  const text = scalarText(value)
  if (INTEGER_ID.test(text)) return Number(text)
  throw bad(value, 'must be a whole number from 1 up, of at most 15 digits')
}

export function readExternalId(value: unknown): string {
  const text = scalarText(value)
  const hasLostDigits = typeof value === 'number' && !Number.isSafeInteger(value)
  if (!text || typeof value === 'boolean' || hasLostDigits || FORMATTED_NUMBER.test(text)) {
    throw bad(value, 'must be text, or a whole number with all its digits and no formatting')
  }
  return readText(ExternalId, text)
}

export function readEmail(value: unknown): EmailAddress {
  try {
    return parseEmail(readText(Email, value))
  } catch (error) {
    throw error instanceof ApiError ? bad(value, 'must be an email address') : error
  }
}

export const readName = (value: unknown) => cleanName(readText(PersonName, value))

/** A JSON array, or text with , ; or | between the items, perhaps in brackets or quotes. */
export function readList(value: unknown): unknown[] {
  if (Array.isArray(value)) return value
  if (typeof value !== 'string') throw bad(value, 'must be a list')
  return value
    .trim()
    .replace(/^[[{](.*)[\]}]$/, '$1')
    .split(/[,;|]/)
    .flatMap((item) => item.trim().replace(/^(["'])(.*)\1$/, '$2') || [])
}

export function readRoles(value: unknown): string[] {
  const names = readList(value).map((name) =>
    typeof name === 'string' ? name.trim().toLowerCase() : name,
  )
  return [...new Set(names.map((name) => readText(Slug, name)))]
}
