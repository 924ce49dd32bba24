import { expect, test } from 'vitest'
import { inParallel, rawApi, send, tally, toRequest } from '../support/http.ts'
import { keyturn } from '../support/programs.ts'
import { withDatabaseServer } from './harness.ts'
import { startRelay } from './relay.ts'

const newDatabase = withDatabaseServer()

async function start({ userCount = 1, timeoutSeconds = 2 } = {}) {
  const database = await newDatabase()
  const relay = await startRelay(database.env.DATABASE_URL)
  const server = await database.serve({
    DATABASE_URL: `${relay.url}?ssl-mode=DISABLED`,
    KEYTURN_DATABASE_TIMEOUT_SECONDS: String(timeoutSeconds),
  })
  const api = rawApi(server)
  const users = await inParallel(userCount, (i) => api.signUp(`user${i}@example.com`))
  const refreshAll = () => Promise.all(users.map((user) => api.refresh(user.refresh_token)))
  const running = () =>
    database.sql(`SELECT state AS state FROM information_schema.processlist
      WHERE db = database() AND command IN ('Query', 'Execute') AND id <> connection_id()`)

  /** A client without an Idempotency-Key is signed out if a refresh that failed has rotated. */
  async function expectTokensUnspent() {
    await expect.poll(running, { timeout: 10_000 }).toEqual([])
    // The lock waits for a transaction that is still open.
    expect(await database.sql('SELECT generation FROM keyturn_sessions FOR UPDATE')).toEqual(
      users.map(() => ({ generation: 0 })),
    )
    expect(tally(await refreshAll())).toEqual({ 200: userCount })
  }
  return {
    ...database,
    ...api,
    server,
    relay,
    ada: users[0],
    refreshAll,
    running,
    expectTokensUnspent,
  }
}

/**
 * Holds each change of a session, after it has begun, until the client that ran this leaves. It
 * spins, because a server would notice in one long wait that Keyturn has hung up.
 */
const closeGate = (account) => [
  `CREATE DEFINER = ${account}@localhost TRIGGER gate BEFORE UPDATE ON keyturn_sessions FOR EACH ROW
    WHILE is_used_lock(database()) DO SET @slept = sleep(0.1); END WHILE`,
  'DO get_lock(database(), 0)',
]

test.each([
  ['a table lock, as a plain dump takes', () => ['LOCK TABLES keyturn_sessions READ']],
  ['a table lock that stops reads too', () => ['LOCK TABLES keyturn_sessions WRITE']],
  ['the global read lock', () => ['FLUSH TABLES WITH READ LOCK']],
  ['a row lock', () => ['BEGIN', 'SELECT id FROM keyturn_sessions FOR UPDATE']],
  ['something that no lock timeout covers', closeGate],
])('refreshes that are given up behind %s end on the server too', async (_, statementsFor) => {
  // More users than the pool has connections.
  const { name, connect, refreshAll, running, expectTokensUnspent } = await start({ userCount: 15 })
  const blocker = await connect()
  for (const statement of statementsFor(name)) await blocker.query(statement)

  expect(tally(await refreshAll())).toEqual({ UNAVAILABLE: 15 })
  await expect.poll(running, { timeout: 10_000 }).toEqual([])
  await blocker.close()
  await expectTokensUnspent()
})

test('a COMMIT that is given up behind the global read lock never happens', async () => {
  const { connect, relay, refresh, ada, running, expectTokensUnspent } = await start()
  const blocker = await connect()
  const stalled = relay.stallAt(/update `keyturn_sessions`.*COMMIT$/s)
  const answer = refresh(ada.refresh_token)
  await stalled
  await blocker.query('FLUSH TABLES WITH READ LOCK')
  relay.resume()

  expect((await answer).body.code).toBe('UNAVAILABLE')
  await expect.poll(running, { timeout: 10_000 }).toEqual([])
  await blocker.close()
  await expectTokensUnspent()
})

test('a rotation that reaches the server after it was given up is undone', async () => {
  const { relay, refresh, ada, expectTokensUnspent } = await start()
  const stalled = relay.stallAt(/update `keyturn_sessions`/)
  const answer = refresh(ada.refresh_token)
  await stalled
  // Nor does the request to kill it get through.
  relay.refuse(true)
  expect((await answer).body.code).toBe('UNAVAILABLE')
  relay.refuse(false)
  await relay.resume()
  await expectTokensUnspent()
})

test('a refresh whose client has gone away is not committed', async () => {
  const { name, connect, server, ada, running, expectTokensUnspent } = await start({
    timeoutSeconds: 60,
  })
  const blocker = await connect()
  for (const statement of closeGate(name)) await blocker.query(statement)
  const leaving = new AbortController()
  const request = toRequest(`${server.url}/api/v1/auth/refresh`, {
    refresh_token: ada.refresh_token,
  })
  const answer = fetch(request, { signal: leaving.signal })
  await expect.poll(running, { timeout: 30_000 }).toMatchObject([{ state: 'User sleep' }])

  leaving.abort()
  await expect(answer).rejects.toThrow('aborted')
  // By the time it has answered this, the server has seen the other connection close.
  await send(`${server.url}/readyz`)
  await blocker.close()
  await expectTokensUnspent()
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
