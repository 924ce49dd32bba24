import { expect, test } from 'vitest'
import { inParallel, rawApi, send, tally } from '../support/http.ts'
import { keyturn } from '../support/programs.ts'
import { startSmtp } from '../support/smtp.ts'
import { withDatabaseServer } from './harness.ts'
import { expectLogoutsToHoldAtOnce, expectRacesToHaveOneWinner } from './shared-state.ts'

const newDatabase = withDatabaseServer()

async function startTwo(settings = {}) {
  const database = await newDatabase()
  return { ...database, servers: await inParallel(2, () => database.serve(settings)) }
}

test('a logout on one instance is refused at once on the other', async () => {
  await expectLogoutsToHoldAtOnce((await startTwo()).servers, 20)
})

test('registrations, rotations and the lockout count across both', async () => {
  await expectRacesToHaveOneWinner((await startTwo()).servers)
})

test('the rate limit counts across both', async () => {
  const { servers } = await startTwo({ KEYTURN_RATE_LIMIT: '20' })
  const answers = await inParallel(30, (i) =>
    rawApi(servers[i % 2]).call('auth/verify-email', { token: 'none' }),
  )
  expect(tally(answers)).toEqual({ LINK_INVALID: 20, RATE_LIMITED: 10 })
})

test('each mail is sent once', async () => {
  const smtp = await startSmtp()
  const { servers, sql } = await startTwo({ SMTP_URL: smtp.url })
  await inParallel(30, async (i) => {
    const { email } = await rawApi(servers[i % 2]).signUp(`user${i}@example.com`)
    await rawApi(servers[(i + 1) % 2]).call('auth/password-reset/request', { email })
  })
  await expect.poll(() => sql('SELECT id FROM keyturn_outbox'), { timeout: 60_000 }).toEqual([])
  const mails = smtp.received.map(({ to, headers }) => to + /Subject: .*/.exec(headers))
  expect([mails.length, new Set(mails).size]).toEqual([60, 60])
})

test('three instances that start together on an empty database migrate it once, and share one key', async () => {
  const altered = async ({ sql }) =>
    Number((await sql("SHOW GLOBAL STATUS LIKE 'Com_alter_table'"))[0].Value)
  const [alone, together] = [await newDatabase(), await newDatabase()]
  const before = await altered(alone)
  expect((await keyturn(['migrate'], alone)).stdout).toMatch(/^Applied \d+ migration steps/)
  const once = (await altered(alone)) - before

  const servers = await inParallel(3, () => together.serve())
  expect([once > 0, (await altered(together)) - before]).toEqual([true, 2 * once])
  const keySets = await Promise.all(
    servers.map(async ({ url }) => (await send(`${url}/.well-known/jwks.json`)).body.keys),
  )
  expect(keySets).toEqual(Array(3).fill([keySets[0][0]]))
  expect((await keyturn(['migrate'], together)).stdout).toBe('The database is up to date.\n')
})
