import { ADDITIVE, type Field } from '../columns/cells.ts'
import type { Column } from '../columns/column.ts'
import type { Context, Meaning } from '../columns/meanings.ts'
import {
  bearsOut,
  isHarmless,
  type Suspicion,
  suspicionOfName,
  suspicionOfValue,
} from '../columns/suspects.ts'
import type { Values } from '../files/row.ts'
import type { Table } from '../table.ts'
import { type DateOrder, orderOf } from '../values/days.ts'
import { BadValue, type GivenId, isBlank } from '../values/scalars.ts'

/** Fields for which one value that can be read shows that the column is understood. */
const SAMPLED: Field[] = ['password_hash', 'email_verified', 'totp', 'identities', 'passkeys']
/** Fields of which every value counts. */
const COUNTED: Field[] = ['is_active', 'id', 'spare_id', 'numeric_id']

/** What a whole file shows of one column. A number that is no count is the first line to show it. */
export interface Finding {
  column: Column
  filled: number
  blankOn?: number
  isEverFalse: boolean
  isEverReadable: boolean
  hasIntegerIds: boolean
  unreadable?: { line: number; cause: string }
  orders: { [Order in DateOrder | 'open']?: { line: number; value: unknown } }
  byName?: Suspicion
  suspicions: Set<Suspicion | 'digest'>
}

export interface Findings {
  table: Table
  rows: number
  columns: Finding[]
  /** The first row that could not be split into its values. */
  broken?: { line: number; fault: string }
  /** Two columns of one row that mean the same. */
  clash?: { field: Field; names: string[] }
}

/** Reads the whole file, so that nothing in its last row can come as a surprise. */
export async function survey(
  table: Table,
  context: Context,
  onProgress: (fraction: number) => void,
): Promise<Findings> {
  const byName = new Map<string, Finding>()
  const findings: Omit<Findings, 'columns'> = { table, rows: 0 }

  for await (const some of table.rows(onProgress)) {
    for (const row of some) {
      if (row.fault !== undefined) {
        findings.broken ??= row
        continue
      }
      findings.rows++
      const taken: { [Name in Field]?: string } = {}
      for (const name in row.values) {
        const finding = byName.get(name) ?? begin(table.columnOf(name))
        byName.set(name, finding)
        note(finding, row.values, row.line, context)

        const field = finding.column.meaning?.field
        if (!field || ADDITIVE.includes(field)) continue
        const other = taken[field]
        if (other) findings.clash ??= { field, names: [other, name] }
        taken[field] = name
      }
    }
  }
  return { ...findings, columns: [...byName.values()] }
}

const begin = (column: Column): Finding => ({
  column,
  filled: 0,
  isEverFalse: false,
  isEverReadable: false,
  hasIntegerIds: false,
  orders: {},
  byName: suspicionOfName(column.name),
  suspicions: new Set(),
})

function note(finding: Finding, row: Values, line: number, context: Context): void {
  const { name, meaning, leftOutBy } = finding.column
  const value = row[name]
  if (isBlank(value) || isEmptyList(value)) {
    finding.blankOn ??= line
    return
  }
  finding.filled++
  if (meaning) noteKnown(finding, meaning, { row, line }, context)
  else if (!leftOutBy) noteUnknown(finding, value)
}

function noteKnown(
  finding: Finding,
  meaning: Meaning,
  { row, line }: { row: Values; line: number },
  context: Context,
): void {
  const value = row[finding.column.name]
  const order = meaning.hasDates && orderOf(value)
  if (order) finding.orders[order] ??= { line, value }

  const { field } = meaning
  if (!COUNTED.includes(field) && (finding.isEverReadable || !SAMPLED.includes(field))) return
  try {
    const read = meaning.read(value, context, row)
    finding.isEverReadable ||= read !== null
    finding.isEverFalse ||= read === false
    finding.hasIntegerIds ||= typeof read === 'number' || Boolean((read as GivenId)?.numericId)
  } catch (error) {
    if (!(error instanceof BadValue)) throw error
    // Such a date is judged with the order of its column.
    if (order !== 'open') finding.unreadable ??= { line, cause: error.message }
  }
}

const isEmptyList = (value: unknown) =>
  Array.isArray(value) ? value.length === 0 : value === '[]' || value === '{}'

function noteUnknown({ column, byName, suspicions }: Finding, value: unknown): void {
  if (byName && bearsOut(byName, value)) suspicions.add(byName)
  const byValue = suspicionOfValue(value)
  if (byValue && (byValue === 'password' || !isHarmless(column.name))) suspicions.add(byValue)
}
