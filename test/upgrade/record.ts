import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { caps } from '../../openapi/runtime/caps.ts'
import { startDatabaseServer } from '../support/database-server.ts'
import { flavors } from '../support/flavors.ts'
import { newKey, PASSWORD, rawApi, send } from '../support/http.ts'
import { SECRET } from '../support/instances.ts'
import { createMemoryStorage } from '../support/memory-storage.ts'
import { startGoogle } from '../support/openid.ts'
import { startProgram, succeed, urlOf } from '../support/programs.ts'
import { startSmtp } from '../support/smtp.ts'
import { query } from '../support/sql.ts'
import { signInWithGoogle } from './google.ts'

const release = process.env.TEST_RELEASE
const command = join(release, 'server/bin/keyturn.js')
const PUBLIC_URL = 'http://localhost'

/** Users, sessions and organizations, and the links of the mail that they were sent. */
async function useWithMail(server, smtp, google) {
  const { call, signUp, login, refresh } = rawApi(server)
  async function linkTo(email, count = 1) {
    const mails = () => smtp.received.filter(({ to }) => to.includes(email))
    await expect.poll(mails, { timeout: 30_000 }).toHaveLength(count)
    return /token=([\w-]+)/.exec(mails().at(-1).body)[1]
  }
  async function verified(email, more?) {
    const user = await signUp(email, more)
    await call('auth/verify-email', { token: await linkTo(email) })
    return user
  }

  const ada = await verified('ada@example.com', {
    name: 'Ada Łovelace 😀',
    organization_name: 'Acme',
  })
  const asAda = { token: ada.access_token }
  const organization = (await call('organizations', undefined, asAda)).body.items[0].id
  const invite = (email) =>
    call(`organizations/${organization}/invitations`, { email, role: 'member' }, asAda)

  const bob = await verified('bob@example.com')
  await invite(bob.email)
  await call(
    'organizations/join',
    { token: await linkTo(bob.email, 2) },
    { token: bob.access_token },
  )
  const [carol, dan] = [await verified('carol@example.com'), await verified('dan@example.com')]
  const [erin, frank] = [await signUp('erin@example.com'), await verified('frank@example.com')]
  await invite(carol.email)
  await call('auth/password-reset/request', { email: dan.email })
  const change = { new_email: 'frank@example.org', password: PASSWORD }
  await call('auth/email/change', change, { token: frank.access_token })

  const session = async () => (await login(bob.email)).body.tokens
  const [spent, key, ended] = [await session(), newKey(), await session()]
  await call('auth/logout', {}, { token: ended.access_token })
  const flat = await send(`${server.url}/flat/api/v1/auth/login`, {
    email: bob.email,
    password: PASSWORD,
  })

  const { createAuthClient } = await import(join(release, 'sdk/dist/index.js'))
  const storage = createMemoryStorage()
  const toServer = (request) =>
    fetch(new Request(request.url.replace(PUBLIC_URL, server.url), request))
  await createAuthClient({ baseUrl: PUBLIC_URL, storage, fetch: toServer }).login({
    email: bob.email,
    password: PASSWORD,
  })

  return {
    organization,
    ada,
    manyRoles: await giveManyRoles(server, await signUp('max@example.com')),
    carol,
    rotation: { spent, key, next: (await refresh(spent.refresh_token, key)).body },
    ended,
    flat: flat.body,
    googleUserId: (await signInWithGoogle(server, google, 'grace@gmail.com')).user.id,
    sdkStorage: Object.fromEntries(storage.items),
    links: {
      invitation: await linkTo(carol.email, 2),
      reset: await linkTo(dan.email, 2),
      verification: await linkTo(erin.email),
      emailChange: await linkTo(change.new_email),
    },
  }
}

/** As many as the release allows, up to one more than the cap. Resolves to their names. */
async function giveManyRoles(server, user) {
  const { call, login } = rawApi(server)
  const token = (await login('ivan@example.com')).body.tokens.access_token
  for (let i = 0; i <= caps.rolesPerUser; i++) {
    const role = (await call('admin/roles', { name: `role${i}` }, { token })).body
    await call(`admin/users/${user.id}/roles/${role.id}`, undefined, { method: 'PUT', token })
  }
  return (await login(user.email)).body.user.roles
}

async function queueMail(server, { organization, ada }) {
  const { call, signUp } = rawApi(server)
  await signUp('heidi@example.com')
  await call('auth/password-reset/request', { email: 'ivan@example.com' })
  const invitation = { email: 'judy@example.com', role: 'admin' }
  await call(`organizations/${organization}/invitations`, invitation, { token: ada.access_token })
}

test('what the release stores is recorded', async () => {
  const mysql = await startDatabaseServer('mysql')
  onTestFinished(mysql.close)
  // MySQL's own default collation is unknown to MariaDB.
  await query(mysql.url, 'CREATE DATABASE app COLLATE utf8mb4_general_ci')
  const [smtp, google] = [await startSmtp(), await startGoogle()]
  const env = {
    ...google.settings,
    DATABASE_URL: `${mysql.url}app`,
    KEYTURN_SECRET: SECRET,
    KEYTURN_PUBLIC_URL: PUBLIC_URL,
    KEYTURN_PROFILES: 'flat',
    KEYTURN_RATE_LIMIT: '1000',
    HOST: '127.0.0.1',
    PORT: '0',
  }
  const run = (line, input?) =>
    succeed(process.execPath, [command, ...line.split(' ')], { env, input })
  async function serving(settings, work) {
    const server = startProgram(process.execPath, [command, 'serve'], {
      env: { ...env, ...settings },
    })
    return work({ url: await urlOf(server) }).finally(() => server.kill('SIGTERM'))
  }

  await run('users create ivan@example.com', PASSWORD)
  await run('users grant ivan@example.com admin')
  const held = await serving({ SMTP_URL: smtp.url }, (server) => useWithMail(server, smtp, google))
  await serving({}, (server) => queueMail(server, held))

  const dump = await succeed(flavors.mysql().client('mysqldump'), [
    ...['--no-defaults', '--user=root', `--socket=${mysql.socket}`],
    ...['--compact', '--skip-extended-insert', 'app'],
  ])
  const { version } = JSON.parse(readFileSync(join(release, 'package.json'), 'utf8'))
  const folder = join(import.meta.dirname, version)
  mkdirSync(folder)
  writeFileSync(join(folder, 'dump.sql'), dump)
  writeFileSync(join(folder, 'users.jsonl'), await run('users export'))
  writeFileSync(
    join(folder, 'held.json'),
    `${JSON.stringify({ recordedAt: new Date(), ...held }, null, 2)}\n`,
  )
})
