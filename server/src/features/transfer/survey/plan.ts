import { StartupError } from '../../../platform/startup-error.ts'
import type { Field } from '../columns/cells.ts'
import { simplify } from '../columns/names.ts'
import { PLAIN } from '../sources/description.ts'
import { openTables, type ReadOptions } from '../table.ts'
import { doubtsOf, gives } from './doubts.ts'
import { type Findings, survey } from './findings.ts'

const MAX_DOUBTS = 20

/** Files of which every column is understood or may be left out. */
export interface Plan {
  files: Findings[]
  options: ReadOptions
  /** What tells that two files speak of the same user. */
  joinBy: 'email' | 'id'
}

export type OnProgress = (step: string, fraction: number) => void

/** Reads the files through, and throws a StartupError rather than guess. It needs no database. */
export async function planImport(
  paths: string[],
  options: ReadOptions,
  onProgress: OnProgress = () => {},
): Promise<Plan> {
  const files: Findings[] = []
  for (const table of await openTables(paths, options)) {
    const context = { ...options, notice() {} }
    files.push(await survey(table, context, (fraction) => onProgress('checking', fraction)))
  }

  const withUsers = files.filter(({ rows }) => rows > 0)
  const joinBy = withUsers.every((file) => gives(file, 'email')) ? 'email' : 'id'
  const doubts = [
    ...misusedFlags(withUsers, options),
    ...(files.length > 1 ? files.flatMap(brokenRow) : []),
    ...withUsers.flatMap((file) =>
      [...keyless(file, withUsers, joinBy), ...doubtsOf(file, files, options.dateOrder)].map(
        (doubt) => (files.length > 1 ? `${file.table.path}: ${doubt}` : doubt),
      ),
    ),
  ]
  if (doubts.length > 0) {
    const more = doubts.length > MAX_DOUBTS ? [`And ${doubts.length - MAX_DOUBTS} more.`] : []
    throw new StartupError(
      [...doubts.slice(0, MAX_DOUBTS), ...more, 'Nothing was stored.'].join('\n'),
    )
  }

  for (const { column, orders } of files.flatMap(({ columns }) => columns)) {
    column.dateOrder = options.dateOrder ?? (orders.mdy ? 'mdy' : 'dmy')
  }
  for (const file of files) tellOfGaps(file, files, options)
  return { files, options, joinBy }
}

function keyless(file: Findings, all: Findings[], joinBy: Plan['joinBy']): string[] {
  if (!all.some((other) => gives(other, 'email'))) {
    const names = file.columns.slice(0, 20).map(({ column }) => JSON.stringify(column.name))
    return [
      `No column holds the address. Pass --map NAME=email with one of ${names.join(', ')}, or --list NAME if the users are nested.`,
    ]
  }
  return gives(file, joinBy)
    ? []
    : ['It has no id, and files are joined by id unless all have an address. Pass --map NAME=id.']
}

/** Nothing tells whose row it is, so that user would be stored from the other files alone. */
function brokenRow({ table, broken }: Findings): string[] {
  if (!broken) return []
  return [
    `${table.path}: on line ${broken.line}, ${broken.fault}. It may hold the password or the bar of a user in another file, so mend or remove it.`,
  ]
}

/** A mistyped flag would otherwise do nothing, and not say so. */
function misusedFlags(files: Findings[], { renamed, activeIf }: ReadOptions): string[] {
  const columns = files.flatMap((file) => file.columns.map(({ column }) => column))
  const named = (given: string) => columns.find(({ name }) => simplify(name) === simplify(given))
  return [
    ...Object.keys({ ...renamed, ...activeIf })
      .filter((given) => columns.length > 0 && !named(given))
      .map((given) => `A flag names the column ${JSON.stringify(given)}, and there is none.`),
    ...Object.entries(renamed)
      .filter(([given]) => named(given) && !named(given)?.meaning && !named(given)?.leftOutBy)
      .map(([, name]) => `--map: ${JSON.stringify(name)} is not a column that Keyturn reads.`),
  ]
}

function tellOfGaps({ table, columns }: Findings, all: Findings[], { notice }: ReadOptions): void {
  for (const { column } of columns) {
    if (column.meaning || column.leftOutBy) continue
    notice(`The column ${JSON.stringify(column.name)} is not known and is left out.`)
  }
  if (table.source === PLAIN) return

  notice(`${table.path} is read as an export of ${table.source.title}.`)
  const lacks = (field: Field) => !all.some((file) => gives(file, field))
  if (lacks('password_hash')) notice('No column holds a password, so no user gets one.')
  if (lacks('email_verified')) {
    notice(
      'No column says whose address is verified, so none is. If all are, pass --default email_verified=true.',
    )
  }
  if (lacks('is_active') && table.source.withoutBars) notice(table.source.withoutBars)
}
