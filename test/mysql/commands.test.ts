import { readFileSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { scratchDatabaseUrl } from '../support/database.ts'
import { tempFile, tempFolder } from '../support/files.ts'
import { PASSWORD, rawApi } from '../support/http.ts'
import { SAMPLE_PASSWORD, sample } from '../support/imports.ts'
import { SECRET, startInstance } from '../support/instances.ts'
import { keyturn, ROOT } from '../support/programs.ts'
import { query } from '../support/sql.ts'

test('a second factor needs the secret to come and go, and a command removes it', async () => {
  const env = { DATABASE_URL: await scratchDatabaseUrl(), KEYTURN_SECRET: SECRET }
  const run = (line, more = {}) =>
    keyturn(line.split(' '), { cwd: tempFolder(), env: { ...env, ...more } })
  const file = tempFile('email,totp_secret\nroot@example.com,JBSWY3DPEHPK3PXP')
  expect(await run(`users import ${file}`, { KEYTURN_SECRET: '' })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('Set KEYTURN_SECRET'),
  })
  expect((await run(`users import ${file}`)).stdout).toContain('Imported: 1.')
  expect(await run('users export', { KEYTURN_SECRET: `${SECRET}x` })).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('another KEYTURN_SECRET'),
  })
  expect(await run('users export')).toMatchObject({
    stdout: expect.stringContaining('"secret":"JBSWY3DPEHPK3PXP"'),
    stderr: expect.stringContaining('secrets of second factors'),
  })

  expect((await run('users reset-second-factor nobody@example.com')).stderr).toContain(
    'No user has',
  )
  expect((await run('users reset-second-factor root@example.com')).status).toBe(0)
  expect((await run('users export')).stderr).toBe('')
  expect(await query(env.DATABASE_URL, 'SELECT id FROM keyturn_outbox')).toHaveLength(1)
})

test('the user commands make the first administrator, and import and export', async () => {
  const cwd = tempFolder()
  const env = { DATABASE_URL: await scratchDatabaseUrl() }
  const run = (line, input?) => keyturn(line.split(' '), { cwd, env, input })
  expect(await run('users create root@example.com --name Root', `${PASSWORD}\n`)).toMatchObject({
    status: 0,
  })
  expect(await run('users grant root@example.com admin')).toEqual({
    status: 0,
    stdout: 'root@example.com now has the roles: admin.\n',
    stderr: '',
  })

  writeFileSync(join(cwd, 'old.csv'), 'email\nada@example.com\nnone\n')
  expect(await run('users import old.csv')).toEqual({
    status: 1,
    stdout: 'Imported: 1. Already there and left unchanged: 0. Refused: 1.\n',
    stderr: 'Line 3: email must be an email address, not "none".\n',
  })
  expect((await run('users export all.jsonl')).status).toBe(0)
  expect(statSync(join(cwd, 'all.jsonl')).mode & 0o777).toBe(0o600)
  expect(
    readFileSync(join(cwd, 'all.jsonl'), 'utf8')
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line)),
  ).toMatchObject([
    { email: 'root@example.com', name: 'Root', email_verified: true, roles: ['admin'] },
    { email: 'ada@example.com' },
  ])
  expect((await run('users export all.jsonl')).stderr).toContain('exists already')
})

test('a dry run checks the rows, and makes no table', async () => {
  const env = { DATABASE_URL: await scratchDatabaseUrl() }
  const file = tempFile('email\nada@example.com\nnone\n', 'old.csv')
  const { stdout, stderr } = await keyturn(['users', 'import', '--dry-run', file], { env })
  expect(stdout).toMatch(/: 1\. .*: 0\. Refused: 1\./)
  expect(stderr).toContain('Line 3')
  expect(await query(env.DATABASE_URL, 'SHOW TABLES')).toEqual([])
})

test('a dry run shows how each column is read, and what an operator must count', async () => {
  const env = { DATABASE_URL: await scratchDatabaseUrl() }
  const args = ['users', 'import', sample('django-auth_user.csv'), '--dry-run', '--keep-admins']
  const { stdout, stderr } = await keyturn(args, { env })
  expect(stdout).toMatch(/Django. Rows: 6.*\n +id +6 +id, .*\n +password +6 +password_hash/)
  expect(stdout).toMatch(/is_active +6 +barred if false/)
  expect(stdout).toMatch(/password: 5\s+Verified: 0\s+Barred: 1\s.*: 0\s+Administrators: 1/)
  expect(stdout + stderr).not.toContain('$')
})

