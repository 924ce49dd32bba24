import { createServer } from 'node:http'
import bcrypt from 'bcrypt'
import { describe, expect, onTestFinished, test } from 'vitest'
import { dumpDatabase, sql } from '../support/database.ts'
import { ALL_METHODS, GITHUB, proved } from '../support/factors.ts'
import { tempFile } from '../support/files.ts'
import { NEW_PASSWORD, PASSWORD, rawApi } from '../support/http.ts'
import { exportText, importFiles } from '../support/imports.ts'
import { listen } from '../support/ports.ts'
import { startServer } from '../support/server.ts'

const UUID = '019b3f6e-5a10-7c42-9d1e-3f8a2b7c6d50'
const hash = bcrypt.hashSync(PASSWORD, 4)

async function start(settings = {}) {
  const server = await startServer({ settings })
  const run = (text, { store = server.services, ...flags } = {}) =>
    importFiles(store, [tempFile(text)], flags)
  return { ...server, ...rawApi(server), run, exported: () => exportText(server.services) }
}

test('an imported user keeps their id, roles and password', async () => {
  const { run, login, services } = await start()
  const argon2 = await services.hasher.hash(PASSWORD)
  const report = await run(`email,password_hash,id,roles,is_active,created_at
Ada@Example.com,${hash},${UUID.toUpperCase()},admin;Support,1,2020-02-29T10:00:00+02:00
bo@example.com,"${argon2}",42,,0,`)

  expect(report).toMatchObject({
    imported: 2,
    refused: 0,
    barred: 1,
    administrators: 1,
    output: '',
  })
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
    'Line 7: password_hash must be a whole bcrypt ($2a$, $2b$, $2y$), argon2, PBKDF2, scrypt or phpass hash.',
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
      ({ revision, import_mark, ...user }) => user,
    ),
    await sql(services, 'SELECT * FROM keyturn_user_roles'),
    await sql(services, 'SELECT subject, user_id FROM keyturn_identities'),
  ]
  const [text, before] = [await exported(), await tables()]

  await reset()
  expect(await run(text)).toMatchObject({ imported: 2, refused: 0, output: '' })
  expect([await exported(), await tables()]).toEqual([text, before])
})

test.each([
  ['external_id', '2024.001'],
  ['external_id', '12.0'],
  ['external_id', 'null'],
  ['name', 'Zo\uFFFD'],
  ['user_metadata', '{"$date":"x"}'],
  ['app_metadata', '{"$oid":{"x":1},"a":1}'],
])('the %s %s comes back from an export as it was', async (column, value) => {
  const { run, exported, signUp, reset, services } = await start()
  await signUp()
  await sql(services, 'UPDATE keyturn_users SET ?? = ?', [column, value])
  const text = await exported()
  await reset()
  await run(text)
  expect(await exported()).toBe(text)
})

test('factors, passkeys, identities and metadata make the round trip to another secret', async () => {
  const first = await start({ ...ALL_METHODS, ...GITHUB })
  const data = { external_id: 'crm|7', user_metadata: { a: [1] }, app_metadata: { plan: 'pro' } }
  await first.run(JSON.stringify({ email: 'ada@example.com', password_hash: hash, ...data }))
  const ada = await proved(first, (await first.login('ada@example.com')).body.tokens)
  await ada.addIdentity()
  const passkey = await ada.addPasskey()
  const { secret, codeIn, recovery_codes } = await ada.enrolTotp()
  const spent = codeIn(0)
  const text = await first.exported()
  await first.close()

  const server = await startServer({
    port: first.port,
    settings: { ...ALL_METHODS, KEYTURN_SECRET: 'another installation, with a secret of its own' },
  })
  const { call, login } = rawApi(server)
  expect(await importFiles(server.services, [tempFile(text)])).toMatchObject({
    imported: 1,
    withSecondFactor: 1,
    output: '',
  })
  expect(await exportText(server.services)).toBe(text)
  expect(JSON.parse(text)).toMatchObject({ identities: [{ provider: 'github' }], ...data })
  expect(await dumpDatabase(server.services)).not.toContain(secret)

  async function secondStep(code) {
    const { challenge } = (await login('ada@example.com')).body
    return (await call('auth/second-factor', { challenge, code })).status
  }
  expect(await secondStep(spent)).toBe(401)
  expect(await secondStep(codeIn(1))).toBe(200)
  expect(await secondStep(recovery_codes[0])).toBe(200)
  const { body } = await call('auth/passkey-login', { credential: await passkey.answer() })
  expect(body.user).toMatchObject(data)
})

