import { expect, test } from 'vitest'
import { scratchDatabaseUrl } from '../support/database.ts'
import { tempFile } from '../support/files.ts'
import { keyturn } from '../support/programs.ts'

test('`users grant` warns of a user who is deactivated or not verified', async () => {
  const env = { DATABASE_URL: await scratchDatabaseUrl() }
  const users = `email,email_verified,is_active
unverified@example.com,false,true
inactive@example.com,true,false
`
  await keyturn(['users', 'import', tempFile(users, 'users.csv')], { env })
  const grant = (email) => keyturn(['users', 'grant', email, 'admin'], { env })

  expect(await grant('unverified@example.com')).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/^This address is not verified\..*\n$/),
  })
  expect(await grant('inactive@example.com')).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/^This user is deactivated.*\n$/),
  })
})
