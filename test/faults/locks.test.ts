import { setTimeout as sleep } from 'node:timers/promises'
import { describe, expect, test } from 'vitest'
import { sha256 } from '../../server/src/platform/tokens/random.ts'
import { inParallel, newKey, rawApi, send, tally, toRequest } from '../support/http.ts'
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
  const refreshAll = (key?: string) =>
    Promise.all(users.map((user) => api.refresh(user.refresh_token, key)))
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
    users,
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

const KEY = newKey()

/** Each lets a refresh read its session, and stops its write. */
const WRITE_LOCKS = {
  'a table lock, as a plain dump takes': () => ['LOCK TABLES keyturn_sessions READ'],
  'the global read lock': () => ['FLUSH TABLES WITH READ LOCK'],
  'a row lock': () => ['BEGIN', 'SELECT id FROM keyturn_sessions FOR UPDATE'],
}

describe.each([
  ['with', KEY],
  ['without', undefined],
])('refreshes %s an Idempotency-Key', (_, key) => {
  test.each(
    Object.entries({
      ...WRITE_LOCKS,
      'a table lock that stops reads too': () => ['LOCK TABLES keyturn_sessions WRITE'],
      'something that no lock timeout covers': closeGate,
    }),
  )('that are given up behind %s end on the server too', async (_, statementsFor) => {
    // More users than the pool has connections.
    const { name, connect, refreshAll, running, expectTokensUnspent } = await start({
      userCount: 15,
    })
    const blocker = await connect()
    for (const statement of statementsFor(name)) await blocker.query(statement)

    expect(tally(await refreshAll(key))).toEqual({ UNAVAILABLE: 15 })
    await expect.poll(running, { timeout: 10_000 }).toEqual([])
    await blocker.close()
    await expectTokensUnspent()
  })
})

test.each(Object.entries(WRITE_LOCKS))(
  'behind %s, a refresh with a key is saved only for a client that has stayed',
  async (_, statementsFor) => {
    const { connect, server, users, running, refresh, sql } = await start({
      userCount: 15,
      timeoutSeconds: 60,
    })
    const [stayer, ...leavers] = users
    const blocker = await connect()
    for (const statement of statementsFor()) await blocker.query(statement)
    const waiting = () =>
      sql(`SELECT 1 FROM information_schema.processlist
        WHERE db = database() AND info LIKE 'update _keyturn_sessions%'`)

    const answer = refresh(stayer.refresh_token, KEY)
    const leaving = new AbortController()
    const unheard = leavers.map(({ refresh_token }) => {
      const headers = { 'idempotency-key': KEY }
      const request = toRequest(`${server.url}/api/v1/auth/refresh`, { refresh_token }, { headers })
      return fetch(request, { signal: leaving.signal })
    })
    // Ten wait in the database, and the rest for a connection.
    await expect.poll(waiting, { timeout: 30_000 }).toHaveLength(10)
    // Long enough to count as a wait.
    await sleep(100)
    leaving.abort()
    await Promise.allSettled(unheard)
    await send(`${server.url}/healthz`)
    await blocker.close()

    expect((await answer).status).toBe(200)
    await expect.poll(running, { timeout: 10_000 }).toEqual([])
    // Without the key, a token that had been spent would end its session.
    const again = await Promise.all(leavers.map(({ refresh_token }) => refresh(refresh_token)))
    expect(tally(again)).toEqual({ 200: leavers.length })
  },
)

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

test('with a key, such a rotation is saved, and the same key gets its successor', async () => {
  const { relay, refresh, ada, sql } = await start()
  const { refresh_token } = ada
  const stalled = relay.stallAt(new RegExp(sha256(KEY)))
  const answer = refresh(refresh_token, KEY)
  await stalled
  relay.refuse(true)
  expect((await answer).body.code).toBe('UNAVAILABLE')
  relay.refuse(false)
  await relay.resume()

  const generations = () => sql('SELECT generation FROM keyturn_sessions')
  expect(await generations()).toEqual([{ generation: 1 }])
  const again = await refresh(refresh_token, KEY)
  expect(await generations()).toEqual([{ generation: 1 }])
  expect((await refresh(again.body.refresh_token)).status).toBe(200)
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
