import { readFileSync } from 'node:fs'
import { expect, onTestFinished, test } from 'vitest'
import { rawApi, send } from '../support/http.ts'
import { SECRET } from '../support/instances.ts'
import { freePort } from '../support/ports.ts'
import { KEYTURN, keyturn, startKeyturn, startProgram } from '../support/programs.ts'
import { withDatabase } from '../support/sql.ts'
import { flavor, withDatabaseServer } from './harness.ts'

const newDatabase = withDatabaseServer(['--log-bin=binlog', '--server-id=1'])
const SERVING_GRANTS = 'SELECT, INSERT, UPDATE, DELETE'

async function launch({ env }, settings = {}) {
  const PORT = String(await freePort())
  const all = { ...env, PORT, HOST: '127.0.0.1', KEYTURN_SECRET: SECRET, ...settings }
  const program = startKeyturn(['serve'], { env: all })
  onTestFinished(async () => void (await program.kill()))
  return { ...program, url: `http://127.0.0.1:${PORT}` }
}

/** The one line with which the start is refused. */
async function refusal(database, settings = {}) {
  const program = await launch(database, settings)
  await expect.poll(program.isRunning, { timeout: 30_000 }).toBe(false)
  const { status, stderr } = await program.ended
  expect([status, stderr.trim().split('\n').length]).toEqual([1, 1])
  return stderr
}

async function migrated(grants?) {
  const database = await newDatabase(grants)
  expect((await keyturn(['migrate'], { env: { DATABASE_URL: database.adminUrl } })).status).toBe(0)
  return database
}

async function setGlobal({ sql }, name, value) {
  await sql(`SET GLOBAL ${name} = ${value}`)
  onTestFinished(async () => void (await sql(`SET GLOBAL ${name} = DEFAULT`)))
}

test('a wrong secret, a wrong URL and a newer database each stop the start with their cause', async () => {
  const database = await newDatabase()
  const { DATABASE_URL } = database.env
  await database.serve()
  expect(await refusal(database, { KEYTURN_SECRET: 'w'.repeat(32) })).toContain(
    'KEYTURN_SECRET is not the secret',
  )
  for (const [url, cause] of [
    [`mysql://app:hunter22@127.0.0.1:${await freePort()}/app`, 'ECONNREFUSED'],
    [DATABASE_URL.replace('p%23ss', 'hunter22'), 'Check the user and password'],
    [withDatabase(database.adminUrl, 'absent'), 'no database of that name'],
  ]) {
    const line = await refusal(database, { DATABASE_URL: url })
    expect(line).toContain(cause)
    expect(line).not.toContain('hunter22')
  }
  await database.sql("INSERT INTO keyturn_migrations VALUES ('9999_later.sql#1', true)")
  expect(await refusal(database)).toContain('The database is newer than this program')
})

test('serving needs no right to change the schema, and a missing grant is named', async () => {
  const database = await migrated(SERVING_GRANTS)
  expect((await rawApi(await database.serve()).register('ada@example.com')).status).toBe(201)
  await database.sql('REVOKE DELETE ON ??.* FROM ?@localhost', [database.name, database.name])
  expect(await refusal(database)).toContain('lacks the DELETE privilege')
})

test('a migration names each grant that it lacks, and goes on once it has them', async () => {
  const { env, name, sql } = await newDatabase(SERVING_GRANTS)
  const asked = []
  for (let run = 0; run < 8; run++) {
    const { status, stderr } = await keyturn(['migrate'], { env })
    if (status === 0) break
    expect(stderr).toMatch(/lacks the [A-Z]+ privilege/)
    asked.push(/lacks the (\w+)/.exec(stderr)[1])
    await sql(`GRANT ${asked.at(-1)} ON ??.* TO ?@localhost`, [name, name])
  }
  expect(asked).toEqual(['CREATE', 'ALTER', ...(flavor === 'mysql' ? ['REFERENCES'] : []), 'INDEX'])
})

