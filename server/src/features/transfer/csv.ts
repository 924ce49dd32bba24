import { type CsvError, parse } from 'csv-parse/sync'
import { StartupError } from '../../platform/startup-error.ts'
import {
  type Column,
  columnNamed,
  matchColumns,
  type ReadOptions,
  type SourceRow,
  toCells,
} from './columns.ts'
import { splitLines } from './text-file.ts'

const DELIMITERS = [',', ';', '\t', '|']
const HEADER_WITHIN_LINES = 50
/** A quote that stays open for longer is a stray one. */
const MAX_RECORD_LINES = 100
const NULL_MARKS = ['NULL', '\\N']

export interface Header {
  line: number
  delimiter: string
  names: string[]
  columns: (Column | undefined)[]
}

/** The header is the early line that names the most known columns, `email` among them. */
export function findHeader(beginning: string, options: ReadOptions): Header {
  const lines = beginning.split('\n', HEADER_WITHIN_LINES)
  const [best] = lines
    .flatMap((text, index) =>
      DELIMITERS.map((delimiter) => {
        const cells = splitRecord(text, delimiter)
        const names = Array.isArray(cells) ? cells : []
        return {
          line: index + 1,
          delimiter,
          names,
          known: names.flatMap((name) => columnNamed(name) ?? []),
        }
      }),
    )
    .filter(({ known }) => known.includes('email'))
    .sort((a, b) => b.known.length - a.known.length || b.names.length - a.names.length)
  if (!best) {
    throw new StartupError(
      `The file is not JSON, and none of its first ${HEADER_WITHIN_LINES} lines is a CSV header with an email column.`,
    )
  }

  const columns = matchColumns(best.names, options)
  if (typeof columns === 'string') throw new StartupError(`Line ${best.line}: ${columns}`)
  if (lines.slice(0, best.line - 1).some((text) => text.trim())) {
    options.notice(`The header is on line ${best.line}. What is above it is left out.`)
  }
  return { ...best, columns }
}

/** Read by lines, so that a stray quote costs its own row and not the rows after it. */
export async function* readCsv(
  pieces: AsyncIterable<string>,
  header: Header,
): AsyncGenerator<SourceRow> {
  const waiting: string[] = []
  let line = header.line + 1
  let toSkip = header.line

  function* takeRecords(atEnd: boolean): Generator<SourceRow> {
    while (waiting.length > 0) {
      const record = firstRecord(waiting, header, atEnd)
      if (!record) return
      const row = toRow(record.cells, line, header)
      if (row) yield row
      line += waiting.splice(0, record.lines).length
    }
  }

  for await (const text of splitLines(pieces)) {
    if (toSkip-- > 0) continue
    waiting.push(text)
    // Only a quote can close an open one.
    if (waiting.length === 1 || text.includes('"') || waiting.length >= MAX_RECORD_LINES)
      yield* takeRecords(false)
  }
  yield* takeRecords(true)
}

type Split = string[] | 'open' | 'broken'

/** The record that `lines` begins with, or undefined if more lines are needed to tell. */
function firstRecord(
  lines: string[],
  { delimiter, names }: Header,
  atEnd: boolean,
): { cells: Split; lines: number } | undefined {
  const looksLikeRow = (text: string) =>
    text.includes('@') && text.split(delimiter).length >= names.length
  for (let count = 1; count <= lines.length; count++) {
    if (count > 1 && !lines[count - 1]?.includes('"')) continue
    const cells = splitRecord(lines.slice(0, count).join('\n'), delimiter)
    if (cells === 'open') continue
    if (count === 1) return { cells, lines: 1 }
    const fits =
      cells !== 'broken' &&
      cells.length === names.length &&
      !lines.slice(1, count).some(looksLikeRow)
    return fits ? { cells, lines: count } : { cells: 'open', lines: 1 }
  }
  return atEnd || lines.length >= MAX_RECORD_LINES ? { cells: 'open', lines: 1 } : undefined
}

function splitRecord(text: string, delimiter: string, relax_quotes = false): Split {
  if (!text.includes('"')) return text.split(delimiter).map((cell) => cell.trim())
  try {
    const [cells = []] = parse(text, { delimiter, trim: true, relax_quotes }) as string[][]
    return cells.map((cell) => cell.trim())
  } catch (error) {
    const { code } = error as CsvError
    // A quote in the middle of an unquoted cell is just a character.
    if (code === 'INVALID_OPENING_QUOTE' && !relax_quotes) return splitRecord(text, delimiter, true)
    return code === 'CSV_QUOTE_NOT_CLOSED' ? 'open' : 'broken'
  }
}

function toRow(cells: Split, line: number, { names, columns }: Header): SourceRow | undefined {
  if (cells === 'open') return { line, fault: 'a quote is not closed' }
  if (cells === 'broken')
    return { line, fault: 'text follows a closing quote; write a quote inside a cell twice' }
  // Files that were joined together repeat their header.
  if (cells.every((cell) => !cell) || cells.every((cell, i) => cell === names[i])) return undefined

  const named = names.findLastIndex(Boolean) + 1
  if (cells.length < named || cells.slice(names.length).some(Boolean)) {
    return { line, fault: `it has ${cells.length} cells, and the header has ${named}` }
  }
  return {
    line,
    cells: toCells(
      columns,
      cells.map((cell) => (NULL_MARKS.includes(cell) ? null : cell)),
    ),
  }
}
