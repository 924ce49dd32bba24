import { createWriteStream, existsSync } from 'node:fs'
import { rename, rm } from 'node:fs/promises'
import { pipeline } from 'node:stream/promises'
import type { Command } from 'commander'
import { countUnexported, exportUsers } from '../features/transfer/export.ts'
import { importUsers } from '../features/transfer/import.ts'
import { openSource } from '../features/transfer/source.ts'
import { StartupError } from '../platform/startup-error.ts'
import { createImportReporter } from './import-reporter.ts'
import { withStore } from './store.ts'

interface ImportOptions {
  dryRun?: boolean
  encoding?: string
  ignoreColumn?: string[]
}

export function addTransferCommands(users: Command): void {
  users
    .command('import')
    .description('Add users from CSV, JSON Lines or a JSON array. Exits with 1 if a row is refused')
    .argument('<file>')
    .option('--dry-run', 'check every row, and change nothing in the database')
    .option('--encoding <name>', 'for a file that is not Unicode, such as windows-1252')
    .option(
      '--ignore-column <name>',
      'leave a column out; may be repeated',
      (name, earlier: string[] = []) => [...earlier, name],
    )
    .action(runImport)

  users
    .command('export')
    .description('Write all users, with their password hashes, as JSON Lines')
    .argument('[file]', 'a new file; by default standard output')
    .action(runExport)
}

async function runImport(path: string, { dryRun, encoding, ignoreColumn = [] }: ImportOptions) {
  const reporter = createImportReporter(process.stderr)
  const source = await openSource(path, {
    encoding,
    ignoredColumns: ignoreColumn,
    notice: reporter.notice,
  })
  await withStore(
    async (store) => {
      try {
        await importUsers(store, source, reporter, dryRun)
      } finally {
        console.log(reporter.finish(dryRun))
      }
    },
    { dryRun },
  )
  if (reporter.counts.refused > 0) process.exitCode = 1
}

async function runExport(path: string | undefined) {
  if (path && existsSync(path)) throw new StartupError(`${path} exists already. Choose a new file.`)
  // Under its real name the file is always whole.
  const draft = `${path}.${process.pid}.partial`
  try {
    await withStore(async (store) => {
      const { secondFactors, passkeys, identities } = await countUnexported(store)
      if (secondFactors + passkeys + identities > 0) {
        console.error(
          `The export leaves out second factors (${secondFactors}), passkeys (${passkeys}) and accounts at providers other than Google (${identities}). Users who are imported from it will not have them.`,
        )
      }
      if (!path) return pipeline(exportUsers(store), process.stdout, { end: false })
      await pipeline(
        exportUsers(store),
        createWriteStream(draft, { mode: 0o600, flags: 'wx', flush: true }),
      )
      await rename(draft, path)
      console.log(`Wrote ${path}. It holds password hashes.`)
    })
  } catch (error) {
    if (path) await rm(draft, { force: true })
    const { code, syscall } = error as NodeJS.ErrnoException
    if (code === 'EPIPE' && syscall) return
    throw syscall ? new StartupError(`${path ?? 'The output'} cannot be written (${code}).`) : error
  }
}
