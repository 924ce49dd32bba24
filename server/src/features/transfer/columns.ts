/** Each column, with the other names that it goes by. Case, spaces and punctuation do not count. */
const SPELLINGS = {
  email: ['emailaddress', 'mail'],
  password_hash: ['password', 'hashedpassword', 'encryptedpassword', 'passworddigest'],
  id: ['userid', 'uuid'],
  first_name: ['givenname'],
  last_name: ['familyname', 'surname'],
  name: ['displayname', 'fullname'],
  email_verified: ['verified', 'isverified', 'isemailverified', 'emailconfirmed'],
  is_active: ['active', 'enabled', 'isenabled'],
  roles: ['role'],
  created_at: ['created', 'datejoined'],
  // What `users export` adds.
  numeric_id: [],
  auth_provider: [],
  google_subjects: [],
  last_login: [],
  updated_at: [],
} satisfies Record<string, string[]>

/** Passing over one of these could strip users of their passwords, or let barred ones back in. */
const RISKY: [Column, RegExp][] = [
  ['password_hash', /passw|pwd|hash/],
  ['is_active', /disabled|banned|blocked|deleted|suspended|inactive|deactivated|^status$/],
]

export type Column = keyof typeof SPELLINGS

export type Cells = Partial<Record<Column, unknown>>

/** One record of a file: its cells, or why they could not be read. */
export type SourceRow = { line: number } & ({ cells: Cells; fault?: undefined } | { fault: string })

export interface ReadOptions {
  /** Columns to pass over, whatever they are called. */
  ignoredColumns: string[]
  /** Tells the user of a decision, once however often it is made. */
  notice(text: string): void
}

const simplify = (name: string) => name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '')

const BY_SPELLING = new Map(
  Object.entries(SPELLINGS).flatMap(([column, others]) =>
    [simplify(column), ...others].map((spelling) => [spelling, column as Column]),
  ),
)

export const columnNamed = (name: string) => BY_SPELLING.get(simplify(name))

/** The column for each of a file's names, or why the names cannot be trusted. */
export function matchColumns(
  names: string[],
  { ignoredColumns, notice }: ReadOptions,
): (Column | undefined)[] | string {
  const isIgnored = (name: string) =>
    ignoredColumns.some((other) => simplify(other) === simplify(name))
  const columns = names.map((name) => (isIgnored(name) ? undefined : columnNamed(name)))

  for (const [index, name] of names.entries()) {
    const column = columns[index]
    const shown = JSON.stringify(name)
    const first = columns.indexOf(column)
    if (column && first < index) {
      return `${JSON.stringify(names[first])} and ${shown} both mean ${column}. Remove one, or pass it to --ignore-column.`
    }
    if (column || isIgnored(name) || !name) continue

    const [missing] =
      RISKY.find(([column, hint]) => !columns.includes(column) && hint.test(simplify(name))) ?? []
    if (missing) {
      return `${shown} is not a known column, and there is no ${missing}. Turn it into ${missing}, or pass it to --ignore-column.`
    }
    notice(`The column ${shown} is not known and is left out.`)
  }
  return columns
}

export function toCells(columns: (Column | undefined)[], values: unknown[]): Cells {
  const cells: Cells = {}
  for (const [index, column] of columns.entries()) if (column) cells[column] = values[index]
  return cells
}
