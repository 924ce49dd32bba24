import { expect, test } from 'vitest'
import { sweep } from '../../server/src/assembly/upkeep.ts'
import { listTables, recordStatements, sql } from '../support/database.ts'
import { DAY_MS, rawApi } from '../support/http.ts'
import { startServer } from '../support/server.ts'

test('what has run out is cleared, and nothing sooner', async () => {
  const server = await startServer({
    settings: { KEYTURN_AUDIT_RETENTION_DAYS: '100', KEYTURN_EMAIL_CODE: 'true' },
  })
  const { signUp, login, call } = rawApi(server)
  const { organization, access_token: token } = await signUp('ada@example.com', {
    organization_name: 'Acme',
  })
  await call(
    `organizations/${organization.id}/invitations`,
    { email: 'bo@example.com', role: 'member' },
    { token },
  )
  await login('nobody@example.com')
  await call('auth/email-code/request', { email: 'nobody@example.com' })
  await call('auth/email-code/login', { email: 'nobody@example.com', code: 'wrong' })
  await server.mailbox()

  async function inUse() {
    const names = []
    for (const table of await listTables(server.services)) {
      if ((await sql(server.services, 'SELECT 1 FROM ?? LIMIT 1', [table])).length)
        names.push(table.slice(8))
    }
    return names
  }
  async function emptiedAfter(days) {
    const before = await inUse()
    server.advanceClock(days * DAY_MS)
    await sweep(server.services)
    const after = await inUse()
    return before.filter((name) => !after.includes(name)).sort()
  }

  expect(await emptiedAfter(0)).toEqual([])
  expect(await emptiedAfter(1)).toEqual(['counters', 'email_codes', 'links'])
  expect(await emptiedAfter(6)).toEqual(['email_code_failures', 'invitations', 'login_failures'])
  expect(await emptiedAfter(1)).toEqual(['sessions'])
  expect(await emptiedAfter(90)).toEqual(['known_networks'])
  expect(await emptiedAfter(2)).toEqual(['audit_events'])
  expect((await login('ada@example.com')).body.user.organization.name).toBe('Acme')
})

test('a backlog goes in small batches', async () => {
  const { services } = await startServer()
  const rows = Array.from({ length: 1200 }, (_, i) => [`old ${i}`, 1, '2020-01-01'])
  await sql(services, 'INSERT INTO keyturn_counters (name, hits, expires_at) VALUES ?', [rows])
  const statements = await recordStatements(services, () => sweep(services))
  expect(
    statements.filter(({ sql }) => sql.startsWith('delete from `keyturn_counters`')),
  ).toHaveLength(3)
  expect(await sql(services, 'SELECT name FROM keyturn_counters')).toEqual([])
})
