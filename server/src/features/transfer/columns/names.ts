import type { Values } from '../files/row.ts'

const simplified = new Map<string, string>()
const MAX_REMEMBERED = 10_000

/** Case, spaces and punctuation do not count in a column's name. */
export function simplify(name: string): string {
  const known = simplified.get(name)
  if (known !== undefined) return known
  const simple = name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '')
  if (simplified.size < MAX_REMEMBERED) simplified.set(name, simple)
  return simple
}

/** What a row calls a column, in whatever spelling. */
export function keyIn(row: Values, name: string): string | undefined {
  if (Object.hasOwn(row, name)) return name
  return Object.keys(row).find((key) => simplify(key) === simplify(name))
}

export function valueIn(row: Values, name: string): unknown {
  const key = keyIn(row, name)
  return key === undefined ? undefined : row[key]
}

/** A name as it is typed after a flag. */
export const asArgument = (text: string) => (/^[\w.=,-]+$/.test(text) ? text : JSON.stringify(text))
