import { setTimeout as sleep } from 'node:timers/promises'
import { expect, test } from 'vitest'
import { readPage } from '../support/docs.ts'
import { inParallel, rawApi, send, tally } from '../support/http.ts'
import { ROOT, succeed } from '../support/programs.ts'
import { withDatabaseServer } from './harness.ts'
import { startRelay } from './relay.ts'

// As installed: MySQL makes a certificate of its own, and MariaDB 10.11 has none.
const newDatabase = withDatabaseServer()

test("the README's serve line and example work on a new server, and after it restarts", async () => {
  const readme = readPage('README.md')
  const database = await newDatabase()
  const { username, password, host } = new URL(database.env.DATABASE_URL)
  const [, written] = /^DATABASE_URL=(\S+) KEYTURN_SECRET=\S+ npx keyturn serve$/m.exec(readme)
  const DATABASE_URL = written.replace(
    'user:password@host/app',
    `${username}:${password}@${host}/${database.name}`,
  )
  expect(DATABASE_URL).not.toBe(written)
  const { url } = await database.serve({ DATABASE_URL, KEYTURN_PUBLIC_URL: undefined })

  const [, example, output] = /^```js\n(.*?)^```.*?^```text\n(.*?)^```/ms.exec(readme)
  const runExample = () =>
    succeed(process.execPath, ['--input-type=module'], {
      cwd: ROOT,
      input: example.replace('http://localhost:3000', url),
    })
  expect(await runExample()).toBe(output)
  await database.dbServer.restart()
  expect((await send(`${url}/readyz`)).status).toBe(200)
  expect(await runExample()).toBe(output)
})

test.each([
  ['without TLS', ({ env }) => `${env.DATABASE_URL}?ssl-mode=DISABLED`],
  ['over a socket', ({ env, dbServer }) => `${env.DATABASE_URL}?socket=${dbServer.socket}`],
])("an account's first login succeeds %s", async (_, urlOf) => {
  const database = await newDatabase()
  const server = await database.serve({ DATABASE_URL: urlOf(database) })
  expect((await rawApi(server).register('ada@example.com')).status).toBe(201)
})

async function startBehindRelay() {
  const database = await newDatabase()
  const relay = await startRelay(database.env.DATABASE_URL)
  const api = rawApi(await database.serve({ DATABASE_URL: relay.url }))
  return { ...api, relay, ada: await api.signUp() }
}

test('connections that a NAT has forgotten cost no request', async () => {
  const { relay, ada, login, getMe } = await startBehindRelay()
  await inParallel(10, () => login('nobody@example.com'))
  relay.forget()
  // A NAT forgets no connection that was in use a moment ago, as that of the outbox's poll may be.
  await sleep(700)
  const answers = []
  for (let i = 0; i < 12; i++) answers.push(await getMe(ada.access_token))
  expect(tally(answers)).toEqual({ 200: 12 })
})

test('a connection that is given up is closed, though its peer never answers', async () => {
  const { relay, ada, getMe } = await startBehindRelay()
  const sockets = relay.forget()
  expect(sockets).not.toEqual([])
  await getMe(ada.access_token)
  // One that was only half-closed would stay open at this end too.
  await expect
    .poll(() => sockets.some(({ destroyed }) => destroyed), { timeout: 30_000 })
    .toBe(true)
})
