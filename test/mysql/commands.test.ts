import { readFileSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { scratchDatabaseUrl } from '../support/database.ts'
import { tempFile, tempFolder } from '../support/files.ts'
import { PASSWORD, rawApi } from '../support/http.ts'
import { SECRET, startInstance } from '../support/instances.ts'
import { keyturn, ROOT } from '../support/programs.ts'
import { query } from '../support/sql.ts'

test('an export warns of a second factor, and a command removes it', async () => {
  const env = { DATABASE_URL: await scratchDatabaseUrl(), KEYTURN_SECRET: SECRET }
  const run = (line, input?) => keyturn(line.split(' '), { cwd: tempFolder(), env, input })
  await run('users create root@example.com', `${PASSWORD}\n`)
  await query(env.DATABASE_URL, 'UPDATE keyturn_users SET has_second_factor = true')
  expect((await run('users export')).stderr).toContain('leaves out second factors (1)')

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
