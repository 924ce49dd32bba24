import type { Command } from 'commander'
import { readSecret } from '../platform/config/secret.ts'
import { deriveSecrets } from '../platform/tokens/secrets.ts'
import { rotateKeys } from '../platform/tokens/signing-keys.ts'
import { withStore } from './store.ts'

export function addMaintenanceCommands(program: Command): void {
  program
    .command('migrate')
    .description('Bring the database up to date, as every start does too')
    .action(() =>
      withStore(async ({ migratedSteps }) => {
        console.log(
          migratedSteps
            ? `Applied ${migratedSteps} migration steps.`
            : 'The database is up to date.',
        )
      }),
    )

  program
    .command('keys')
    .description('Manage the keys that sign access tokens')
    .command('rotate')
    .description(
      'Publish a new key, which signs from ten minutes on; the old one stays 25 hours more',
    )
    .option(
      '--revoke-old',
      'after a leak: sign with the new key now, and refuse all earlier access tokens',
    )
    .action(({ revokeOld }: { revokeOld?: boolean }) =>
      withStore(async (store, config) => {
        const secrets = deriveSecrets(await readSecret(config), config.fallbackSecret)
        const { kid, signsFrom } = await rotateKeys(store, secrets, revokeOld)
        console.log(`The key ${kid} is published, and signs from ${signsFrom.toISOString()}.`)
        if (revokeOld) console.log('All earlier keys are revoked.')
      }),
    )
}
