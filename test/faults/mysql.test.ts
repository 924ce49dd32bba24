import { describe, expect, onTestFinished, test } from 'vitest'
import { loadConfig } from '../../server/src/platform/config/config.ts'
import { createDatabase } from '../../server/src/platform/db/database.ts'
import { DatabaseError } from '../../server/src/platform/db/errors.ts'
import { migrate } from '../../server/src/platform/db/migrate.ts'
import { connectMysql } from '../../server/src/platform/db/mysql.ts'
import { inParallel, rawApi, tally } from '../support/http.ts'
import { startKeyturn } from '../support/programs.ts'
import { startSmtp } from '../support/smtp.ts'
import { flavor, withDatabaseServer } from './harness.ts'

// A server on which every default is the awkward one.
const newDatabase = withDatabaseServer([
  `--sql-mode=NO_BACKSLASH_ESCAPES,ANSI_QUOTES,PIPES_AS_CONCAT${flavor === 'mariadb' ? ',EMPTY_STRING_IS_NULL' : ''}`,
  '--default-time-zone=+09:00',
  '--character-set-server=latin1',
  '--default-storage-engine=MyISAM',
  '--transaction-isolation=SERIALIZABLE',
  ...(flavor === 'mariadb' ? ['--innodb-snapshot-isolation=ON'] : ['--sql-require-primary-key=ON']),
])

async function start(settings = {}) {
  const database = await newDatabase()
  const server = await database.serve({ TZ: 'America/Los_Angeles', ...settings })
  return { ...database, server, ...rawApi(server) }
}

test('the schema is InnoDB, with no JSON column and no text that compares loosely', async () => {
  const { sql } = await start()
  const own = "table_schema = database() AND table_name NOT LIKE 'keyturn_migration%'"
  expect(
    await sql(
      'SELECT DISTINCT engine AS engine FROM information_schema.tables WHERE table_schema = database()',
    ),
  ).toEqual([{ engine: 'InnoDB' }])
  const columns = await sql(
    `SELECT data_type AS type, collation_name AS name FROM information_schema.columns WHERE ${own}`,
  )
  expect(new Set(columns.map(({ name }) => name))).toEqual(
    new Set([null, 'ascii_bin', 'utf8mb4_bin']),
  )
  // MariaDB shows a JSON column as longtext.
  expect(columns.filter(({ type }) => /json|longtext/.test(type))).toEqual([])
})

test('an accent makes another address, and mail goes to the stored one', async () => {
  const smtp = await startSmtp()
  const { signUp, call, login, sql } = await start({ SMTP_URL: smtp.url })
  const jose = await signUp('jose@example.com')
  expect((await login('josé@example.com')).status).toBe(401)
  for (const email of ['josé@example.com', 'JOSE@example.com'])
    await call('auth/password-reset/request', { email })
  await expect.poll(() => sql('SELECT id FROM keyturn_outbox'), { timeout: 10_000 }).toEqual([])
  expect(smtp.received.map(({ to }) => to)).toEqual([[jose.email], [jose.email]])
  expect((await signUp('josé@example.com')).id).not.toBe(jose.id)
})

test("text stays text and times stay UTC, whatever the server's mode and zone", async () => {
  const { signUp, getMe, sql } = await start()
  const [name, before] = ['\\\' OR 1=1 -- "😀" ? \\', Date.now()]
  const user = (await getMe((await signUp('ada@example.com', { name })).access_token)).body
  expect(user.name).toBe(name)
  expect(Date.parse(user.created_at)).toBeGreaterThanOrEqual(before)
  expect(Date.parse(user.created_at)).toBeLessThanOrEqual(Date.now())
  expect(await sql('SELECT created_at FROM keyturn_users')).toEqual([
    { created_at: user.created_at.replace('T', ' ').slice(0, -1) },
  ])
})

test.each([1213, 1205, 1020])('after error %i, the whole transaction runs again', async (errno) => {
  const { register, sql } = await start()
  // MyISAM keeps its count through the rollback.
  await sql('CREATE TABLE tries (n int AUTO_INCREMENT PRIMARY KEY) ENGINE = MyISAM')
  await sql(`CREATE TRIGGER conflict BEFORE INSERT ON keyturn_sessions FOR EACH ROW BEGIN
    INSERT INTO tries VALUES (NULL);
    IF (SELECT count(*) FROM tries) < 3 THEN SIGNAL SQLSTATE 'HY000' SET MYSQL_ERRNO = ${errno}; END IF;
  END`)
  expect((await register('ada@example.com')).status).toBe(201)
  const tables = ['tries', 'keyturn_users', 'keyturn_audit_events', 'keyturn_outbox']
  expect(
    await Promise.all(tables.map(async (table) => (await sql(`SELECT 1 FROM ${table}`)).length)),
  ).toEqual([3, 1, 1, 1])
})

