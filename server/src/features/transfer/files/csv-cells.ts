import { type CsvError, parse } from 'csv-parse/sync'

export interface Dialect {
  delimiter: string
  /** False for the tab-separated output of mysql and psql, where a quote is just a character. */
  hasQuoting: boolean
  /** Whether a backslash begins an escape, as in what databases write. */
  hasEscapes: boolean
}

export type Split = string[] | 'open' | 'broken'

const ESCAPES: Record<string, string> = {
  0: '\0',
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
  '\n': '\n',
  '\\': '\\',
  '"': '"',
}

export const standardDialect = (delimiter: string): Dialect => ({
  delimiter,
  hasQuoting: true,
  hasEscapes: false,
})

/** Whether every backslash of a line could begin an escape. */
export const hasOnlyEscapes = (text: string) =>
  [...text.matchAll(/\\(.)/g)].every(([, char = '']) => char in ESCAPES || char === 'N')

export function splitRecord(text: string, { delimiter, hasQuoting, hasEscapes }: Dialect): Split {
  const isEscaped = hasEscapes && text.includes('\\')
  const standard =
    isEscaped && hasQuoting ? text.replace(/\\./gs, (pair) => (pair === '\\"' ? '""' : pair)) : text
  const cells =
    hasQuoting && text.includes('"') ? splitQuoted(standard, delimiter) : text.split(delimiter)
  if (typeof cells === 'string') return cells
  return cells.map((cell) => (isEscaped ? resolveEscapes(cell) : cell).trim())
}

const resolveEscapes = (cell: string) =>
  cell.replace(/\\(.)/gs, (pair, char: string) => ESCAPES[char] ?? pair)

function splitQuoted(text: string, delimiter: string, relax_quotes = false): Split {
  try {
    const [cells = []] = parse(text, { delimiter, trim: true, relax_quotes }) as string[][]
    return cells
  } catch (error) {
    const { code } = error as CsvError
    // A quote in the middle of an unquoted cell is just a character.
    if (code === 'INVALID_OPENING_QUOTE' && !relax_quotes) return splitQuoted(text, delimiter, true)
    return code === 'CSV_QUOTE_NOT_CLOSED' ? 'open' : 'broken'
  }
}
