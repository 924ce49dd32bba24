import type { Command } from 'commander'
import { createUser, grantRole, resetFactorsOf } from '../features/admin/bootstrap.ts'
import { readSecret } from '../platform/config/secret.ts'
import { createHasher } from '../platform/hashing/hasher.ts'
import { createOutbox } from '../platform/mail/outbox.ts'
import { deriveSecrets } from '../platform/tokens/secrets.ts'
import { readPassword } from './read-password.ts'
import { withStore } from './store.ts'

interface CreateOptions {
  firstName?: string
  lastName?: string
  name?: string
}

export function addUserCommands(users: Command): void {
  users
    .command('create')
    .description(
      'Create a user with a verified address. Asks for the password, or reads standard input',
    )
    .argument('<email>')
    .option('--first-name <text>')
    .option('--last-name <text>')
    .option('--name <text>', 'the display name')
    .action(async (email: string, { firstName, lastName, name }: CreateOptions) => {
      const password = await readPassword()
      const user = { email, password, first_name: firstName, last_name: lastName, name }
      const id = await withStore(async (store, config) =>
        createUser(store, await createHasher(config.argon2), user),
      )
      console.log(`Created ${email} with the id ${id}.`)
    })

  users
    .command('reset-second-factor')
    .description("Remove a user's authenticator app and passkeys, and end their sessions")
    .argument('<email>')
    .action(async (email: string) => {
      await withStore(async (store, config) => {
        const secrets = deriveSecrets(await readSecret(config), config.fallbackSecret)
        await resetFactorsOf({ ...store, config, outbox: createOutbox(secrets, Date.now) }, email)
      })
      console.log(`${email} has no second factor, passkey or session now, and is told by mail.`)
    })

  users
    .command('grant')
    .description('Give a user a global role, such as admin')
    .argument('<email>')
    .argument('<role>')
    .action(async (email: string, role: string) => {
      const user = await withStore((store) => grantRole(store, email, role))
      console.log(
        `${user.email} now has the roles: ${user.roles.map(({ name }) => name).join(', ')}.`,
      )
      if (!user.is_active) {
        console.error('This user is deactivated, and cannot use the role until reactivated.')
      }
      if (!user.email_verified) {
        console.error('This address is not verified. Make sure that its owner made the account.')
      }
    })
}
