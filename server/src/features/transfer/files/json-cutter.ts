import { StartupError } from '../../../platform/startup-error.ts'
import { MAX_RECORD_LENGTH } from './text-file.ts'

const MAX_DEPTH = 64

/** An element of a list, as text, or the reason why the rest of the file cannot be read. */
export type Cut = { line: number } & (
  | { list: string; text: string; fault?: undefined }
  | { fault: string }
)

/**
 * - `sequence`: the values at the top are the elements.
 * - `document`: a list is an array at the top, or inside objects. Its name is the keys that lead to it.
 * - `tables`: phpMyAdmin's array of tables, each with its `name` and the list `data`.
 */
export type JsonShape = 'sequence' | 'document' | 'tables'

/** Is told the name of each object that is around the lists or beside them. */
type OnObject = (name: string) => void

/** Cuts the elements out of JSON's lists as it is read, so that their number does not matter. */
export function createJsonCutter(shape: JsonShape, onObject?: OnObject) {
  /** For each object or array that is open around the elements, its latest key. */
  const keys: string[] = []
  let list = shape === 'sequence' ? '' : undefined
  let [line, textLine] = [1, 1]
  let [inString, isEscaped] = [false, false]
  /** How many brackets of the element are open. */
  let depth = 0
  /** The element, or the string outside a list, as far as earlier pieces had it. */
  let text: string | undefined
  let [lastString, tableName] = ['', '']

  const broken = (cause: string): Cut => ({
    line: text === undefined ? line : textLine,
    fault: `${cause}, so nothing after it can be read`,
  })

  /** Follows the structure around the lists. Returns false for a character that cannot be there. */
  function walk(char: string): boolean {
    if (char === '{' && keys.length > 0) onObject?.(keys.join('.'))
    if (char === ':' && keys.length > 0) keys[keys.length - 1] = lastString
    else if (char === '{' || (char === '[' && shape === 'tables' && keys.length === 0))
      keys.push('')
    else if (char === '[') list = shape === 'tables' ? tableName : keys.join('.')
    else if (char === '}' || char === ']') return keys.pop() !== undefined
    return keys.length <= MAX_DEPTH && (keys.length > 0 || list !== undefined)
  }

  /** The elements that end in this piece. A fault is the last that a file gives. */
  function cut(piece: string): Cut[] {
    const cuts: Cut[] = []
    let start = 0

    function finish(end: number): void {
      const whole = text + piece.slice(start, end)
      requireShort(whole)
      text = undefined
      if (list !== undefined) cuts.push({ line: textLine, list, text: whole })
      else lastString = whole.slice(1, -1)
      if (list === undefined && keys.at(-1) === 'name') tableName ||= lastString
      if (list === undefined && lastString === 'table') tableName = ''
    }

    for (let at = 0; at < piece.length; at++) {
      const char = piece.charAt(at)
      if (inString) {
        if (char === '\n') return [...cuts, broken('a JSON string is not closed')]
        inString = isEscaped || char !== '"'
        isEscaped = !isEscaped && char === '\\'
        if (!inString && depth === 0) finish(at + 1)
      } else if (char <= ' ') {
        if (char === '\n') line++
      } else if (list === undefined && char !== '"') {
        if (!walk(char)) return [...cuts, broken('this text does not belong in the JSON')]
      } else if (depth === 0 && (char === ',' || char === ']')) {
        if (text !== undefined) finish(at)
        if (char === ']' && shape !== 'sequence') list = undefined
      } else {
        if (text === undefined) [text, start, textLine] = ['', at, line]
        if (char === '"') inString = true
        else if (char === '{' || char === '[') depth++
        else if ((char === '}' || char === ']') && depth > 0 && --depth === 0) finish(at + 1)
      }
    }
    if (text !== undefined) {
      text += piece.slice(start)
      requireShort(text)
    }
    return cuts
  }

  function requireShort(value: string): void {
    if (value.length <= MAX_RECORD_LENGTH) return
    throw new StartupError(`The value on line ${textLine} is longer than a million characters.`)
  }

  function end(): Cut[] {
    const isInList = list !== undefined && shape !== 'sequence'
    const isOpen = isInList || text !== undefined || keys.length > 0
    return isOpen ? [broken('the JSON is cut off')] : []
  }

  return { cut, end }
}

export async function* cutJson(
  pieces: AsyncIterable<string>,
  shape: JsonShape,
  onObject?: OnObject,
) {
  const { cut, end } = createJsonCutter(shape, onObject)
  for await (const piece of pieces) {
    const cuts = cut(piece)
    yield cuts
    if (cuts.at(-1)?.fault) return
  }
  yield end()
}
