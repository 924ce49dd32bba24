import { once } from 'node:events'
import { request } from 'node:http'
import { expect, test } from 'vitest'
import { ADMIN_ROLE } from '../../openapi/runtime/limits.ts'
import { sql } from '../support/database.ts'
import { holdTransaction } from '../support/hold.ts'
import { inParallel, NEW_PASSWORD, newKey, PASSWORD, tally } from '../support/http.ts'
import { startPair } from '../support/pair.ts'

// The embedded database runs one transaction at a time, so these prove most on a real server.

const from = (index) => ({ headers: { 'x-forwarded-for': `203.0.113.${index}` } })

test('50 refreshes with one key give one successor', async () => {
  const { at } = await startPair()
  const [ada, key] = [await at(0).signUp(), newKey()]
  const answers = await inParallel(50, (i) => at(i).refresh(ada.refresh_token, key))
  const successors = [...new Set(answers.map(({ body }) => body.refresh_token))]
  expect([tally(answers), successors.length]).toEqual([{ 200: 50 }, 1])
  expect((await at(0).refresh(successors[0])).status).toBe(200)
})

test('of 50 refreshes with different keys one succeeds, and the session ends', async () => {
  const { at } = await startPair()
  const ada = await at(0).signUp()
  const answers = await inParallel(50, (i) => at(i).refresh(ada.refresh_token, newKey()))
  expect(tally(answers)).toEqual({ 200: 1, TOKEN_REVOKED: 49 })
  expect((await at(0).getMe(ada.access_token)).body.code).toBe('TOKEN_REVOKED')
})

test('20 registrations of one address give one account', async () => {
  const { at, mailbox } = await startPair()
  const answers = await inParallel(20, (i) => at(i).register('ada@example.com'))
  expect(tally(answers)).toEqual({ 201: 1, EMAIL_EXISTS: 19 })
  expect(await mailbox()).toHaveLength(1)
})

test.each(['ada', 'nobody'])('parallel guesses at %s cannot exceed the count', async (name) => {
  const { at } = await startPair()
  await at(0).signUp()
  const answers = await inParallel(20, (i) => at(i).login(`${name}@example.com`, `guess ${i}`))
  expect(tally(answers)).toEqual({ INVALID_CREDENTIALS: 5, ACCOUNT_LOCKED: 15 })
})

test('nor can parallel guesses from many addresses', async () => {
  const { at } = await startPair()
  const ada = await at(0).signUp()
  const answers = await inParallel(40, (i) => at(i).login(ada.email, 'guess', from(i)))
  expect(tally(answers)).toEqual({ INVALID_CREDENTIALS: 25, ACCOUNT_LOCKED: 15 })
})

test('parallel logins with the right password do not lock each other out', async () => {
  const { at } = await startPair()
  const ada = await at(0).signUp()
  expect(tally(await inParallel(20, (i) => at(i).login(ada.email)))).toEqual({ 200: 20 })
})

test('parallel requests cannot exceed the rate limit', async () => {
  const { at } = await startPair({ KEYTURN_RATE_LIMIT: '20' })
  const answers = await inParallel(40, (i) => at(i).call('auth/verify-email', { token: 'none' }))
  expect(tally(answers)).toEqual({ LINK_INVALID: 20, RATE_LIMITED: 20 })
})

test('a reset link works once, and a login that checked the old password before it is refused', async () => {
  const { at, tokenFor } = await startPair()
  const { email } = await at(0).signUp()
  await at(0).call('auth/password-reset/request', { email })
  const reset = { token: await tokenFor(email, 'reset-password'), new_password: NEW_PASSWORD }

  const hold = holdTransaction(at(0).services)
  const login = at(0).login(email)
  await hold.holds(login)
  const resets = await inParallel(8, () => at(1).call('auth/password-reset/confirm', reset))
  hold.release()

  expect(tally(resets)).toEqual({ 200: 1, LINK_INVALID: 7 })
  expect((await login).body.code).toBe('INVALID_CREDENTIALS')
})

test('a link that two instances have both found works at one of them', async () => {
  const { at, tokenFor } = await startPair()
  const token = await tokenFor((await at(0).signUp()).email, 'verify-email')
  const holds = [0, 1].map((i) => holdTransaction(at(i).services))
  const answers = [0, 1].map((i) => at(i).call('auth/verify-email', { token }))
  await inParallel(2, (i) => holds[i].holds(answers[i]))
  for (const { release } of holds) release()
  expect(tally(await Promise.all(answers))).toEqual({ 200: 1, LINK_INVALID: 1 })
})

test("a session's request that is held before its last byte does nothing after a reset", async () => {
  const { at, tokenFor } = await startPair()
  const { url, call, services } = at(0)
  const ada = await at(0).signUp('ada@example.com', { organization_name: 'Acme' })
  await call('auth/password-reset/request', { email: ada.email })
  const reset = { token: await tokenFor(ada.email, 'reset-password'), new_password: NEW_PASSWORD }

  const text = JSON.stringify({ email: 'thief@example.com', role: 'owner' })
  const slow = request(`${url}/api/v1/organizations/${ada.organization.id}/invitations`, {
    method: 'POST',
    headers: {
      authorization: `Bearer ${ada.access_token}`,
      'content-type': 'application/json',
      'content-length': text.length,
    },
  })
  const arrived = once(at(0).http, 'request')
  slow.write(text.slice(0, -1))
  // The body is read only after the guard has passed.
  const [incoming] = await arrived
  await expect.poll(() => incoming.readableDidRead, { timeout: 30_000 }).toBe(true)
  expect((await call('auth/password-reset/confirm', reset)).status).toBe(200)

  const [response] = await once(slow.end(text.slice(-1)), 'response')
  expect(response.resume().statusCode).toBe(401)
  expect(await sql(services, 'SELECT id FROM keyturn_invitations')).toEqual([])
})

test.each(['leave', 'step down', 'delete their accounts'])(
  'when all owners %s at once, one stays',
  async (way) => {
    const { at, tokenFor } = await startPair()
    const { signUp, call } = at(0)
    const founder = await signUp('owner@example.com', { organization_name: 'Acme' })
    const path = `organizations/${founder.organization.id}`
    async function invite(email, role) {
      const person = await signUp(email)
      await call(`${path}/invitations`, { email, role }, { token: founder.access_token })
      await call(
        'organizations/join',
        { token: await tokenFor(email, 'invitation') },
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

test.each([
  ['demote each other', 200, ({ id }) => [`admin/users/${id}/roles/${ADMIN_ROLE.id}`, 'DELETE']],
  ['deactivate each other', 200, ({ id }) => [`admin/users/${id}/deactivate`, 'POST']],
  ['delete each other', 204, ({ id }) => [`admin/users/${id}`, 'DELETE']],
  ['delete their accounts', 204, () => ['auth/me/delete', 'POST']],
])('when two administrators %s at once, one stays', async (_, success, aimAt) => {
  const { at, mailbox } = await startPair()
  const both = await inParallel(2, (i) => at(i).signUp(`root${i}@example.com`))
  for (const { email } of both) await at(0).grantRole(email, 'admin')
  await mailbox()

  const holds = both.map((_, i) => holdTransaction(at(i).services))
  const answers = both.map(({ access_token: token }, i) => {
    const [path, method] = aimAt(both[1 - i])
    return at(i).call(path, { password: PASSWORD }, { token, method })
  })
  await inParallel(2, (i) => holds[i].holds(answers[i]))
  for (const { release } of holds) release()
  expect(tally(await Promise.all(answers))).toEqual({ [success]: 1, LAST_ADMINISTRATOR: 1 })
})
