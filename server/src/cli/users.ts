import type { Command } from 'commander'
import { createUser, grantRole } from '../features/admin/bootstrap.ts'
import { createHasher } from '../platform/hashing/hasher.ts'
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
