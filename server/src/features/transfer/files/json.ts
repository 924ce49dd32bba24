import { StartupError } from '../../../platform/startup-error.ts'
import { createJsonCutter, cutJson, type JsonShape } from './json-cutter.ts'
import {
  type FileOptions,
  isObject,
  parseJson,
  type ReadRows,
  type Row,
  type Values,
} from './row.ts'
import { splitLines, type TextFile } from './text-file.ts'

const MAX_LISTS = 1000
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

/** Another list may hold the same users' passwords or bans, so only a clear case is decided here. */
async function chooseList(file: TextFile, shape: JsonShape, options: FileOptions) {
  /** The keys of each list's first element. */
  const lists = new Map<string, string[]>()
  for await (const cuts of cutJson(file.read(), shape)) {
    for (const cut of cuts) {
      if (cut.fault !== undefined && lists.size === 0) {
        throw new StartupError(`Line ${cut.line}: ${cut.fault}.`)
      }
      if (cut.fault !== undefined || lists.has(cut.list) || lists.size === MAX_LISTS) continue
      const element = parseJson(cut.text)
      lists.set(cut.list, isObject(element) ? Object.keys(element) : [])
    }
  }

  const { isEmail, isSuspect } = options
  const all = [...lists.keys()]
  const weighty = all.filter(
    (name) => isSuspect(name) || lists.get(name)?.some((key) => isEmail(key) || isSuspect(key)),
  )
  const candidates = weighty.length > 0 ? weighty : all
  const chosen = options.list ?? (candidates.length === 1 ? candidates[0] : undefined)
  if (chosen !== undefined && lists.has(chosen)) {
    options.notice(`The users are read from the list ${JSON.stringify(chosen)}.`)
    return chosen
  }
  if (all.length === 0) throw new StartupError('The file is a JSON object with no list of users.')
  const names = (options.list === undefined ? candidates : all).map((name) => JSON.stringify(name))
  throw new StartupError(
    `The file has users nested in one of these lists: ${names.slice(0, 20).join(', ')}. Name it with --list, which leaves the others out.`,
  )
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