test('a dry run reads a database that still lacks columns of this version', async () => {
  const env = { DATABASE_URL: await scratchDatabaseUrl() }
  await keyturn(['users', 'import', tempFile('email\nada@example.com')], { env })
  await query(env.DATABASE_URL, 'ALTER TABLE keyturn_users DROP external_id, DROP import_mark')
  const file = tempFile('email,id\nada@example.com,\nbo@example.com,usr_1')
  expect(await keyturn(['users', 'import', '--dry-run', '--update', file], { env })).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/Would import: 1\. Would update: 0\. .* kept: 1/),
  })
})

test('a doubt in the last row stops the import before the database is touched', async () => {
  const env = { DATABASE_URL: await scratchDatabaseUrl() }
  const rows = Array.from({ length: 2000 }, (_, i) => `{"email":"u${i}@example.com"}\n`)
  const file = tempFile(`${rows.join('')}{"email":"z@example.com","frozen":true}`)
  expect(await keyturn(['users', 'import', file], { env })).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/"frozen" .*--map frozen=banned.*\nNothing was stored/),
  })
  expect(await query(env.DATABASE_URL, 'SHOW TABLES')).toEqual([])
})

test.each([
  ['laravel-phpmyadmin.csv', 0, 'matches'],
  ['devise-pepper.csv', 1, 'does not match.*pepper'],
])(
  '--try says of %s whether a password matches, and stores nothing',
  async (name, status, words) => {
    const env = { DATABASE_URL: await scratchDatabaseUrl() }
    const args = ['users', 'import', sample(name), '--try', 'Ana@example.com']
    expect(await keyturn(args, { env, input: `${SAMPLE_PASSWORD}\n` })).toMatchObject({
      status,
      stdout: expect.stringMatching(words),
    })
    expect(await query(env.DATABASE_URL, 'SHOW TABLES')).toEqual([])
  },
)

test.each([
  '',
  'dev',
  'serve',
  'migrate',
  'keys rotate',
  'users',
  'users create',
  'users grant',
  'users reset-second-factor',
  'users import',
  'users export',
])('`keyturn %s` has --help and --version', async (command) => {
  const { version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'))
  const run = (flag) => keyturn(`${command} ${flag}`.trim().split(' '))
  expect(await Promise.all([run('--help'), run('--version')])).toMatchObject([
    { status: 0, stdout: expect.stringContaining(`Usage: keyturn ${command}`) },
    { status: 0, stdout: `${version}\n` },
  ])
})

test('service keys are made, listed and revoked, and a revocation holds at once and names their webhooks', async () => {
  const env = { DATABASE_URL: await scratchDatabaseUrl() }
  const run = (line) => keyturn(['service-keys', ...line.split(' ')], { cwd: tempFolder(), env })
  const { stdout } = await run('create billing')
  expect(stdout).toMatch(/^keyturn_sk_[\da-f]{64}\n$/)
  await run('create reports --read-only --expires 90d')
  for (const [line, cause] of [
    ['create billing', 'belongs to another key'],
    ['create late --expires 2020-01-01', 'still to come'],
    ['create odd --expires 90', 'like 90d'],
    ['revoke nobody', 'no such service key'],
  ]) {
    expect(await run(line)).toMatchObject({
      status: 1,
      stdout: '',
      stderr: expect.stringContaining(cause),
    })
  }

  const { call } = rawApi(await startInstance('serve', { env }))
  const terms = { url: 'https://hooks.example.com/in', events: ['user.deleted'] }
  const hook = () => call('admin/webhooks', terms, { token: stdout.trim() })
  const { id } = (await hook()).body
  expect((await run('revoke billing')).stdout).toContain(`${id}  ${terms.url}`)
  expect((await hook()).body.code).toBe('TOKEN_REVOKED')
  expect((await run('create billing')).status).toBe(0)
  expect((await run('list')).stdout).toMatch(
    /^\S+\tbilling\tfull.*revoked.*\n.*reports\tread-only.*expires.*\n.*billing.*never expires\n$/,
  )
})
