import type { FirebaseConfig } from '../../platform/hashing/formats/firebase.ts'
import { StartupError } from '../../platform/startup-error.ts'
import type { Field } from './columns/cells.ts'
import { type Column, type ColumnOptions, resolveColumn } from './columns/column.ts'
import { flatten } from './columns/flatten.ts'
import { BARRED, BARRED_UNTIL } from './columns/meanings.ts'
import { keyIn } from './columns/names.ts'
import { suspicionOfName } from './columns/suspects.ts'
import { openRows } from './files/open-rows.ts'
import type { FileOptions, ReadRows, Values } from './files/row.ts'
import { PLAIN, type Source } from './sources/description.ts'
import { recognise, SOURCES, type SourceName } from './sources/sources.ts'
import type { DateOrder } from './values/days.ts'
import { isBlank } from './values/scalars.ts'

const SAMPLE_ROWS = 100
const MAX_COLUMNS = 2000

export interface ReadOptions extends ColumnOptions, Pick<FileOptions, 'encoding' | 'list'> {
  from?: SourceName
  dateOrder?: DateOrder
  firebase?: FirebaseConfig
  /** Lets another product's administrators be Keyturn's. */
  keepsAdmins?: boolean
  now: Date
  notice(text: string): void
}

/** A file, whatever its format and product, as flat rows under named columns. */
export interface Table {
  path: string
  source: Source
  columnOf(name: string): Column
  rows: ReadRows
}

export async function openTables(paths: string[], options: ReadOptions): Promise<Table[]> {
  const files: (Omit<Table, 'columnOf'> & { early: Values })[] = []
  for (const path of paths) {
    const rows = await openRows(path, fileOptionsOf(options, paths.length > 1))
    const sample = await sampleOf(rows)
    const source = options.from ? SOURCES[options.from] : recognise(sample)
    const early: Values = Object.assign({}, ...sample.map((row) => source.reshape?.(row) ?? row))
    files.push({ path, rows, source, early })
  }

  // A default is for the files that have its column, or else for all.
  const isInAny = (name: string) => files.some(({ early }) => keyIn(early, name))
  return files.map(({ path, rows, source, early }) => {
    const defaults = Object.entries(options.defaults)
      .filter(([name]) => keyIn(early, name) || !isInAny(name))
      .map(([name, value]) => [keyIn(early, name) ?? name, value] as const)
    const columnOf = remembering((name) => resolveColumn(name, source, options, Object.keys(early)))

    function toColumns(given: Values): Values | undefined {
      const reshaped = source.reshape ? source.reshape(given) : given
      if (!reshaped) return undefined
      const values = flatten(reshaped, columnOf)
      for (const [name, value] of defaults) if (isBlank(values[name])) values[name] = value
      return values
    }

    async function* flatRows(onProgress?: (fraction: number) => void) {
      for await (const some of rows(onProgress)) {
        yield some.flatMap((row) => {
          if (row.fault !== undefined) return row
          const values = toColumns(row.values)
          return values ? { line: row.line, values } : []
        })
      }
    }
    return { path, source, columnOf, rows: flatRows }
  })
}

function remembering(resolve: (name: string) => Column): (name: string) => Column {
  const columns = new Map<string, Column>()
  return (name) => {
    const known = columns.get(name)
    if (known) return known
    if (columns.size === MAX_COLUMNS) {
      throw new StartupError(
        `The file has more than ${MAX_COLUMNS} columns, counting what is nested. Pass a column such as ${JSON.stringify(name.split('.')[0])} to --ignore-column.`,
      )
    }
    const column = resolve(name)
    columns.set(name, column)
    return column
  }
}

/** The header is looked for before the product is known, so any product's names count. */
function fileOptionsOf(options: ReadOptions, isJoined: boolean): FileOptions {
  const sources = Object.values(SOURCES)
  const means = (name: string, isWanted: (field: Field) => boolean) =>
    sources.some((source) => {
      const { meaning } = resolveColumn(name, source, options)
      return meaning !== undefined && isWanted(meaning.field)
    })
  return {
    ...options,
    layouts: sources.flatMap(({ layout }) => layout ?? []),
    isKnown: (name) => means(name, () => true),
    isEmail: (name) => means(name, (field) => field === 'email'),
    isKey: (name) => means(name, (field) => field === 'email' || (isJoined && field === 'id')),
    isBar(name) {
      const { meaning } = resolveColumn(name, PLAIN, options)
      return meaning === BARRED || meaning === BARRED_UNTIL
    },
    isSuspect: (name) => (suspicionOfName(name) ?? 'id') !== 'id',
  }
}

async function sampleOf(rows: ReadRows): Promise<Values[]> {
  let sample: Values[] = []
  for await (const some of rows()) {
    sample = sample.concat(some.flatMap((row) => (row.fault === undefined ? [row.values] : [])))
    if (sample.length >= SAMPLE_ROWS) break
  }
  return sample.slice(0, SAMPLE_ROWS)
}
