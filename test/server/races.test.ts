import { expect, test } from 'vitest'
import { completeLogin } from '../../server/src/features/sign-in/sign-in.ts'
import { findUserByEmail } from '../../server/src/records/users.ts'
import { recordStatements, sql } from '../support/database.ts'
import {
  inParallel,
  NEW_PASSWORD,
  newestToken,
  newKey,
  PASSWORD,
  rawApi,
  tally,
} from '../support/http.ts'
import { startServer } from '../support/server.ts'

// The embedded database runs one transaction at a time, so these prove most on a real server.

async function start(settings = {}) {
  const server = await startServer({
    settings: { KEYTURN_TRUSTED_PROXIES: '127.0.0.1', ...settings },
  })
  return { ...server, ...rawApi(server) }
}

const from = (index) => ({ headers: { 'x-forwarded-for': `203.0.113.${index}` } })

test('50 refreshes with one key give one successor', async () => {
  const { signUp, refresh } = await start()
  const [ada, key] = [await signUp(), newKey()]
  const answers = await inParallel(50, () => refresh(ada.refresh_token, key))
  const successors = [...new Set(answers.map(({ body }) => body.refresh_token))]
  expect([tally(answers), successors.length]).toEqual([{ 200: 50 }, 1])
  expect((await refresh(successors[0])).status).toBe(200)
})

test('of 50 refreshes with different keys one succeeds, and the session ends', async () => {
  const { signUp, refresh, getMe } = await start()
  const ada = await signUp()
  const answers = await inParallel(50, () => refresh(ada.refresh_token, newKey()))
  expect(tally(answers)).toEqual({ 200: 1, TOKEN_REVOKED: 49 })
  expect((await getMe(ada.access_token)).body.code).toBe('TOKEN_REVOKED')
})

test('20 registrations of one address give one account', async () => {
  const { register, mailbox } = await start()
  const answers = await inParallel(20, () => register('ada@example.com'))
  expect(tally(answers)).toEqual({ 201: 1, EMAIL_EXISTS: 19 })
  expect(await mailbox()).toHaveLength(1)
})

test.each(['ada', 'nobody'])('parallel guesses at %s cannot exceed the count', async (name) => {
  const { signUp, login } = await start()
  await signUp()
  const answers = await inParallel(20, (i) => login(`${name}@example.com`, `guess ${i}`))
  expect(tally(answers)).toEqual({ INVALID_CREDENTIALS: 5, ACCOUNT_LOCKED: 15 })
})

test('nor can parallel guesses from many addresses', async () => {
  const { signUp, login } = await start()
  const ada = await signUp()
  const answers = await inParallel(40, (i) => login(ada.email, 'guess', from(i)))
  expect(tally(answers)).toEqual({ INVALID_CREDENTIALS: 25, ACCOUNT_LOCKED: 15 })
})

test('parallel logins with the right password do not lock each other out', async () => {
  const { signUp, login } = await start()
  const ada = await signUp()
  expect(tally(await inParallel(20, () => login(ada.email)))).toEqual({ 200: 20 })
})

test('parallel requests cannot exceed the rate limit', async () => {
  const { call } = await start({ KEYTURN_RATE_LIMIT: '20' })
  const answers = await inParallel(40, () => call('auth/verify-email', { token: 'none' }))
  expect(tally(answers)).toEqual({ LINK_INVALID: 20, RATE_LIMITED: 20 })
})

test('a reset link works once, and no login with the old password outlives it', async () => {
  const { signUp, call, login, getMe, mailbox } = await start()
  const { email } = await signUp()
  await call('auth/password-reset/request', { email })
  const reset = { token: newestToken(await mailbox()), new_password: NEW_PASSWORD }

  const pairs = await inParallel(8, (i) =>
    Promise.all([login(email, PASSWORD, from(i)), call('auth/password-reset/confirm', reset)]),
  )
  expect(tally(pairs.map(([, confirmed]) => confirmed))).toEqual({ 200: 1, LINK_INVALID: 7 })
  for (const [{ body }] of pairs) {
    const refusal = body.tokens ? (await getMe(body.tokens.access_token)).body : body
    expect(refusal.code).toMatch(/^(TOKEN_REVOKED|INVALID_CREDENTIALS)$/)
  }
})

test.each(['leave', 'step down', 'delete their accounts'])(
  'when all owners %s at once, one stays',
  async (way) => {
    const { signUp, call, mailbox } = await start()
    const founder = await signUp('owner@example.com', { organization_name: 'Acme' })
    const path = `organizations/${founder.organization.id}`
    async function invite(email, role) {
      const person = await signUp(email)
      await call(`${path}/invitations`, { email, role }, { token: founder.access_token })
      await call(
        'organizations/join',
        { token: newestToken(await mailbox()) },
        { token: person.access_token },
      )
      return person
    }
    const witness = await invite('member@example.com', 'member')
    const owners = [founder]
    for (const name of ['bo', 'cy', 'di']) owners.push(await invite(`${name}@example.com`, 'owner'))

    const answers = await Promise.all(
      owners.map(({ id, access_token: token }) => {
        if (way === 'leave') return call(`${path}/leave`, {}, { token })
        if (way === 'step down')
          return call(`${path}/members/${id}`, { role: 'admin' }, { token, method: 'PATCH' })
        return call('auth/me/delete', { password: PASSWORD }, { token })
      }),
    )
    expect(tally(answers)).toEqual({ [way === 'step down' ? 200 : 204]: 3, LAST_OWNER: 1 })
    const { items } = (await call(`${path}/members`, undefined, { token: witness.access_token }))
      .body
    expect(items.filter(({ role }) => role === 'owner')).toHaveLength(1)
  },
)

test('logins that share a transaction each get their own answer', async () => {
  const { signUp, login, services } = await start()
  const names = ['ada', 'bo', 'locked', 'reset', 'barred']
  for (const name of names) await signUp(`${name}@example.com`, { organization_name: name })
  const [ada, bo, ...others] = await Promise.all(
    names.map((name) => findUserByEmail(services.db, `${name}@example.com`)),
  )
  for (let i = 0; i < 5; i++) await login('locked@example.com', 'wrong')
  await sql(
    services,
    "UPDATE keyturn_users SET password_version = email LIKE 'reset%', is_active = email NOT LIKE 'barred%'",
  )

  const client = { ip: '127.0.0.1', network: '127.0.0.1', userAgent: null }
  const complete = (user) =>
    completeLogin(services, { user, client, policy: { profile: 'main' } }).then(
      ({ organization }) => organization.name,
      ({ code }) => code,
    )
  const statements = await recordStatements(services, async () =>
    expect(await Promise.all([bo, ada].map(complete))).toEqual(['bo', 'ada']),
  )
  expect(
    statements.filter(({ sql }) => sql.startsWith('insert into `keyturn_sessions`')),
  ).toHaveLength(1)

  const refusals = ['ACCOUNT_LOCKED', 'INVALID_CREDENTIALS', 'INVALID_CREDENTIALS']
  for (const [index, user] of others.entries()) {
    expect(await Promise.all([ada, user, bo].map(complete))).toEqual(['ada', refusals[index], 'bo'])
  }
  expect(await Promise.all([ada, ada].map(complete))).toEqual(['ada', 'ada'])
  expect(
    await sql(services, "SELECT id FROM keyturn_audit_events WHERE type = 'login.succeeded'"),
  ).toHaveLength(10)
})
