import type { Command } from 'commander'
import { importUsers } from '../features/transfer/import.ts'
import { openSecrets } from '../features/transfer/secrets.ts'
import { type Plan, planImport } from '../features/transfer/survey/plan.ts'
import { findHashToTry } from '../features/transfer/try-password.ts'
import { loadConfig } from '../platform/config/config.ts'
import { createHasher } from '../platform/hashing/hasher.ts'
import { readEnvironment } from './environment.ts'
import { addImportFlags, type ImportFlags, toReadOptions } from './import-flags.ts'
import { createImportReporter, describeColumns, summaryOf } from './import-reporter.ts'
import { readPassword } from './read-password.ts'
import { withStore } from './store.ts'

export function addImportCommand(users: Command): void {
  const command = users
    .command('import')
    .description(
      "Add users from CSV or JSON, or from another product's export. Exits with 1 if a row is refused",
    )
    .argument('<file...>', 'several files are joined by user')
  addImportFlags(command).action(runImport)
}

async function runImport(paths: string[], flags: ImportFlags) {
  const { dryRun, update } = flags
  const reporter = createImportReporter(process.stderr, { namesFiles: paths.length > 1 })
  const options = await toReadOptions(flags, reporter.notice)
  const plan = await planImport(paths, options, reporter.progress).finally(reporter.clearProgress)
  if (flags.try !== undefined) return tryPassword(plan, flags.try)
  if (dryRun) console.log(describeColumns(plan))

  const hasFactors = plan.files.some(({ columns }) =>
    columns.some(({ column, filled }) => column.meaning?.field === 'totp' && filled > 0),
  )
  await withStore(
    async (store, config) => {
      const secrets = hasFactors && !dryRun ? await openSecrets(store, config) : undefined
      try {
        await importUsers(store, plan, reporter, { dryRun, update, secrets })
      } finally {
        reporter.clearProgress()
        console.log(summaryOf(reporter.counts, flags))
      }
    },
    { dryRun },
  )
  if (reporter.counts.refused > 0) process.exitCode = 1
}

async function tryPassword(plan: Plan, email: string): Promise<void> {
  const hash = await findHashToTry(plan, email)
  const password = await readPassword(process.stdin, process.stderr, { confirms: false })
  const hasher = await createHasher(loadConfig(readEnvironment(), 'command').argon2)
  if ((await hasher.verify(hash, password)).matches) {
    console.log(`The password of ${email} matches. Nothing was stored.`)
    return
  }
  console.log(
    `The password of ${email} does not match. If it is the right one, the old system adds something that no file shows, such as a pepper, or --firebase-config is of another project. Nothing was stored.`,
  )
  process.exitCode = 1
}