describe('--update', () => {
  const newHash = bcrypt.hashSync(NEW_PASSWORD, 4)
  const header = 'id,email,password_hash,name,banned,roles'
  const update = { update: true }

  test('brings a new password, address, name, role and bar, also after a login', async () => {
    const { run, login, getMe, services } = await start()
    await run(`${header}\nx1,a@example.com,${hash},A,0,old\nx2,b@example.com,${hash},B,0,`)
    const sessions = [await login('a@example.com'), await login('b@example.com')]
    const later = `${header}\nx1,c@example.com,${newHash},C,0,new\nx2,b@example.com,${hash},B,1,`

    const before = await dumpDatabase(services)
    expect(await run(later, { ...update, dryRun: true })).toMatchObject({ updated: 2, barred: 1 })
    expect(await dumpDatabase(services)).toBe(before)
    expect(await run(later, update)).toMatchObject({ imported: 0, updated: 2, refused: 0 })
    expect(await run(later, update)).toMatchObject({ updated: 0, existing: 2 })

    const answers = await Promise.all(sessions.map(({ body }) => getMe(body.tokens.access_token)))
    expect(answers.map(({ status }) => status)).toEqual([401, 403])
    expect((await login('b@example.com')).body.code).toBe('ACCOUNT_INACTIVE')
    expect((await login('c@example.com')).status).toBe(401)
    expect((await login('c@example.com', NEW_PASSWORD)).body.user).toMatchObject({
      name: 'C',
      roles: [{ name: 'new' }],
    })
  })

  test('leaves what the file has no column for, and can be run again and again', async () => {
    const { run, login, getMe } = await start()
    await run(`${header}\nx1,a@example.com,${hash},A,0,staff`)
    const { access_token } = (await login('a@example.com')).body.tokens
    expect(await run('email,name\na@example.com,B', update)).toMatchObject({ updated: 1 })
    expect(await run(`${header}\nx1,a@example.com,${hash},C,0,staff`, update)).toMatchObject({
      updated: 1,
    })
    expect((await getMe(access_token)).body).toMatchObject({
      name: 'C',
      has_password: true,
      roles: [{ name: 'staff' }],
    })
  })

  test('names, and does not touch, users who were made or changed in Keyturn', async () => {
    const { run, login, call, signUp, grantRole, exported } = await start()
    const file = (rest) => [
      'email,password_hash,banned',
      ...['a', 'b', 'c'].map((name) => `${name}@example.com,${rest}`),
    ]
    await signUp('c@example.com')
    await run(file(`${hash},0`).join('\n'))
    const token = (await login('a@example.com')).body.tokens.access_token
    await call('auth/me', { name: 'Mine' }, { token, method: 'PATCH' })
    await grantRole('b@example.com', 'admin')

    const before = await exported()
    const report = await run(file(`${newHash},1`).join('\n'), update)
    expect(report).toMatchObject({ updated: 0, kept: 3 })
    expect(report.output.match(/though the file bars this user/g)).toHaveLength(3)
    expect(await exported()).toBe(before)
  })

  test('names a user whose bar it lifts, and says that it goes by address', async () => {
    const { run } = await start()
    await run('email,active\na@example.com,0')
    for (const dryRun of [true, false]) {
      const report = await run('email,deleted_at\na@example.com,', { ...update, dryRun })
      expect(report.updated).toBe(1)
      expect(report.output).toMatch(/without an id.*a@example.com was barred/s)
    }
  })

  test('does not take a new address for verified because the old one was', async () => {
    const { run, exported } = await start()
    await run('id,email,email_verified\nu1,old@example.com,1')
    await run('id,email\nu1,new@example.com', update)
    expect(JSON.parse(await exported())).toMatchObject({
      email: 'new@example.com',
      email_verified: false,
    })
  })

  test('adds a second factor, and spares the last administrator', async () => {
    const { run, login } = await start()
    await run(`email,password_hash,roles\na@example.com,${hash},admin`)
    expect((await run('email,roles\na@example.com,', update)).output).toContain('no administrator')
    await run('email,totp_secret\na@example.com,JBSWY3DPEHPK3PXP', update)
    expect((await login('a@example.com')).body.code).toBe('SECOND_FACTOR_REQUIRED')
  })
})

test('neither an import nor an update sends a webhook event', async () => {
  const { run, signUp, grantRole, call, services } = await start({
    KEYTURN_WEBHOOK_ALLOWED_HOSTS: '127.0.0.1',
  })
  const { access_token: token, email } = await signUp()
  await grantRole(email, 'admin')
  const receiver = createServer((_, response) => response.end())
  onTestFinished(() => void receiver.close())
  const url = `http://127.0.0.1:${await listen(receiver)}/`
  await call('admin/webhooks', { url, events: ['user.created', 'user.updated'] }, { token })
  const events = () => sql(services, 'SELECT type FROM keyturn_webhook_deliveries')

  await run('email,banned\nbo@example.com,0')
  expect(await run('email,banned\nbo@example.com,1', { update: true })).toMatchObject({
    updated: 1,
  })
  expect(await events()).toEqual([])
  await signUp('cy@example.com')
  expect(await events()).toEqual([{ type: 'user.created' }])
})

test('only a terminal gets a progress bar', async () => {
  const { run } = await start()
  expect((await run('email\nada@example.com', { isTTY: true })).output).toContain(
    `[${'#'.repeat(30)}] 100%`,
  )
  expect((await run('email\nada@example.com')).output).toBe('')
})
