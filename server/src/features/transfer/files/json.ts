import { createJsonCutter, cutJson, type JsonShape } from './json-cutter.ts'
import { chooseList } from './json-lists.ts'
import {
  type FileOptions,
  isObject,
  parseJson,
  type ReadRows,
  type Row,
  type Values,
} from './row.ts'
import { splitLines, type TextFile } from './text-file.ts'

const LIST_WITHIN_DEPTH = 8
const LIST_NAME = /^(users|data|items|records|results|rows)$/i

/** JSON Lines, an array, indented objects one after another, or a document with the users inside. */
export async function openJson(
  file: TextFile,
  beginning: string,
  options: FileOptions,
): Promise<ReadRows> {
  const shape = shapeOf(beginning, options)
  if (shape === 'lines') return (onProgress) => readLines(file.read(onProgress))

  const isFlat = shape === 'sequence' || (shape === 'document' && /^\s*\[/.test(beginning))
  const list = isFlat ? '' : await chooseList(file, shape, options)
  return async function* (onProgress) {
    for await (const cuts of cutJson(file.read(onProgress), shape)) {
      yield cuts.flatMap((cut) => {
        if (cut.fault !== undefined) return cut
        return isFlat || cut.list === list ? toRow(cut.text, cut.line) : []
      })
    }
  }
}

function shapeOf(beginning: string, { isEmail, list }: FileOptions): JsonShape | 'lines' {
  if (/^\s*\[\s*\{\s*"type"\s*:\s*"header"/.test(beginning)) return 'tables'
  if (/^\s*\[/.test(beginning) || list !== undefined) return 'document'

  const hasEmail = (value: unknown) => isObject(value) && Object.keys(value).some(isEmail)
  const holdsUsers = (outer: Values, depth = 1): boolean =>
    Object.entries(outer).some(([key, value]) =>
      Array.isArray(value)
        ? LIST_NAME.test(key) || value.some(hasEmail)
        : depth < LIST_WITHIN_DEPTH && isObject(value) && holdsUsers(value, depth + 1),
    )

  const [first] = createJsonCutter('sequence').cut(beginning)
  const text = first?.fault === undefined ? (first?.text ?? '') : ''
  const value = parseJson(text)
  if (isObject(value)) {
    if (!hasEmail(value) && holdsUsers(value)) return 'document'
    return text.includes('\n') ? 'sequence' : 'lines'
  }
  // Either the first value is too long for a user, or it is a broken line among whole ones.
  const [, second = ''] = beginning.trimStart().split('\n', 2)
  return isObject(parseJson(second)) ? 'lines' : 'document'
}

async function* readLines(pieces: AsyncIterable<string>): AsyncGenerator<Row[]> {
  let line = 0
  for await (const lines of splitLines(pieces)) {
    yield lines.flatMap((text) => {
      line++
      return text.trim() ? toRow(text, line) : []
    })
  }
}

function toRow(text: string, line: number): Row {
  const values = parseJson(text.trim())
  return isObject(values) ? { line, values } : { line, fault: 'it is not a JSON object' }
}
