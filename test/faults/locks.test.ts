import { expect, test } from 'vitest'
import { inParallel, rawApi, tally } from '../support/http.ts'
import { keyturn } from '../support/programs.ts'
import { withDatabaseServer } from './harness.ts'
import { startRelay } from './relay.ts'

const newDatabase = withDatabaseServer()

async function start() {
  const database = await newDatabase()
  const relay = await startRelay(database.env.DATABASE_URL)
  const server = await database.serve({
    DATABASE_URL: `${relay.url}?ssl-mode=DISABLED`,
    KEYTURN_DATABASE_TIMEOUT_SECONDS: '2',
  })
  const api = rawApi(server)
  const ada = await api.signUp()
  const running = () =>
    database.sql(
      "SELECT id, state FROM information_schema.processlist WHERE user = ? AND command = 'Query'",
      [database.name],
    )

  /** A client without an Idempotency-Key is signed out if a refresh that failed has rotated. */
  async function expectTokenUnspent() {
    await expect.poll(running, { timeout: 10_000 }).toEqual([])
    expect(await database.sql('SELECT generation FROM keyturn_sessions')).toEqual([
      { generation: 0 },
    ])
    expect((await api.refresh(ada.refresh_token)).status).toBe(200)
  }
  return { ...database, ...api, server, relay, ada, running, expectTokenUnspent }
}

/** Holds each change of a session, after it has begun, for as long as another client has the gate. */
const GATE = `CREATE TRIGGER gate BEFORE UPDATE ON keyturn_sessions FOR EACH ROW
  SET @passed = get_lock(database(), 600) + release_lock(database())`

test.each([
  ['a table lock, as a plain dump takes', ['LOCK TABLES keyturn_sessions READ']],
  ['a table lock that stops reads too', ['LOCK TABLES keyturn_sessions WRITE']],
  ['the global read lock', ['FLUSH TABLES WITH READ LOCK']],
  ['a row lock', ['BEGIN', 'SELECT id FROM keyturn_sessions FOR UPDATE']],
  ['something that no lock timeout covers', [GATE, 'DO get_lock(database(), 0)']],
])('refreshes that are given up behind %s end on the server too', async (_, statements) => {
  const { connect, refresh, ada, running, expectTokenUnspent } = await start()
  const blocker = await connect()
  for (const statement of statements) await blocker.query(statement)

  expect(tally(await inParallel(15, () => refresh(ada.refresh_token)))).toEqual({ UNAVAILABLE: 15 })
  await expect.poll(running, { timeout: 10_000 }).toEqual([])
  await blocker.close()
  await expectTokenUnspent()
})

test('a COMMIT that is given up behind the global read lock never happens', async () => {
  const { connect, relay, refresh, ada, running, expectTokenUnspent } = await start()
  const blocker = await connect()
  const stalled = relay.stallAt(/update `keyturn_sessions`.*COMMIT$/s)
  const answer = refresh(ada.refresh_token)
  await stalled
  await blocker.query('FLUSH TABLES WITH READ LOCK')
  relay.resume()

  expect((await answer).body.code).toBe('UNAVAILABLE')
  await expect.poll(running, { timeout: 10_000 }).toEqual([])
  await blocker.close()
  await expectTokenUnspent()
})

test('a rotation that reaches the server after it was given up is undone', async () => {
  const { relay, refresh, ada, expectTokenUnspent } = await start()
  const stalled = relay.stallAt(/update `keyturn_sessions`/)
  const answer = refresh(ada.refresh_token)
  await stalled
  // Nor does the request to kill it get through.
  relay.refuse(true)
  expect((await answer).body.code).toBe('UNAVAILABLE')
  relay.refuse(false)
  await relay.resume()
  await expectTokenUnspent()
})

test("a migration waits for a lock beyond a request's time limit", async () => {
  const { env, sql, connect } = await newDatabase()
  await sql('CREATE TABLE keyturn_migrations (step varchar(190) PRIMARY KEY, done bool NOT NULL)')
  const blocker = await connect()
  await blocker.query('LOCK TABLES keyturn_migrations READ')
  const migration = keyturn(['migrate'], { env: { ...env, KEYTURN_DATABASE_TIMEOUT_SECONDS: '1' } })
  const overdue =
    "SELECT id FROM information_schema.processlist WHERE state LIKE 'Waiting for table%' AND time >= 3"
  await expect.poll(() => sql(overdue), { timeout: 30_000, interval: 500 }).toHaveLength(1)
  await blocker.close()
  expect((await migration).stdout).toMatch(/^Applied \d+ migration steps/)
})
