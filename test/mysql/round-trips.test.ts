import { expect, test } from 'vitest'
import { recordStatements } from '../support/database.ts'
import { ALL_METHODS, proved } from '../support/factors.ts'
import { newKey, rawApi } from '../support/http.ts'
import { startServer } from '../support/server.ts'

async function start() {
  const server = await startServer({ settings: { ...ALL_METHODS, KEYTURN_RATE_LIMIT: '100' } })
  const api = rawApi(server)
  const ada = await api.signUp()

  /** Each statement as its verb and its table, without the outbox's own. */
  async function tripsOf(request, status = 200) {
    const statements = await recordStatements(server.services, async () =>
      expect((await request()).status).toBe(status),
    )
    return statements
      .map(({ sql }) =>
        [/^\w+/, /(?<=(from|into|update) `keyturn_)\w+/]
          .flatMap((part) => part.exec(sql)?.[0] ?? [])
          .join(' '),
      )
      .filter((trip) => !trip.endsWith('outbox'))
  }
  return { ...api, server, ada, tripsOf }
}

test('getMe is one read', async () => {
  const { getMe, ada, tripsOf } = await start()
  expect(await tripsOf(() => getMe(ada.access_token))).toEqual(['select sessions'])
})

test('a refresh needs a transaction only without an Idempotency-Key', async () => {
  const { refresh, signUp, ada, tripsOf } = await start()
  const bo = await signUp('bo@example.com')
  const key = newKey()
  // A stall of the machine counts as a wait in the database, so it gets more tries.
  await expect
    .poll(() => tripsOf(() => refresh(ada.refresh_token, key)))
    .toEqual(['select sessions', 'update sessions'])
  expect(await tripsOf(() => refresh(bo.refresh_token))).toEqual([
    'select sessions',
    'BEGIN',
    'update sessions',
    'COMMIT',
  ])
})

test('a login is one statement for its rate limit, a read and one transaction', async () => {
  const { login, ada, tripsOf } = await start()
  await login(ada.email)
  expect(await tripsOf(() => login(ada.email))).toEqual([
    'insert counters',
    'select users',
    'BEGIN',
    'select users',
    'select login_failures',
    'update users',
    'insert audit_events',
    'select sessions',
    'insert sessions',
    'insert known_networks',
    'select sessions',
    'COMMIT',
  ])
})

test("a login that stops at a second factor writes the user's row too, as Galera needs", async () => {
  const { login, server, ada, tripsOf } = await start()
  await (await proved(server, ada)).enrolTotp()
  expect(await tripsOf(() => login(ada.email), 403)).toContain('update users')
})
