import type { Field } from '../columns/cells.ts'
import { OWN, STATUS } from '../columns/meanings.ts'
import { asArgument } from '../columns/names.ts'
import type { Suspicion } from '../columns/suspects.ts'
import type { DateOrder } from '../values/days.ts'
import { show } from '../values/scalars.ts'
import type { Finding, Findings } from './findings.ts'

// The rule for every file: a column that may hold a password, an id, verification or a bar on
// signing in is understood, or the import stops. Each doubt names the column and the flag.

const HOLDS: Record<Suspicion, { what: string; renameTo: string }> = {
  password: { what: 'a password, or a part of its hash', renameTo: 'password_hash' },
  secondFactor: { what: 'a second factor', renameTo: 'totp_secret' },
  verification: { what: 'whether an address is verified', renameTo: 'email_verified' },
  bar: { what: 'a bar on signing in', renameTo: 'banned' },
  id: { what: "the user's id", renameTo: 'id' },
}

const shown = ({ column }: Finding) => JSON.stringify(column.name)
const flag = (name: string, { column }: Finding, value = '') =>
  `--${name} ${asArgument(column.name + (value && `=${value}`))}`

export const gives = ({ columns }: Findings, ...fields: Field[]) =>
  columns.some(({ column }) => column.meaning && fields.includes(column.meaning.field))

/** Why a file cannot be imported as it is. `all` has it, and the files that it is joined with. */
export function doubtsOf(findings: Findings, all: Findings[], dateOrder?: DateOrder): string[] {
  const { clash, columns, rows } = findings
  const isGiven = (...fields: Field[]) => all.some((other) => gives(other, ...fields))
  const hasOnlyId = gives(findings, 'id') && !gives(findings, 'email')
  const doubts = columns.flatMap((finding) => {
    if (!finding.column.meaning) {
      return unknownColumn(finding, isGiven) ?? (hasOnlyId ? rivalId(finding) : undefined) ?? []
    }
    return unreadable(finding) ?? openBlank(finding, rows) ?? openDates(finding, dateOrder) ?? []
  })
  if (!clash) return doubts
  const names = clash.names.map((name) => JSON.stringify(name)).join(' and ')
  return [
    `${names} both mean ${clash.field}. Remove one, or pass it to --ignore-column.`,
    ...doubts,
  ]
}

function unknownColumn(finding: Finding, isGiven: (...fields: Field[]) => boolean) {
  const suspicion = [...finding.suspicions]
    .map((found) => (found === 'digest' && !isGiven('password_hash') ? 'password' : found))
    // Beside the user's own id, another is that of something else.
    .filter((found) => found !== 'id' || !isGiven('id', 'spare_id', 'numeric_id', 'external_id'))
    .find((found) => found !== 'digest')
  if (!suspicion) return undefined

  const { what, renameTo } = HOLDS[suspicion]
  const ways =
    suspicion === 'bar'
      ? `${flag('map', finding, renameTo)} if true or a time bars a user, ${flag('active-if', finding, 'VALUES')} for the values that let one in`
      : `${flag('map', finding, renameTo)} if it does`
  return `${shown(finding)} is not a known column, and may hold ${what}. Pass ${ways}, or ${flag('ignore-column', finding)}.`
}

/** In a table of passwords or bans, `id` is often the row's own, and the user's has another name. */
function rivalId(finding: Finding): string | undefined {
  if (!finding.suspicions.has('id')) return undefined
  return `${shown(finding)} may be the user's id, by which the files are joined. If it is, call it user_id in the file and remove the other id. If not, pass ${flag('ignore-column', finding)}.`
}

/** Where other values can be read, or the column is one of Keyturn's, a bad one costs only its row. */
function unreadable(finding: Finding): string | undefined {
  const { column, unreadable, isEverReadable } = finding
  const isTrusted = column.meaning !== STATUS && (isEverReadable || column.isOwn)
  if (!unreadable || isTrusted) return undefined
  const way =
    column.meaning?.field === 'is_active'
      ? `Pass ${flag('active-if', finding, 'VALUES')} for the values that let a user in`
      : 'Convert it'
  return `${shown(finding)} is not understood: on line ${unreadable.line} it ${unreadable.cause}. ${way}, or pass ${flag('ignore-column', finding)}.`
}

function openBlank(finding: Finding, rows: number): string | undefined {
  const { column, filled, blankOn, isEverFalse, isEverReadable } = finding
  if (!column.meaning?.needsValue || filled === rows) return undefined
  // A list of barred users from PHP has nothing but empty cells under `active`.
  const isAllEmpty = filled === 0 && column.meaning === OWN.is_active && !column.isOwn
  if (!isEverReadable && !isAllEmpty) return undefined
  // `is_active` is true by default, except where empty is the only way that the file has to say false.
  if (column.isOwn && (isEverFalse || blankOn === undefined)) return undefined
  const where = blankOn === undefined ? 'is missing for some users' : `is empty on line ${blankOn}`
  const [barring, allowing] =
    column.meaning === OWN.is_active ? ['false', 'true'] : ['inactive', 'active']
  return `${shown(finding)} ${where}, which may mean that the user is barred. Pass ${flag('default', finding, barring)} if it does, or ${flag('default', finding, allowing)}.`
}

function openDates(finding: Finding, dateOrder: DateOrder | undefined): string | undefined {
  const { dmy, mdy, open } = finding.orders
  if (dateOrder) return undefined
  const way = 'Pass --date-order dmy or --date-order mdy.'
  if (dmy && mdy) {
    return `${shown(finding)} has the day first on line ${dmy.line}, and the month first on line ${mdy.line}. ${way}`
  }
  if (!open || dmy || mdy) return undefined
  return `${shown(finding)} does not show whether the day or the month comes first, as in ${show(open.value)} on line ${open.line}. ${way}`
}
