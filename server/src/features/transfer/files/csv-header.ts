import { StartupError } from '../../../platform/startup-error.ts'
import { splitRecord, standardDialect } from './csv-cells.ts'
import type { FileOptions } from './row.ts'

const DELIMITERS = [',', ';', '\t', '|']
const HEADER_WITHIN_LINES = 50

/** Such a line is a user's, whose values must not be printed as the names of columns. */
const isAddress = (cell: string) => /^[^\s@]+@[^\s@]+$/.test(cell)

export interface Header {
  /** 0 for a file that has none. */
  line: number
  delimiter: string
  /** As written. Some may be empty, or come twice. */
  names: string[]
}

/** The header is the early line that names the most known columns, `email` among them. */
export function findHeader(beginning: string, options: FileOptions): Header {
  const lines = beginning.split('\n', HEADER_WITHIN_LINES)
  const candidates = lines.flatMap((text, index) =>
    DELIMITERS.map((delimiter) => {
      const cells = splitRecord(text, standardDialect(delimiter))
      return { line: index + 1, delimiter, names: Array.isArray(cells) ? cells : [] }
    }),
  )
  const known = ({ names }: Header) => names.filter(options.isKnown).length
  const [best] = candidates
    .filter(({ names }) => names.some(options.isKey) && !names.some(isAddress))
    .sort((a, b) => known(b) - known(a) || b.names.length - a.names.length)
  if (!best) return findLayout(candidates, options)

  if (lines.slice(0, best.line - 1).some((text) => text.trim())) {
    options.notice(`The header is on line ${best.line}. What is above it is left out.`)
  }
  return best
}

function findLayout(candidates: Header[], { layouts }: FileOptions): Header {
  for (const { names: cells, delimiter } of candidates) {
    const layout = layouts.find(({ fits }) => fits(cells))
    if (layout) return { line: 0, delimiter, names: layout.names }
  }
  throw new StartupError(
    `The file is not JSON, and none of its first ${HEADER_WITHIN_LINES} lines is a CSV header with an email column. If that has another name, pass --map NAME=email.`,
  )
}

/** A name of its own for each column, so that none hides another and each can be given to a flag. */
export function distinctNames(names: string[]): string[] {
  const counts = new Map<string, number>()
  return names.map((name, index) => {
    if (!name) return `column ${index + 1}`
    const count = (counts.get(name) ?? 0) + 1
    counts.set(name, count)
    return count === 1 ? name : `${name} (${count})`
  })
}
