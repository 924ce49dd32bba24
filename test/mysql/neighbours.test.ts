import { randomUUID } from 'node:crypto'
import { expect, test, vi } from 'vitest'
import { caps } from '../../openapi/runtime/caps.ts'
import { forAccount } from '../../server/src/records/turns.ts'
import { recordStatements, secondConnection, sql } from '../support/database.ts'
import { inParallel, NEW_PASSWORD, newestToken, PASSWORD, rawApi, tally } from '../support/http.ts'
import { startServer } from '../support/server.ts'

const LONG_AGO = '2020-01-01'
const FAR_AHEAD = '2090-01-01'

async function start(settings = {}) {
  const server = await startServer({ settings })
  /** Inserts `count` rows, each made from a new id and its number. */
  async function fill(table, count, toRow) {
    const rows = Array.from({ length: count }, (_, n) => toRow(randomUUID(), n))
    const columns = Object.keys(rows[0])
    await sql(server.services, 'INSERT INTO ?? (??) VALUES ?', [
      `keyturn_${table}`,
      columns,
      rows.map(Object.values),
    ])
    return rows
  }
  async function giveOrganizations({ id: user_id }, count) {
    const made = await fill('organizations', count, (id) => ({
      id,
      name: 'Acme',
      plan: 'free',
      created_at: LONG_AGO,
    }))
    await fill('memberships', count, (_, n) => ({
      organization_id: made[n].id,
      user_id,
      role: 'owner',
      joined_at: LONG_AGO,
    }))
    return made
  }
  return { ...server, ...rawApi(server), fill, giveOrganizations }
}

test("with one user at every cap and another's row locked, everyone else is served", async () => {
  const { signUp, login, getMe, refresh, call, fill, giveOrganizations, services } = await start()
  const [hog, locked] = [await signUp('hog@example.com'), await signUp('locked@example.com')]
  const others = await inParallel(24, (n) => signUp(`${n}@example.com`))

  const user_id = hog.id
  const [{ id: organization_id }] = await giveOrganizations(hog, caps.organizationsPerUser)
  const times = { created_at: LONG_AGO, expires_at: FAR_AHEAD }
  await fill('invitations', caps.invitationsPerOrganization, (id) => ({
    id,
    organization_id,
    invited_by: user_id,
    email: id,
    email_key: id,
    role: 'member',
    token_hash: id,
    ...times,
  }))
  await fill('sessions', caps.sessionsPerUser, (id) => ({
    id,
    user_id,
    profile: 'main',
    secret_hash: id,
    rotated_at: LONG_AGO,
    ...times,
  }))
  await fill('known_networks', caps.networksPerUser, (network) => ({
    user_id,
    network,
    expires_at: FAR_AHEAD,
  }))
  await fill('identities', caps.identitiesPerUser, (subject) => ({
    provider: 'google',
    subject,
    user_id,
    created_at: LONG_AGO,
  }))
  const roles = await fill('roles', caps.rolesPerUser, (id) => ({ id, name: id, description: '' }))
  await fill('user_roles', roles.length, (_, n) => ({ user_id, role_id: roles[n].id }))
  expect(
    (await call('organizations', { name: 'One more' }, { token: hog.access_token })).body.code,
  ).toBe('LIMIT_REACHED')

  const locker = await secondConnection()
  await locker.query('BEGIN')
  await locker.query('SELECT id FROM keyturn_users WHERE id = ? FOR UPDATE', [locked.id])

  const updateMe = ({ access_token: token }) =>
    call('auth/me', { name: 'x' }, { token, method: 'PATCH' })
  const stuck = Promise.all([
    inParallel(40, () => updateMe(locked)),
    inParallel(15, () => login(locked.email)),
    inParallel(15, () => call('auth/logout-all', {}, { token: locked.access_token })),
    inParallel(15, () => call('auth/logout', { refresh_token: locked.refresh_token })),
    inParallel(15, () => call('auth/password-reset/request', { email: locked.email })),
  ])
  const deleteHog = () =>
    call('auth/me/delete', { password: PASSWORD }, { token: hog.access_token })
  const hogging = Promise.all([deleteHog(), inParallel(40, () => updateMe(hog))])

  // Until the locked user's own requests have been refused, so that the pool had time to fill.
  let isStuck = true
  void stuck.finally(() => {
    isStuck = false
  })
  do {
    const answers = await inParallel(others.length, async (n) => {
      const signedIn = await login(others[n].email)
      return [
        signedIn,
        await getMe(others[n].access_token),
        await refresh(signedIn.body.tokens?.refresh_token),
      ]
    })
    expect(tally(answers.flat())).toEqual({ 200: others.length * 3 })
  } while (isStuck)

  expect(tally((await stuck)[0])).toEqual({ UNAVAILABLE: 40 })
  const [deletion] = await hogging
  await locker.close()
  // On a slow machine it gives up behind the hog's own requests.
  if (deletion.status === 503) await deleteHog()
  expect((await login(locked.email)).status).toBe(200)
  expect(await sql(services, 'SELECT id FROM keyturn_users WHERE id = ?', [hog.id])).toEqual([])
})

