import { join } from 'node:path'
import { type ImportFlags, toReadOptions } from '../../server/src/cli/import-flags.ts'
import { createImportReporter } from '../../server/src/cli/import-reporter.ts'
import { exportUsers } from '../../server/src/features/transfer/export.ts'
import { importUsers, recordOrFault } from '../../server/src/features/transfer/import.ts'
import { joinEntries } from '../../server/src/features/transfer/join.ts'
import { planImport } from '../../server/src/features/transfer/survey/plan.ts'
import type { Services } from '../../server/src/platform/services.ts'
import { tempFile } from './files.ts'

export const SAMPLE_PASSWORD = 'plum-Tractor-41'

export const sample = (name: string) => join(import.meta.dirname, '../exports', name)

export const FIREBASE = { firebaseConfig: sample('firebase-config.txt') }

/** Each user of some files as their record, or as "line: cause". It needs no database. */
export async function readFiles(paths: string[], flags: ImportFlags = {}, rowsAtOnce?: number) {
  const notices = new Set<string>()
  const plan = await planImport(paths, await toReadOptions(flags, (text) => notices.add(text)))
  // biome-ignore lint/suspicious/noExplicitAny: what a test will assert on
  const rows: any[] = []
  for await (const entries of joinEntries(plan, () => {}, rowsAtOnce)) {
    for (const entry of entries) {
      const record = recordOrFault(entry, plan)
      rows.push(typeof record === 'string' ? `${entry.line}: ${record}` : record)
    }
  }
  return { plan, rows, notices: [...notices], brief: rows.map((row) => row.columns?.email ?? row) }
}

export const readText = (content: string | Uint8Array, flags?: ImportFlags) =>
  readFiles([tempFile(content)], flags)

/** What `users import` does, on a test's server. */
export async function importFiles(
  services: Services,
  paths: string[],
  flags: ImportFlags & { isTTY?: boolean } = {},
) {
  const written: string[] = []
  const reporter = createImportReporter({ isTTY: flags.isTTY, write: (text) => written.push(text) })
  const plan = await planImport(paths, await toReadOptions(flags, reporter.notice))
  await importUsers(services, plan, reporter, { ...flags, secrets: services.secrets })
  return { ...reporter.counts, output: written.join('') }
}

export async function exportText(services: Services): Promise<string> {
  let text = ''
  for await (const line of exportUsers(services, services.secrets)) text += line
  return text
}
