import { ExternalId, PersonName } from '#openapi/generated/schemas.ts'
import { cleanName } from '#openapi/runtime/input.ts'
import { ADMIN_ROLE } from '#openapi/runtime/limits.ts'
import { addCell, type Cells, type Field } from './columns/cells.ts'
import type { Column } from './columns/column.ts'
import type { Context } from './columns/meanings.ts'
import { BAR_WORDS } from './columns/status.ts'
import type { Values } from './files/row.ts'
import { PLAIN } from './sources/description.ts'
import { gives } from './survey/doubts.ts'
import type { Findings } from './survey/findings.ts'
import type { ReadOptions } from './table.ts'
import { BadValue, isBlank } from './values/scalars.ts'

/** Null is a surname. */
const NAMES: Field[] = ['first_name', 'last_name', 'name']
/** Together they mark a row of `users export`. */
const EXPORT_COLUMNS = ['auth_provider', 'google_subjects', 'last_login', 'updated_at']

export interface Place {
  path: string
  line: number
}

/** A row with its values read. Beside a fault, `cells` has those that could be. */
export interface Entry extends Place {
  cells: Cells
  fault?: string
  isExported?: boolean
}

export async function* readEntries(
  file: Findings,
  options: ReadOptions,
  onProgress: (fraction: number) => void,
): AsyncGenerator<Entry[]> {
  const { path, source, columnOf, rows } = file.table
  const contexts = new Map<Column, Context>(
    file.columns.map(({ column }) => [column, { ...options, dateOrder: column.dateOrder }]),
  )
  // JSON leaves out what is false, and that must lift an earlier import's bar too.
  const start: Cells = gives(file, 'is_active') ? { is_active: null } : {}
  const barringIfMissing = file.columns.filter(({ column }) => column.whenBlank === false)

  function toEntry(values: Values, line: number): Entry {
    const isExported = EXPORT_COLUMNS.every((name) => name in values)
    const entry: Entry = { path, line, isExported, cells: { ...start } }
    for (const name in values) {
      const column = columnOf(name)
      if (isExported && takeAsStored(entry.cells, column, values[name])) continue
      try {
        readCell(entry.cells, column, values, contexts.get(column) ?? options)
      } catch (error) {
        if (!(error instanceof BadValue)) throw error
        entry.fault ??= `${name} ${error.message}`
      }
    }
    if (barringIfMissing.some(({ column }) => !(column.name in values)))
      entry.cells.is_active = false
    if (source !== PLAIN && !options.keepsAdmins) withholdAdmin(entry.cells, options)
    return entry
  }

  for await (const some of rows(onProgress)) {
    yield some.map((row) =>
      row.fault === undefined ? toEntry(row.values, row.line) : { path, ...row, cells: {} },
    )
  }
}

/** In an export, a text that looks like a null, a formatted number or a lost character is none. */
function takeAsStored(cells: Cells, { meaning }: Column, value: unknown): boolean {
  if (!meaning || typeof value !== 'string') return false
  const { field } = meaning
  const isName = NAMES.includes(field) && PersonName.safeParse(value).success
  const isExternalId = field === 'external_id' && ExternalId.safeParse(value).success
  if (isName) addCell(cells, field, cleanName(value))
  if (isExternalId) cells.external_id = value
  return isName || isExternalId
}

function readCell(cells: Cells, column: Column, row: Values, context: Context): void {
  const { name, meaning, whenBlank = null, isOwn } = column
  if (!meaning) return
  const value = row[name]
  const isEmpty =
    typeof value === 'string' && NAMES.includes(meaning.field) ? false : isBlank(value)
  const read = isEmpty ? whenBlank : meaning.read(value, context, row)
  addCell(cells, meaning.field, read)

  const bar = meaning.field === 'roles' && !isOwn && cells.roles?.find(isBarWord)
  if (!bar) return
  cells.is_active = false
  context.notice(`Users who have ${bar} in ${JSON.stringify(name)} are barred.`)
}

const isBarWord = (role: string) => BAR_WORDS.includes(role)

/** Another product's `admin` is that of an application, and Keyturn's opens every account. */
function withholdAdmin(cells: Cells, { notice }: ReadOptions): void {
  if (!cells.roles?.includes(ADMIN_ROLE.name)) return
  cells.roles = cells.roles.filter((role) => role !== ADMIN_ROLE.name)
  notice(
    "The file has administrators. They do not get the role admin, which opens Keyturn's admin API, unless you pass --keep-admins.",
  )
}
