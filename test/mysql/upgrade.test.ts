import { readdirSync, readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { createAuthClient } from '@keyturn/sdk'
import { createTokenVerifier } from '@keyturn/sdk/verify'
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { assemble } from '../../server/src/assembly/keyturn.ts'
import { loadConfig } from '../../server/src/platform/config/config.ts'
import { openDatabase } from '../../server/src/platform/db/open.ts'
import { createLogger } from '../../server/src/platform/log.ts'
import { scratchDatabaseUrl } from '../support/database.ts'
import { MINUTE_MS, NEW_PASSWORD, newestToken, PASSWORD, rawApi, send } from '../support/http.ts'
import { SECRET } from '../support/instances.ts'
import { createMemoryStorage } from '../support/memory-storage.ts'
import { startGoogle } from '../support/openid.ts'
import { listen } from '../support/ports.ts'
import { keyturn, ROOT } from '../support/programs.ts'
import { connect } from '../support/sql.ts'
import { signInWithGoogle } from '../upgrade/google.ts'

const RECORDINGS = join(ROOT, 'test/upgrade')
const PUBLIC_URL = 'http://localhost'
const releases = readdirSync(RECORDINGS).filter((name) => /^\d/.test(name))

async function restore(dump) {
  const url = await scratchDatabaseUrl()
  const { query, close } = await connect(url)
  await query('SET foreign_key_checks = 0')
  for (const statement of dump.trim().split(/;\n/)) await query(statement)
  await close()
  return url
}

describe.each(releases)('after an upgrade from %s', (release) => {
  const path = (name) => join(RECORDINGS, release, name)
  const read = (name) => readFileSync(path(name), 'utf8')
  const held = JSON.parse(read('held.json'))
  let DATABASE_URL: string

  beforeAll(async () => {
    DATABASE_URL = await restore(read('dump.sql'))
    vi.setSystemTime(Date.parse(held.recordedAt) + MINUTE_MS)
  })
  afterAll(() => vi.useRealTimers())

  /** Only a server that is started `withMail` takes the queued mail. */
  async function start({ settings = {}, withMail = false } = {}) {
    const given = { DATABASE_URL, KEYTURN_SECRET: SECRET, KEYTURN_PUBLIC_URL: PUBLIC_URL }
    const config = loadConfig({ ...given, KEYTURN_RATE_LIMIT: '1000', ...settings }, 'serve')
    const database = await openDatabase(config)
    const { listener, readMail, stop } = await assemble(
      { config, secret: SECRET, database, log: createLogger('error'), clock: Date.now },
      withMail ? () => {} : undefined,
    )
    const http = createServer(listener)
    const url = `http://localhost:${await listen(http)}`
    onTestFinished(async () => {
      http.close().closeAllConnections()
      await stop().finally(database.driver.close)
    })
    const toServer = (request) => fetch(new Request(request.url.replace(PUBLIC_URL, url), request))
    return { url, readMail, client: { baseUrl: PUBLIC_URL, fetch: toServer }, ...rawApi({ url }) }
  }

  test('users sign in with their passwords, and keep their names and roles', async () => {
    const { login, call } = await start()
    const { id, name } = held.ada
    expect((await login(held.ada.email)).body.user).toMatchObject({
      id,
      name,
      email_verified: true,
    })
    const token = (await login('ivan@example.com')).body.tokens.access_token
    const found = (await call('admin/users?q=ada%20%C5%82ove', undefined, { token })).body
    expect(found.items).toMatchObject([{ id }])
    const events = (await call(`admin/audit-events?user_id=${id}`, undefined, { token })).body
    expect(events.items.map(({ type }) => type)).toContain('user.created')
  })

  test('a user keeps all their roles, whatever the cap has become', async () => {
    const { login, getMe } = await start()
    const { access_token } = (await login('max@example.com')).body.tokens
    expect((await getMe(access_token)).body.roles.sort()).toEqual(held.manyRoles.sort())
  })

  test('a Google user is known by their subject, whatever their address has become', async () => {
    const google = await startGoogle()
    const server = await start({ settings: google.settings })
    const { user, tokens } = await signInWithGoogle(server, google, 'renamed@gmail.com')
    expect(user.id).toBe(held.googleUserId)
    const { body } = await server.call('auth/identities', undefined, { token: tokens.access_token })
    expect(body.items).toMatchObject([{ provider: 'google', email: null }])
  })

  test('access tokens are accepted, by the server and by the verifier', async () => {
    const { getMe, client } = await start()
    expect((await getMe(held.ada.access_token)).body.id).toBe(held.ada.id)
    const { data } = await createTokenVerifier(client).verify(held.ada.access_token)
    expect(data.sub).toBe(held.ada.id)
  })

  test('a session from before `auth_time` and `amr` fails a step-up, until its user reauthenticates', async () => {
    const { call, client } = await start()
    const { verify } = createTokenVerifier(client)
    const { access_token: token, refresh_token } = held.carol
    const refreshed = (await call('auth/refresh', { refresh_token })).body
    for (const old of [token, refreshed.access_token]) {
      expect((await verify(old, { maxAgeSeconds: 1e9 })).error.code).toBe(
        'REAUTHENTICATION_REQUIRED',
      )
      expect((await verify(old, { secondFactor: true })).error.code).toBe('SECOND_FACTOR_REQUIRED')
    }

    await call('auth/reauthenticate', { password: PASSWORD }, { token })
    const { body } = await call('auth/refresh', refreshed)
    expect((await verify(body.access_token, { maxAgeSeconds: 60 })).data.amr).toEqual(['pwd'])
  })

  test('a lost rotation can be repeated, its successor rotates, and reuse ends the session', async () => {
    const { refresh } = await start()
    const { spent, key, next } = held.rotation
    expect((await refresh(spent.refresh_token, key)).status).toBe(200)
    const latest = await refresh(next.refresh_token)
    expect(latest.status).toBe(200)
    expect((await refresh(spent.refresh_token)).body.code).toBe('TOKEN_REVOKED')
    expect((await refresh(latest.body.refresh_token)).body.code).toBe('TOKEN_REVOKED')
  })

  test('a session that had ended stays ended', async () => {
    const { getMe, refresh } = await start()
    expect((await getMe(held.ended.access_token)).body.code).toBe('TOKEN_REVOKED')
    expect((await refresh(held.ended.refresh_token)).body.code).toBe('TOKEN_REVOKED')
  })

  test("a compatibility profile's session goes on", async () => {
    const { url } = await start({ settings: { KEYTURN_PROFILES: 'flat' } })
    const { refresh_token } = held.flat
    expect((await send(`${url}/flat/api/v1/auth/refresh`, { refresh_token })).status).toBe(200)
  })

  test("the SDK's stored session is signed in, and refreshes", async () => {
    const { client } = await start()
    const storage = createMemoryStorage(new Map(Object.entries(held.sdkStorage)))
    const auth = createAuthClient({ ...client, storage })
    expect((await auth.getMe()).data.email).toBe('bob@example.com')
    expect((await auth.refresh()).error).toBeUndefined()
  })

  test('an organization keeps its members, and an open invitation is accepted', async () => {
    const { call } = await start()
    await call(
      'organizations/join',
      { token: held.links.invitation },
      { token: held.carol.access_token },
    )
    const { body } = await call(`organizations/${held.organization}/members`, undefined, {
      token: held.ada.access_token,
    })
    expect(body.items.map(({ email, role }) => `${email} ${role}`).sort()).toEqual([
      'ada@example.com owner',
      'bob@example.com member',
      'carol@example.com member',
    ])
  })

  test('open links verify an address, change one, and reset a password', async () => {
    const { call, login } = await start()
    const { verification, emailChange, reset } = held.links
    for (const token of [verification, emailChange]) await call('auth/verify-email', { token })
    await call('auth/password-reset/confirm', { token: reset, new_password: NEW_PASSWORD })
    expect((await login('erin@example.com')).body.user.email_verified).toBe(true)
    expect((await login('frank@example.org')).status).toBe(200)
    expect((await login('dan@example.com', NEW_PASSWORD)).status).toBe(200)
  })

  test('queued mail is sent, and its links work', async () => {
    const { readMail, call, signUp } = await start({ withMail: true })
    const mails = [...(await readMail())]
    const link = (email) => ({ token: newestToken(mails.filter(({ to }) => to === email)) })
    const judy = await signUp('judy@example.com')
    const answers = [
      await call('auth/verify-email', link('heidi@example.com')),
      await call('auth/password-reset/confirm', {
        ...link('ivan@example.com'),
        new_password: PASSWORD,
      }),
      await call('organizations/join', link(judy.email), { token: judy.access_token }),
    ]
    expect(answers.map(({ status }) => status)).toEqual([200, 200, 200])
  })

  test('its export is imported whole', async () => {
    const env = { DATABASE_URL: await scratchDatabaseUrl() }
    const records = (text) => text.trim().split('\n').map(JSON.parse)
    expect((await keyturn(['users', 'import', path('users.jsonl')], { env })).status).toBe(0)
    const { stdout } = await keyturn(['users', 'export'], { env })
    expect(records(stdout)).toMatchObject(records(read('users.jsonl')))
  })
})
