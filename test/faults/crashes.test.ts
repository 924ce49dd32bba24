import { setTimeout as sleep } from 'node:timers/promises'
import { expect, test } from 'vitest'
import { inParallel, rawApi, send, tally } from '../support/http.ts'
import { freePort } from '../support/ports.ts'
import { withDatabaseServer } from './harness.ts'
import { startLoad } from './load.ts'

const newDatabase = withDatabaseServer()

test('twenty kills of the server and one of the database, under load, do no harm', async ({
  annotate,
}) => {
  const { serve, sql, dbServer } = await newDatabase()
  const settings = { PORT: String(await freePort()), KEYTURN_LOG_LEVEL: 'info' }
  let server = await serve(settings)
  const { url } = server
  const { signUp, getMe, refresh, login } = rawApi(server)
  const ada = await signUp()
  const load = await startLoad(url)

  for (let kills = 0; kills < 20; kills++) {
    await load.progress(2)
    await sleep(kills * 3)
    await server.kill()
    server = await serve(settings)
  }

  await load.progress(2)
  await dbServer.kill()
  for (const { status, headers } of [
    await getMe(ada.access_token),
    await refresh(ada.refresh_token),
    await login(ada.email),
    await send(`${url}/readyz`),
  ]) {
    expect([status, headers.get('retry-after')]).toEqual([503, '1'])
  }
  expect((await send(`${url}/healthz`)).status).toBe(200)

  await dbServer.start()
  await load.progress(5)
  expect([(await send(`${url}/readyz`)).status, (await refresh(ada.refresh_token)).status]).toEqual(
    [200, 200],
  )
  await annotate(await load.expectNoHarm(sql))
})

test('a database that hangs gives 503, not a hung request, and is used again when it wakes', async () => {
  const { serve, dbServer } = await newDatabase()
  const { signUp, getMe, refresh } = rawApi(await serve({ KEYTURN_DATABASE_TIMEOUT_SECONDS: '1' }))
  const ada = await signUp()
  dbServer.signal('SIGSTOP')
  try {
    expect(
      tally(await inParallel(30, (i) => sleep(i * 10).then(() => getMe(ada.access_token)))),
    ).toEqual({ UNAVAILABLE: 30 })
  } finally {
    dbServer.signal('SIGCONT')
  }
  await expect
    .poll(async () => (await refresh(ada.refresh_token)).status, { timeout: 10_000 })
    .toBe(200)
})
