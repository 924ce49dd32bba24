import { createRequire } from 'node:module'
import { Command } from 'commander'
import { ApiError } from '#openapi/runtime/api-error.ts'
import { databaseErrorOf } from '../platform/db/errors.ts'
import { describeError } from '../platform/log.ts'
import { StartupError } from '../platform/startup-error.ts'
import { addExportCommand } from './export.ts'
import { addImportCommand } from './import.ts'
import { addMaintenanceCommands } from './maintenance.ts'
import { addServeCommands } from './serve.ts'
import { addServiceKeyCommands } from './service-keys.ts'
import { addUserCommands } from './users.ts'

const program = new Command('keyturn')
  .description('An authentication server. Settings come from the environment or .env.')
  .version(createRequire(import.meta.url)('../../package.json').version)
  .showHelpAfterError('Add --help for usage.')

addServeCommands(program)
addMaintenanceCommands(program)
addServiceKeyCommands(program)
const users = program.command('users').description('Manage users in the database')
addUserCommands(users)
addImportCommand(users)
addExportCommand(users)

try {
  await program.parseAsync()
} catch (error) {
  const explained = error instanceof StartupError || error instanceof ApiError
  console.error(
    explained ? error.message : (databaseErrorOf(error)?.message ?? describeError(error)),
  )
  process.exitCode = 1
}
