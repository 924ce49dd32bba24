import { ADMIN_ROLE } from '#openapi/runtime/limits.ts'
import type { Store } from '../../platform/db/database.ts'
import type { SourceRow } from './columns.ts'
import { createSeenSet } from './seen.ts'
import type { Source } from './source.ts'
import { storeBatch } from './store-batch.ts'
import { readUserRecord, type UserRecord } from './user-record.ts'
import { BadValue } from './values.ts'

const BATCH = 500

export interface Reporter {
  counts: Record<'imported' | 'existing' | 'refused' | 'administrators', number>
  notice(text: string): void
  refuse(line: number, cause: string): void
  progress(pass: number, fraction: number): void
}

/** Each batch commits by itself, and a later run passes over the accounts that an earlier one made. */
export async function importUsers(
  store: Store,
  source: Source,
  reporter: Reporter,
  dryRun = false,
): Promise<void> {
  const { counts } = reporter
  const seen = createSeenSet()
  const batch: { line: number; record: UserRecord }[] = []

  function refuse(line: number, cause: string): void {
    counts.refused++
    reporter.refuse(line, cause)
  }

  async function flush(): Promise<void> {
    const rows = batch.splice(0)
    if (rows.length === 0) return
    const verdicts = await storeBatch(
      store,
      rows.map(({ record }) => record),
      dryRun,
    )
    for (const [index, { line, record }] of rows.entries()) {
      const verdict = verdicts[index]
      if (typeof verdict === 'object') refuse(line, verdict.fault)
      else counts[verdict === 'new' ? 'imported' : 'existing']++
      if (verdict === 'new' && record.roles.includes(ADMIN_ROLE.name)) counts.administrators++
    }
  }

  // The database numbers a user who has no integer id, and could pick one that a later row brings.
  // So those users wait for a second pass.
  const passOf = ({ columns }: UserRecord) => (source.mayHaveIds && !columns.numericId ? 2 : 1)
  let passes = 1

  for (let pass = 1; pass <= passes; pass++) {
    for await (const row of source.rows((fraction) => reporter.progress(pass, fraction))) {
      const record = toRecord(row, reporter)
      if (typeof record === 'string') {
        if (pass === 1) refuse(row.line, record)
      } else if (passOf(record) === pass) {
        const repeated = seen.addAll(uniqueParts(record))
        if (repeated) refuse(row.line, `${repeated} is on another line too`)
        else if (batch.push({ line: row.line, record }) === BATCH) await flush()
      } else passes = 2
    }
    await flush()
  }
}

function toRecord(row: SourceRow, { notice }: Reporter): UserRecord | string {
  if (row.fault !== undefined) return row.fault
  try {
    return readUserRecord(row.cells, notice)
  } catch (error) {
    if (error instanceof BadValue) return error.message
    throw error
  }
}

function uniqueParts({
  columns: { emailKey, id, numericId },
  googleSubjects,
}: UserRecord): string[] {
  const ids = [id, numericId].flatMap((given) => (given ? `the id ${given}` : []))
  return [
    `the address ${emailKey}`,
    ...ids,
    ...googleSubjects.map((subject) => `the Google account ${subject}`),
  ]
}
