import bcrypt from 'bcrypt'
import { expect, test } from 'vitest'
import { createImportReporter } from '../../server/src/cli/import-reporter.ts'
import { exportUsers } from '../../server/src/features/transfer/export.ts'
import { importUsers } from '../../server/src/features/transfer/import.ts'
import { openSource } from '../../server/src/features/transfer/source.ts'
import { dumpDatabase, sql } from '../support/database.ts'
import { tempFile } from '../support/files.ts'
import { PASSWORD, rawApi } from '../support/http.ts'
import { startServer } from '../support/server.ts'

const UUID = '019b3f6e-5a10-7c42-9d1e-3f8a2b7c6d50'
const hash = bcrypt.hashSync(PASSWORD, 4)

async function start() {
  const server = await startServer()
  async function run(text, { dryRun = false, isTTY = false, store = server.services } = {}) {
    const written = []
    const reporter = createImportReporter({ isTTY, write: (text) => written.push(text) })
    const source = await openSource(tempFile(text), { ignoredColumns: [], notice: reporter.notice })
    await importUsers(store, source, reporter, dryRun)
    return { ...reporter.counts, output: written.join('') }
  }
  async function exported() {
    let text = ''
    for await (const line of exportUsers(server.services)) text += line
    return text
  }
  return { ...server, ...rawApi(server), run, exported }
}

test('an imported user keeps their id, roles and password', async () => {
  const { run, login, services } = await start()
  const argon2 = await services.hasher.hash(PASSWORD)
  const report = await run(`email,password_hash,id,roles,is_active,created_at
Ada@Example.com,${hash},${UUID.toUpperCase()},admin;Support,1,2020-02-29T10:00:00+02:00
bo@example.com,"${argon2}",42,,0,`)

  expect(report).toEqual({ imported: 2, existing: 0, refused: 0, administrators: 1, output: '' })
  expect((await login('ada@example.com')).body.user).toMatchObject({
    id: UUID,
    roles: [{ name: 'admin' }, { name: 'support' }],
    created_at: '2020-02-29T08:00:00.000Z',
  })
  expect((await login('bo@example.com')).body.code).toBe('ACCOUNT_INACTIVE')
  expect(
    await sql(services, "SELECT numeric_id FROM keyturn_users WHERE email LIKE 'bo%'"),
  ).toEqual([{ numeric_id: 42 }])
})

test('bad rows are named, good ones kept, and no account is overwritten; a dry run says the same', async () => {
  const { run, signUp, login, services, mailbox } = await start()
  const ada = await signUp()
  await mailbox()
  const file = `email,id,password_hash
ada@example.com,,${bcrypt.hashSync('another password', 4)}
not an address,,
bo@example.com,,
BO@example.com,,
cy@example.com,${ada.id},
di@example.com,,hunter22`

  const before = await dumpDatabase(services)
  const dry = await run(file, { dryRun: true })
  expect(await dumpDatabase(services)).toBe(before)
  expect(await run(file)).toEqual(dry)
  expect(dry).toMatchObject({ imported: 1, existing: 1, refused: 4 })
  expect(dry.output.trim().split('\n').sort()).toEqual([
    'Line 3: email must be an email address, not "not an address".',
    'Line 5: the address bo@example.com is on another line too.',
    `Line 6: the id ${ada.id} belongs to another account.`,
    'Line 7: password_hash must be a whole bcrypt ($2a$, $2b$, $2y$) or argon2 hash.',
  ])
  expect((await login(ada.email)).status).toBe(200)
  expect((await run('email,id\nada@example.com,77777777')).output).toContain(
    'exists under another id',
  )
})

test('users without an id do not take one that a later row brings', async () => {
  const { run, exported } = await start()
  await run('email\nfirst@example.com')
  const next = JSON.parse(await exported()).numeric_id + 1
  const rows = Array.from({ length: 600 }, (_, i) => `user${i}@example.com,`)
  expect(await run(['email,id', ...rows, `last@example.com,${next}`].join('\n'))).toMatchObject({
    imported: 601,
    refused: 0,
  })
})

test('a run that was cut short is finished by the next', async () => {
  const { run, services, exported } = await start()
  const file = [
    'email,roles',
    ...Array.from({ length: 1200 }, (_, i) => `user${i}@example.com,staff`),
  ].join('\n')
  let batches = 0
  const transaction = (work) =>
    services.transaction(async (tx) => {
      const result = await work(tx)
      if (++batches === 2) throw new Error('Cut off')
      return result
    })
  await expect(run(file, { store: { ...services, transaction } })).rejects.toThrow('Cut off')
  expect(await run(file)).toMatchObject({ imported: 700, existing: 500, refused: 0 })
  expect((await exported()).match(/"roles":\["staff"\]/g)).toHaveLength(1200)
})

test('an export is read back without loss', async () => {
  const { run, exported, signUp, login, grantRole, reset, services } = await start()
  const ada = await signUp('josé@bücher.example', {
    first_name: 'NULL',
    last_name: '\\N',
    name: 'a "b", 😀',
  })
  await login(ada.email)
  await grantRole(ada.email, 'admin')
  await run(
    '{"email":"g@gmail.com","auth_provider":"google","google_subjects":["1"],"is_active":false,"updated_at":"2021-01-01T00:00:00.123Z"}',
  )
  const tables = async () => [
    (await sql(services, 'SELECT * FROM keyturn_users ORDER BY id')).map(
      ({ revision, ...user }) => user,
    ),
    await sql(services, 'SELECT * FROM keyturn_user_roles'),
    await sql(services, 'SELECT subject, user_id FROM keyturn_identities'),
  ]
  const [text, before] = [await exported(), await tables()]

  await reset()
  expect(await run(text)).toMatchObject({ imported: 2, refused: 0, output: '' })
  expect([await exported(), await tables()]).toEqual([text, before])
})

test('only a terminal gets a progress bar', async () => {
  const { run } = await start()
  expect((await run('email\nada@example.com', { isTTY: true })).output).toContain(
    `[${'#'.repeat(30)}] 100%`,
  )
  expect((await run('email\nada@example.com')).output).toBe('')
})
