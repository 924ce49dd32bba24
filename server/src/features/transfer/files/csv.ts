import { type Dialect, type Split, splitRecord } from './csv-cells.ts'
import { findDialect } from './csv-dialect.ts'
import { distinctNames, findHeader, type Header } from './csv-header.ts'
import type { FileOptions, ReadRows, Row, Values } from './row.ts'
import { MAX_RECORD_LENGTH, splitLines, type TextFile } from './text-file.ts'

/** A quote that stays open for longer is a stray one. */
const MAX_RECORD_LINES = 100
const NULL_MARKS = ['NULL', '\\N']

type Shape = Header & Dialect & { keys: string[]; firstBar: number }

export async function openCsv(
  file: TextFile,
  beginning: string,
  options: FileOptions,
): Promise<ReadRows> {
  const header = findHeader(beginning, options)
  const dialect = await findDialect(file, header)
  if (dialect.hasEscapes) options.notice('Backslashes are read as the escapes of a database.')
  const firstBar = header.line === 0 ? -1 : header.names.findIndex(options.isBar)
  const shape = { ...header, ...dialect, keys: distinctNames(header.names), firstBar }
  return (onProgress) => readCsv(file.read(onProgress), shape)
}

/** Read by lines, so that a stray quote costs its own row and not the rows after it. */
async function* readCsv(pieces: AsyncIterable<string>, shape: Shape): AsyncGenerator<Row[]> {
  const waiting: string[] = []
  const rows: Row[] = []
  let line = shape.line + 1
  /** How many of the waiting lines are known not to end a record. */
  let openLines = 0
  let toSkip = shape.line

  function takeRecords(atEnd: boolean): void {
    while (waiting.length > 0) {
      const record = firstRecord(waiting, shape, { openLines, atEnd })
      openLines = record ? 0 : waiting.length
      if (!record) return
      const row = toRow(record.cells, line, shape)
      if (row) rows.push(row)
      line += waiting.splice(0, record.lines).length
    }
  }

  for await (const lines of splitLines(pieces)) {
    for (const text of lines) {
      if (toSkip-- > 0) continue
      waiting.push(shape.line === 0 ? quoteLastJson(text) : text)
      if (waiting.length === 1 || mayClose(text, shape) || isTooLong(waiting)) takeRecords(false)
    }
    yield rows.splice(0)
  }
  takeRecords(true)
  yield rows
}

/** Only a quote can close an open one, and a doubled quote is a character. */
const mayClose = (text: string, { hasEscapes }: Dialect) =>
  (hasEscapes ? text : text.replaceAll('""', '')).includes('"')

const isTooLong = (lines: string[]) =>
  lines.length >= MAX_RECORD_LINES ||
  lines.reduce((sum, text) => sum + text.length, 0) > MAX_RECORD_LENGTH

/** The record that `lines` begins with, or undefined if more lines are needed to tell. */
function firstRecord(
  lines: string[],
  shape: Shape,
  { openLines, atEnd }: { openLines: number; atEnd: boolean },
): { cells: Split; lines: number } | undefined {
  const { delimiter, names } = shape
  const looksLikeRow = (text: string) =>
    text.includes('@') && text.split(delimiter).length >= names.length
  for (let count = openLines + 1; count <= lines.length; count++) {
    if (count > 1 && !mayClose(lines[count - 1] ?? '', shape)) continue
    const cells = splitRecord(lines.slice(0, count).join('\n'), shape)
    if (cells === 'open') continue
    if (count === 1) return { cells, lines: 1 }
    const fits =
      cells !== 'broken' &&
      cells.length === names.length &&
      !lines.slice(1, count).some(looksLikeRow)
    return fits ? { cells, lines: count } : { cells: 'open', lines: 1 }
  }
  return atEnd || isTooLong(lines) ? { cells: 'open', lines: 1 } : undefined
}

function toRow(cells: Split, line: number, shape: Shape): Row | undefined {
  if (cells === 'open') return { line, fault: 'a quote is not closed' }
  if (cells === 'broken') {
    return { line, fault: 'text follows a closing quote; write a quote inside a cell twice' }
  }
  const { names, keys, firstBar } = shape
  // Files that were joined together repeat their header.
  if (cells.every((cell) => !cell) || cells.every((cell, i) => cell === names[i])) return undefined

  const named = shape.line === 0 ? names.length - 1 : names.findLastIndex(Boolean) + 1
  // An empty cell too many is a stray separator, unless that may have pushed a bar out of its column.
  const overhang = cells.length > names.length && firstBar >= 0 ? firstBar + 1 : names.length
  if (cells.length < named || cells.slice(overhang).some(Boolean)) {
    return { line, fault: `it has ${cells.length} cells, and the header has ${named}` }
  }
  const values: Values = {}
  for (const [index, key] of keys.entries()) {
    const cell = cells[index] ?? ''
    if (cell || names[index]) values[key] = NULL_MARKS.includes(cell) ? null : cell
  }
  return { line, values }
}

/** Firebase ends a row with JSON that it does not quote, commas and all. */
const quoteLastJson = (text: string) =>
  text.replace(/^([^{]*,)(\{".*\}),?$/, (_, head, json) => `${head}"${json.replaceAll('"', '""')}"`)
