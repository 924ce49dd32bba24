import { randomUUID } from 'node:crypto'
import { expect, test } from 'vitest'
import { caps } from '../../openapi/runtime/caps.ts'
import { recordStatements, secondConnection, sql } from '../support/database.ts'
import { inParallel, PASSWORD, rawApi, tally } from '../support/http.ts'
import { startServer } from '../support/server.ts'

const LONG_AGO = '2020-01-01'
const FAR_AHEAD = '2090-01-01'

async function start() {
  const server = await startServer()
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
  const hogging = Promise.all([
    call('auth/me/delete', { password: PASSWORD }, { token: hog.access_token }),
    inParallel(40, () => updateMe(hog)),
  ])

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
  await hogging
  await locker.close()
  expect((await login(locked.email)).status).toBe(200)
  expect(await sql(services, 'SELECT id FROM keyturn_users WHERE id = ?', [hog.id])).toEqual([])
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
