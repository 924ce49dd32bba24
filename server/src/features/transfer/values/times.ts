import { type DateOrder, orderOf, parseDay } from './days.ts'
import { bad, parseBoolean, scalarText } from './scalars.ts'

const CLOCK =
  /^(?:(?:T|,? +(?:at )?)(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?\s*([AP]M)?\s*(Z|UTC|GMT)?\s*(?:([+-])(\d\d):?(\d\d)?)?(?: UTC| \(.+\))?)?$/i
const EPOCH_SECONDS = /^\d{9,10}(\.\d+)?$/
const EPOCH_MILLISECONDS = /^\d{12,13}$/
/** How MySQL, Go and .NET say that there is none. */
const NO_TIME = /^(0000-00-00|0001-01-01)/
const MAX_LENGTH = 100
const DAY_MS = 86_400_000

export interface TimeContext {
  dateOrder?: DateOrder
  notice(text: string): void
}

export function readTime(value: unknown, { dateOrder, notice }: TimeContext): Date | null {
  const text = scalarText(value)
  if (NO_TIME.test(text) || text === '0') return null
  if (EPOCH_SECONDS.test(text)) return new Date(Number(text) * 1000)
  if (EPOCH_MILLISECONDS.test(text)) return new Date(Number(text))

  const date = text.length <= MAX_LENGTH ? parseDay(text, dateOrder) : undefined
  const clock = CLOCK.exec(date?.rest ?? '')
  const [, hour = '0', minute = '00', second = '00', fraction = '', half, ...zone] = clock ?? []
  const [zoneName, sign, hours = '00', minutes = '00'] = zone
  const local = `${date?.year}-${date?.month}-${date?.day}T${hourOf(hour, half)}:${minute}:${second}`
  const milliseconds = fraction.padEnd(3, '0').slice(0, 3)
  const time = new Date(`${local}.${milliseconds}${sign ?? '+'}${hours}:${minutes}`)
  const inRange = time.getUTCFullYear() >= 1000 && time.getUTCFullYear() <= 9999
  // Date reads February 30 as a day in March.
  if (!date || !clock || !inRange || !new Date(`${local}Z`).toISOString().startsWith(local)) {
    throw bad(value, 'must be a date with its whole year, like 2024-03-31 or 2024-03-31 14:05:00')
  }
  if (!zoneName && !sign) notice('Times without a zone are read as UTC.')
  return time
}

function hourOf(hour: string, half: string | undefined): string {
  if (!half || Number(hour) > 12) return hour.padStart(2, '0')
  return String((Number(hour) % 12) + (half.toUpperCase() === 'PM' ? 12 : 0)).padStart(2, '0')
}

/** True or false, or the time at which it became true. */
export function readHappened(value: unknown): boolean {
  const flag = parseBoolean(value)
  if (flag !== undefined) return flag
  try {
    // That there is a time is all that counts, so either order of day and month will do.
    const dateOrder = orderOf(value) === 'mdy' ? 'mdy' : 'dmy'
    const time = readTime(value, { dateOrder, notice() {} })
    // The first day of 1970 is a zero.
    return time !== null && Math.abs(time.getTime()) >= DAY_MS
  } catch {
    throw bad(value, 'must be true or false, 1 or 0, yes or no, or a time')
  }
}

export function readIsAhead(value: unknown, context: TimeContext & { now: Date }): boolean {
  if (scalarText(value).toLowerCase() === 'infinity') return true
  const time = readTime(value, context)
  return time !== null && time > context.now
}
