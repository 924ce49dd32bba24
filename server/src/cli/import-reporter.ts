import type { Reporter } from '../features/transfer/import.ts'
import type { Finding } from '../features/transfer/survey/findings.ts'
import type { Plan } from '../features/transfer/survey/plan.ts'

const BAR_WIDTH = 30
const MAX_NOTICES = 100
const CLEAR_LINE = '\r\x1b[K'

/** A file's text must not reach the terminal as a control sequence. */
const printable = (text: string) => text.replace(/\p{Cc}/gu, '\uFFFD')

/** Writes notices and refusals as they come and, on a terminal, a progress bar below them. */
export function createImportReporter(
  output: { isTTY?: boolean; write(text: string): unknown },
  { namesFiles = false } = {},
) {
  const counts = {
    ...{ imported: 0, existing: 0, updated: 0, kept: 0, refused: 0 },
    ...{ withPassword: 0, verified: 0, barred: 0, withSecondFactor: 0, administrators: 0 },
  }
  const noticed = new Set<string>()
  const clear = output.isTTY ? CLEAR_LINE : ''
  const print = (text: string) => output.write(`${clear}${printable(text)}\n`)

  const reporter: Reporter = {
    counts,
    tell: ({ path, line }, cause) =>
      print(`Line ${line}${namesFiles ? ` of ${path}` : ''}: ${cause.replace(/\.?$/, '.')}`),
    progress(step, fraction) {
      if (!output.isTTY) return
      const bar = '#'.repeat(Math.min(fraction, 1) * BAR_WIDTH).padEnd(BAR_WIDTH, '-')
      output.write(`${clear}[${bar}] ${Math.floor(fraction * 100)}% ${step}`)
    },
  }

  function notice(text: string): void {
    if (noticed.has(text) || noticed.size === MAX_NOTICES) return
    noticed.add(text)
    print(`Note: ${text}`)
  }

  return { ...reporter, notice, clearProgress: () => output.write(clear) }
}

export function summaryOf(
  counts: Reporter['counts'],
  { dryRun, update }: { dryRun?: boolean; update?: boolean },
): string {
  const { imported, existing, updated, kept, refused, administrators } = counts
  const admins = administrators > 0 ? ` (${administrators} with the admin role)` : ''
  const added = `${dryRun ? 'Dry run. Would import' : 'Imported'}: ${imported}`
  const done = update
    ? `${added}. ${dryRun ? 'Would update' : 'Updated'}: ${updated}${admins}. Changed in Keyturn and kept: ${kept}`
    : `${added}${admins}`
  const summary = `${done}. Already there and left unchanged: ${existing}. Refused: ${refused}.`
  if (!dryRun) return summary
  return [
    `Of the ${imported + updated} users to be stored:`,
    `  With a password: ${counts.withPassword}`,
    `  Verified: ${counts.verified}`,
    `  Barred: ${counts.barred}`,
    `  With a second factor: ${counts.withSecondFactor}`,
    `  Administrators: ${administrators}`,
    summary,
  ].join('\n')
}

/** How each column of each file is read, and how many rows have a value in it. */
export function describeColumns({ files }: Plan): string {
  const lines = files.flatMap(({ table, rows, columns }) => {
    const width = Math.max(...columns.map(({ column }) => column.name.length))
    const countWidth = String(rows).length
    return [
      `${table.path}, ${table.source.title}. Rows: ${rows}. Each column, its values, and how it is read:`,
      ...columns.map(
        (finding) =>
          `  ${finding.column.name.padEnd(width)}  ${String(finding.filled).padStart(countWidth)}  ${readingOf(finding)}`,
      ),
    ]
  })
  return lines.map(printable).join('\n')
}

function readingOf({ column: { meaning, leftOutBy, dateOrder }, orders }: Finding): string {
  if (leftOutBy === 'flag') return 'left out, as asked'
  if (!meaning) return leftOutBy ? 'no field of its own' : 'left out, as it is not known'
  const order = `, with the ${dateOrder === 'mdy' ? 'month' : 'day'} first`
  return (meaning.says ?? meaning.field) + (Object.keys(orders).length > 0 ? order : '')
}
