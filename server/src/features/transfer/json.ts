import { matchColumns, type ReadOptions, type SourceRow, toCells } from './columns.ts'
import { splitLines } from './text-file.ts'

const MAX_RECORD_LENGTH = 1_000_000

export async function* readJsonLines(
  pieces: AsyncIterable<string>,
  options: ReadOptions,
): AsyncGenerator<SourceRow> {
  const toRow = rowReader(options)
  let line = 0
  for await (const text of splitLines(pieces)) {
    line++
    if (text.trim()) yield toRow(text, line)
  }
}

/** Cuts an array into its elements as it is read, so that its size does not matter. */
export async function* readJsonArray(
  pieces: AsyncIterable<string>,
  options: ReadOptions,
): AsyncGenerator<SourceRow> {
  const toRow = rowReader(options)
  let line = 1
  let depth = 0
  let inString = false
  let escaped = false
  let element = ''
  let elementLine = 0
  const broken = (cause: string) => ({
    line: elementLine || line,
    fault: `${cause}, so nothing after it can be read`,
  })

  for await (const piece of pieces) {
    for (const char of piece) {
      if (char === '\n') line++
      if (inString) {
        if (char === '\n') return yield broken('a JSON string is not closed')
        inString = escaped || char !== '"'
        escaped = !escaped && char === '\\'
      } else if (depth === 0) {
        if (char === '[') depth++
        else if (char.trim()) return yield broken('text follows the JSON array')
        continue
      } else if (depth === 1 && (char === ',' || char === ']')) {
        if (element) yield toRow(element, elementLine)
        ;[element, elementLine] = ['', 0]
        if (char === ']') depth--
        continue
      } else if (char === '"') inString = true
      else if (char === '{' || char === '[') depth++
      else if (char === '}' || char === ']') depth--

      if (element || char.trim()) element += char
      if (element) elementLine ||= line
    }
    if (element.length > MAX_RECORD_LENGTH)
      return yield broken('an element of the JSON array does not end')
  }
  if (depth > 0) yield broken('the JSON array is cut off')
}

function rowReader(options: ReadOptions) {
  // Most rows have the keys of the row before.
  let last = { keys: '', columns: matchColumns([], options) }

  return (text: string, line: number): SourceRow => {
    const record = parseObject(text)
    if (!record) return { line, fault: 'it is not a JSON object' }
    const names = Object.keys(record)
    const keys = JSON.stringify(names)
    if (keys !== last.keys) last = { keys, columns: matchColumns(names, options) }
    if (typeof last.columns === 'string') return { line, fault: last.columns }
    return { line, cells: toCells(last.columns, Object.values(record)) }
  }
}

function parseObject(text: string): object | undefined {
  try {
    const value: unknown = JSON.parse(text.trim())
    return value && typeof value === 'object' && !Array.isArray(value) ? value : undefined
  } catch {
    // The parser's own message quotes the text, which may hold a password hash.
    return undefined
  }
}
