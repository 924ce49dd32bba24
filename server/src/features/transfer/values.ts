import type { ZodType } from 'zod'
import { Id, Slug } from '#openapi/generated/schemas.ts'

/** Why a cell cannot be read. The message goes on from the column's name. */
export class BadValue extends Error {}

const TRUE = ['1', 'true', 't', 'yes', 'y']
const FALSE = ['0', 'false', 'f', 'no', 'n']
const TIME =
  /^(\d{4})[-/](\d\d)[-/](\d\d)(?:[T ](\d\d?):(\d\d)(?::(\d\d)(?:\.(\d+))?)?\s*(Z|UTC|GMT|[+-]\d\d(?::?\d\d)?)?)?$/i

/** A cell for a message, unless it may be a password hash that slipped into the wrong column. */
function show(value: unknown): string {
  const text = JSON.stringify(value)
  return text.includes('$') || text.length > 60 ? 'this value' : text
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
const scalarText = (value: unknown) =>
  typeof value === 'object'
    ? ''
    : String(value)
        .trim()
        .replace(/^(\d+)\.0+$/, '$1')

export function readBoolean(value: unknown): boolean {
  const text = scalarText(value).toLowerCase()
  if (TRUE.includes(text)) return true
  if (FALSE.includes(text)) return false
  throw bad(value, 'must be true or false, 1 or 0, yes or no')
}

/** A UUID in lower case, or an integer. */
export function readId(value: unknown): string | number {
  const text = scalarText(value)
  if (/^[1-9]\d{0,14}$/.test(text)) return Number(text)
  const uuid = Id.safeParse(text).data
  if (uuid) return uuid
  throw bad(value, 'must be a UUID or a whole number from 1 up, of at most 15 digits')
}

/** The year must come first: nothing tells whether 01/02/2024 is in January. */
export function readTime(value: unknown, onNoZone: () => void): Date | undefined {
  const text = typeof value === 'string' ? value.trim() : ''
  // MySQL's way of saying that there is none.
  if (text.startsWith('0000-00-00')) return undefined

  const [, year, month, day, hour = '0', minute = '00', second = '00', fraction = '', zone] =
    TIME.exec(text) ?? []
  const local = `${year}-${month}-${day}T${hour.padStart(2, '0')}:${minute}:${second}`
  const [, sign = '+', hours = '00', minutes = '00'] =
    /^([+-])(\d\d):?(\d\d)?$/.exec(zone ?? '') ?? []
  const time = new Date(`${local}.${fraction.padEnd(3, '0').slice(0, 3)}${sign}${hours}:${minutes}`)
  const inRange = time.getUTCFullYear() >= 1000 && time.getUTCFullYear() <= 9999
  // Date reads February 30 as a day in March.
  if (!inRange || !new Date(`${local}Z`).toISOString().startsWith(local)) {
    throw bad(value, 'must be a date with the year first, like 2024-03-31 or 2024-03-31 14:05:00')
  }
  if (!zone) onNoZone()
  return time
}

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