test('on a read-only server Keyturn is alive and not ready, until the server is promoted', async () => {
  const [database, empty] = [await newDatabase(), await newDatabase()]
  const running = await database.serve()
  await setGlobal(database, 'read_only', 'ON')
  const servers = [running, await database.serve()]
  const statuses = (path) =>
    Promise.all(servers.map(async ({ url }) => (await send(url + path)).status))

  expect(await statuses('/healthz')).toEqual([200, 200])
  expect(await statuses('/readyz')).toEqual([503, 503])
  for (const server of servers) await server.printed(/The server is read-only/)
  expect(await refusal(empty)).toContain('The server is read-only')

  await database.sql('SET GLOBAL read_only = OFF')
  expect(await statuses('/readyz')).toEqual([200, 200])
})

test('binlog_format=STATEMENT is refused by name, on a new database and on one in use', async () => {
  const [used, empty] = [await newDatabase(), await newDatabase()]
  await used.serve()
  await setGlobal(used, 'binlog_format', 'STATEMENT')
  for (const database of [empty, used]) {
    expect(await refusal(database)).toContain('binlog_format=STATEMENT')
  }
})

async function whileAnotherMigrates() {
  const database = await newDatabase()
  await database.sql(`CREATE TABLE keyturn_migration_lease
    (id int PRIMARY KEY, holder varchar(36) NOT NULL, expires_at datetime(3) NOT NULL)`)
  await database.sql("INSERT INTO keyturn_migration_lease VALUES (1, 'another', '2999-01-01')")
  const server = await launch(database)
  await expect
    .poll(() => server.output.stdout, { timeout: 30_000 })
    .toContain('Another instance is migrating')
  return { ...database, server }
}

test('a start that waits is alive and not ready, says why, and then serves those who waited', async () => {
  const { server, sql } = await whileAnotherMigrates()
  const early = send(`${server.url}/.well-known/jwks.json`)
  expect((await send(`${server.url}/healthz`)).body).toEqual({ status: 'ok' })
  const { status, headers, body } = await send(`${server.url}/readyz`)
  expect([status, body.code, headers.get('retry-after')]).toEqual([503, 'UNAVAILABLE', '1'])

  await sql("UPDATE keyturn_migration_lease SET holder = ''")
  expect((await early).status).toBe(200)
  expect((await send(`${server.url}/readyz`)).status).toBe(200)
})

test('SIGTERM ends a start that waits for another instance', async () => {
  const { server } = await whileAnotherMigrates()
  expect(await server.kill('SIGTERM')).toMatchObject({ status: 0, stderr: '' })
})

/** A migrated database at which every start waits, and how to see the statements that do. */
async function locked() {
  const database = await migrated()
  await (await database.connect()).query('LOCK TABLES keyturn_migrations WRITE')
  const waiting = () =>
    database.sql(
      "SELECT id FROM information_schema.processlist WHERE db = database() AND state LIKE 'Waiting for table%'",
    )
  return { ...database, waiting }
}

test('SIGTERM ends a start that waits for a lock, and its statement too', async () => {
  const { env, waiting } = await locked()
  const server = await launch({ env })
  await expect.poll(waiting, { timeout: 30_000 }).toHaveLength(1)
  expect(await server.kill('SIGTERM')).toMatchObject({ status: 0, stderr: '' })
  await expect.poll(waiting, { timeout: 10_000 }).toEqual([])
})

test.each([
  ['serve', 0],
  ['migrate', 143],
])('as process 1 of a container, a `%s` that waits ends on SIGTERM', async (command, status) => {
  const { env, waiting } = await locked()
  const container = startProgram(
    'unshare',
    ['--map-root-user', '--pid', '--kill-child', process.execPath, KEYTURN, command],
    { env: { ...env, PORT: '0', HOST: '127.0.0.1', KEYTURN_SECRET: SECRET } },
  )
  onTestFinished(async () => void (await container.kill()))
  await expect.poll(waiting, { timeout: 30_000, message: 'unshare started it' }).toHaveLength(1)

  const { pid } = container
  process.kill(
    Number.parseInt(readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8'), 10),
    'SIGTERM',
  )
  await expect.poll(container.isRunning, { timeout: 30_000 }).toBe(false)
  expect(await container.ended).toMatchObject({ status, stderr: '' })
})
