export type Values = Record<string, unknown>

/** One record of a file: its values under the file's own names, or why it could not be read. */
export type Row = { line: number } & ({ values: Values; fault?: undefined } | { fault: string })

/** Reads a file's rows from its beginning, some at a time. It can be called again. */
export type ReadRows = (onProgress?: (fraction: number) => void) => AsyncGenerator<Row[]>

/** The columns of a CSV export that has no header. The last may be missing. */
export interface Layout {
  names: string[]
  fits(cells: string[]): boolean
}

/** What the readers of files have to know of columns. */
export interface FileOptions {
  encoding?: string
  /** Which list of a JSON document holds the users. */
  list?: string
  layouts: Layout[]
  isKnown(name: string): boolean
  isEmail(name: string): boolean
  /** Whether a column tells users apart: the address, or where files are joined, also the id. */
  isKey(name: string): boolean
  /** Whether a column bars a user by a value, and lets them in when it is empty. */
  isBar(name: string): boolean
  /** Whether a name suggests something that must not be left out unasked. */
  isSuspect(name: string): boolean
  /** Tells the user of a decision, once however often it is made. */
  notice(text: string): void
}

export const isObject = (value: unknown): value is Values =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    // The parser's own message quotes the text, which may hold a password hash.
    return undefined
  }
}
