export type DateOrder = 'dmy' | 'mdy'

export interface Day {
  year: string
  month: string
  day: string
  /** What follows the date. */
  rest: string
}

const LANGUAGES = ['en', 'de', 'es', 'fr', 'it', 'nl', 'pt']
const YEAR_FIRST = /^(\d{4})[-/.](\d\d?)[-/.](\d\d?)(?!\d)(.*)$/
const YEAR_LAST = /^(\d\d?)[-/.] ?(\d\d?)[-/.] ?(\d{4})(?!\d)(.*)$/
const DAY_AND_NAME = /^(\d\d?)(?:\.|st|nd|rd|th)?[ /-]?(\p{L}{3,})\.?,?[ /-]?(\d{4})(?!\d)(.*)$/u
const NAME_AND_DAY = /^(\p{L}{3,})\.?[ -](\d\d?)(?:st|nd|rd|th)?,?[ -](\d{4})(?!\d)(.*)$/u
const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /i

let monthNumbers: Map<string, string> | undefined

function monthNamed(name: string): string {
  monthNumbers ??= new Map(
    LANGUAGES.flatMap((language) => {
      const { format } = new Intl.DateTimeFormat(language, { month: 'long', timeZone: 'UTC' })
      return Array.from({ length: 12 }, (_, index) => [
        format(Date.UTC(2000, index)).toLowerCase(),
        String(index + 1),
      ])
    }) as [string, string][],
  )
  const fitting = [...monthNumbers].filter(([whole]) => whole.startsWith(name.toLowerCase()))
  const [number = '', other] = new Set(fitting.map(([, month]) => month))
  return other ? '' : number
}

/** Which order a date like 01/02/2024 shows. Undefined if its order makes no difference. */
export function orderOf(value: unknown): DateOrder | 'open' | undefined {
  const match = typeof value === 'string' && YEAR_LAST.exec(value.trim())
  if (!match) return undefined
  const [first, second] = [Number(match[1]), Number(match[2])]
  if (first === second || Math.min(first, second) > 12) return undefined
  if (first > 12) return 'dmy'
  return second > 12 ? 'mdy' : 'open'
}

export function parseDay(whole: string, order: DateOrder | undefined): Day | undefined {
  const text = whole.replace(WEEKDAY, '')
  let match = YEAR_FIRST.exec(text)
  if (match) return toDay(match[1], match[2], match[3], match[4])

  match = DAY_AND_NAME.exec(text)
  if (match) return toDay(match[3], monthNamed(match[2] ?? ''), match[1], match[4])

  match = NAME_AND_DAY.exec(text)
  if (match) return toDay(match[3], monthNamed(match[1] ?? ''), match[2], match[4])

  match = YEAR_LAST.exec(text)
  const settled = order ?? orderOf(text)
  if (!match || settled === 'open') return undefined
  const [, first, second, year, rest] = match
  return settled === 'mdy' ? toDay(year, first, second, rest) : toDay(year, second, first, rest)
}

const toDay = (year = '', month = '', day = '', rest = ''): Day => ({
  year,
  month: month.padStart(2, '0'),
  day: day.padStart(2, '0'),
  rest,
})