test('statements are prepared on the server, and go as text where it has no room for them', async () => {
  const prepared = async ({ sql }) =>
    Number((await sql("SHOW GLOBAL STATUS LIKE 'Prepared_stmt_count'"))[0].Value)
  const roomy = await start()
  await roomy.signUp()
  expect(await prepared(roomy)).toBeGreaterThan(0)

  await roomy.sql('SET GLOBAL max_prepared_stmt_count = 0')
  try {
    const { signUp, login, getMe } = await start()
    const { body } = await login((await signUp()).email)
    expect((await getMe(body.tokens.access_token)).status).toBe(200)
  } finally {
    await roomy.sql('SET GLOBAL max_prepared_stmt_count = DEFAULT')
  }
})

test('racing sign-ups give one 201 and 409s, and log no address', async () => {
  const { register, server } = await start()
  expect(tally(await inParallel(20, () => register('ada@example.com')))).toEqual({
    201: 1,
    EMAIL_EXISTS: 19,
  })
  expect(server.output.stdout + server.output.stderr).not.toContain('ada@')
})

test('killed connections give at worst 503, never 401, and the pool recovers', async () => {
  const { signUp, getMe, sql } = await start()
  const { access_token } = await signUp()
  const burst = () => inParallel(20, () => getMe(access_token))
  for (let round = 0; round < 5; round++) {
    await burst()
    const threads = await sql(
      'SELECT id AS id FROM information_schema.processlist WHERE db = database() AND id <> connection_id()',
    )
    expect(threads.length).toBeGreaterThan(0)
    const [answers] = await Promise.all([
      burst(),
      ...threads.map(({ id }) => sql(`KILL ${id}`).catch(() => {})),
    ])
    for (const { status } of answers) expect([200, 503]).toContain(status)
  }
  expect(tally(await burst())).toEqual({ 200: 20 })
})

test('a fault of a statement is a 500 that keeps its connection, whatever its SQLSTATE', async () => {
  const { register, sql, name } = await start()
  await sql(`CREATE TRIGGER refuse BEFORE INSERT ON keyturn_users FOR EACH ROW
    SIGNAL SQLSTATE 'HY000' SET MYSQL_ERRNO = 1267`)
  const threads = () => sql('SELECT id FROM information_schema.processlist WHERE user = ?', [name])
  const before = await threads()
  expect((await register('ada@example.com')).body.code).toBe('INTERNAL_ERROR')
  expect(await threads()).toEqual(expect.arrayContaining(before))
})

describe('migrations', () => {
  async function schemaOf({ sql }) {
    const tables = (await sql('SHOW TABLES')).map((row) => Object.values(row)[0])
    return [
      await Promise.all(tables.map((table) => sql(`SHOW CREATE TABLE ${table}`))),
      await sql('SELECT * FROM keyturn_roles'),
    ]
  }
  const connect = ({ env }) => {
    const driver = connectMysql(loadConfig(env, 'command').database, { poolSize: 2 })
    onTestFinished(driver.close)
    return driver
  }

  test('a run that dies between any step and its record is finished by the next', async () => {
    const [clean, broken] = [await newDatabase(), await newDatabase()]
    const steps = await migrate(createDatabase(connect(clean)).db)
    const driver = connect(broken)
    let deaths = 0
    let records = 0
    async function acquire() {
      const { query, release } = await driver.acquire()
      const dies = (sql) => sql.startsWith('update `keyturn_migrations`') && records++ % 2 === 0
      return {
        release,
        query: (sql, ...rest) =>
          dies(sql) ? Promise.reject(new DatabaseError({})) : query(sql, ...rest),
      }
    }
    while (!(await migrate(createDatabase({ acquire }).db).catch(() => false)) && deaths <= steps)
      deaths++
    expect(deaths).toBe(steps)
    expect(await schemaOf(broken)).toEqual(await schemaOf(clean))
  })

  test('so is that of a process that is killed while it holds the lease', async () => {
    const database = await newDatabase()
    const killed = startKeyturn(['migrate'], database)
    await expect
      .poll(async () => (await database.sql('SHOW TABLES')).length, {
        interval: 1,
        timeout: 30_000,
      })
      .toBeGreaterThan(3)
    expect((await killed.kill()).stdout).toBe('')
    expect((await rawApi(await database.serve()).register('ada@example.com')).status).toBe(201)
  })
})
