import { createWriteStream, existsSync } from 'node:fs'
import { rename, rm } from 'node:fs/promises'
import { pipeline } from 'node:stream/promises'
import type { Command } from 'commander'
import { exportUsers, hasSecondFactors } from '../features/transfer/export.ts'
import { openSecrets } from '../features/transfer/secrets.ts'
import { StartupError } from '../platform/startup-error.ts'
import { withStore } from './store.ts'

export function addExportCommand(users: Command): void {
  users
    .command('export')
    .description('Write all users, with their password hashes and second factors, as JSON Lines')
    .argument('[file]', 'a new file; by default standard output')
    .action(runExport)
}

async function runExport(path: string | undefined) {
  if (path && existsSync(path)) throw new StartupError(`${path} exists already. Choose a new file.`)
  // Under its real name the file is always whole.
  const draft = `${path}.${process.pid}.partial`
  try {
    await withStore(async (store, config) => {
      const secrets = (await hasSecondFactors(store)) ? await openSecrets(store, config) : undefined
      if (secrets) {
        console.error('The export holds the secrets of second factors, unencrypted. Guard it well.')
      }
      const lines = exportUsers(store, secrets)
      if (!path) return pipeline(lines, process.stdout, { end: false })
      await pipeline(lines, createWriteStream(draft, { mode: 0o600, flags: 'wx', flush: true }))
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