/** Resolves to a function that lets go of the row. */
async function lockRow(table, id) {
  const locker = await secondConnection()
  await locker.query('BEGIN')
  await locker.query('SELECT id FROM ?? WHERE id = ? FOR UPDATE', [`keyturn_${table}`, id])
  return locker.close
}

/** So long that only letting go of the row ends a wait for it. */
const PATIENT = { KEYTURN_DATABASE_TIMEOUT_SECONDS: '300' }

test("logins that wait for their network's count leave the pool to others, and each is counted", async () => {
  const { signUp, login, getMe, services } = await start({ ...PATIENT, KEYTURN_RATE_LIMIT: '21' })
  const { email, access_token } = await signUp()
  const locker = await secondConnection()
  await locker.query('BEGIN')
  await locker.query("SELECT 1 FROM keyturn_counters WHERE name LIKE 'credentials:%' FOR UPDATE")
  const hitNetwork = vi.spyOn(services.rateLimiter, 'hitNetwork')
  const logins = inParallel(30, () => login(email))
  await expect.poll(() => hitNetwork.mock.calls.length).toBe(30)

  expect((await getMe(access_token)).status).toBe(200)
  await locker.close()
  expect(tally(await logins)).toEqual({ 200: 20, RATE_LIMITED: 10 })
})

test("requests for a locked user's reset do not hold up another's mail", async () => {
  const { signUp, call, mailbox, services } = await start(PATIENT)
  const [locked, bo] = [await signUp('locked@example.com'), await signUp('bo@example.com')]
  await mailbox()
  const letGo = await lockRow('users', locked.id)
  const askForReset = ({ email }) => call('auth/password-reset/request', { email })
  await inParallel(15, () => askForReset(locked))
  await askForReset(bo)

  const resets = "SELECT user_id FROM keyturn_links WHERE purpose = 'resetPassword'"
  await expect.poll(() => sql(services, resets), { timeout: 20_000 }).toEqual([{ user_id: bo.id }])
  await letGo()
})

test("the members of a locked organization do not hold up an outsider's login", async () => {
  const { signUp, login, call, fill } = await start(PATIENT)
  const owner = await signUp('owner@example.com', { organization_name: 'Acme' })
  const outsider = await signUp('outsider@example.com')
  const members = await inParallel(15, (n) => signUp(`${n}@example.com`))
  const organization_id = owner.organization.id
  await fill('memberships', members.length, (_, n) => ({
    organization_id,
    user_id: members[n].id,
    role: 'member',
    joined_at: LONG_AGO,
  }))

  const letGo = await lockRow('organizations', organization_id)
  const switching = inParallel(members.length, (n) =>
    call(`organizations/${organization_id}/switch`, {}, { token: members[n].access_token }),
  )
  for (let n = 0; n < 10; n++) expect((await login(outsider.email)).status).toBe(200)
  await letGo()
  expect(tally(await switching)).toEqual({ 200: members.length })
})

test("a reset and a sign-out do not wait behind a thief's changes", async () => {
  const { signUp, call, mailbox, services } = await start(PATIENT)
  const ada = await signUp()
  await call('auth/password-reset/request', { email: ada.email })
  const token = newestToken(await mailbox())

  let release = () => {}
  const released = new Promise<void>((resolve) => {
    release = resolve
  })
  const change = forAccount(services, { emailKey: ada.email }, () => released)
  const revoking = inParallel(5, () =>
    call(`auth/sessions/${randomUUID()}`, undefined, { token: ada.access_token, method: 'DELETE' }),
  )
  expect((await call('auth/logout-all', {}, { token: ada.access_token })).status).toBe(204)
  expect(
    (await call('auth/password-reset/confirm', { token, new_password: NEW_PASSWORD })).status,
  ).toBe(200)
  release()
  await change
  expect(tally(await revoking)).toEqual({ TOKEN_REVOKED: 5 })
})

test('an account with 8,000 organizations goes on working, and is deleted in a few statements', async () => {
  const { signUp, login, call, giveOrganizations, services } = await start()
  const ada = await signUp()
  const token = ada.access_token
  const [{ id }] = await giveOrganizations(ada, 8000)
  expect((await login(ada.email)).status).toBe(200)
  expect((await call(`organizations/${id}/switch`, {}, { token })).status).toBe(200)

  const statements = await recordStatements(services, async () =>
    expect((await call('auth/me/delete', { password: PASSWORD }, { token })).status).toBe(204),
  )
  expect(statements.length).toBeLessThan(200)
  expect(await sql(services, 'SELECT id FROM keyturn_organizations')).toEqual([])
})
