import { afterAll, beforeAll, expect, test } from 'vitest'
import { startLoad } from '../faults/load.ts'
import { expectLogoutsToHoldAtOnce, expectRacesToHaveOneWinner } from '../faults/shared-state.ts'
import { inParallel, rawApi, send } from '../support/http.ts'
import { startInstance } from '../support/instances.ts'
import { freePort } from '../support/ports.ts'
import { connect, query } from '../support/sql.ts'
import { startGalera, startHaproxy } from './topology.ts'

const nodes = []
beforeAll(() => startGalera(nodes))
afterAll(() => Promise.all(nodes.map((node) => node.close())))

const serve = (port, database) =>
  startInstance('serve', {
    env: {
      DATABASE_URL: `mysql://root@127.0.0.1:${port}/${database}`,
      KEYTURN_PUBLIC_URL: 'http://localhost',
    },
  })

const clusterSize = async ({ url }) =>
  Number((await query(url, "SHOW STATUS LIKE 'wsrep_cluster_size'"))[0].Value)

async function createDatabase(name) {
  await query(nodes[0].url, 'CREATE DATABASE ??', [name])
  for (const { url } of nodes)
    await expect
      .poll(() => query(url, 'SHOW DATABASES LIKE ?', [name]), { timeout: 30_000 })
      .toHaveLength(1)
}

test('instances that each write to a node of their own migrate once, and agree at once', async () => {
  expect(await clusterSize(nodes[0])).toBe(3)
  await createDatabase('apart')
  const servers = await inParallel(3, (i) => serve(nodes[i].port, 'apart'))
  await expectLogoutsToHoldAtOnce(servers, 40)
  await expectRacesToHaveOneWinner(servers)
})

test('a node that lags gives no stale answer', async () => {
  await createDatabase('lagging')
  const [here, there] = (await inParallel(2, (i) => serve(nodes[i].port, 'lagging'))).map(rawApi)
  const { access_token: token } = await here.signUp()
  expect((await there.getMe(token)).status).toBe(200)

  // The read lock keeps the node from applying what the others commit.
  const holder = await connect(nodes[1].url)
  try {
    await holder.query('FLUSH TABLES WITH READ LOCK')
    expect((await here.call('auth/logout', {}, { token })).status).toBe(204)
    expect(await holder.query('SELECT revoked_at FROM lagging.keyturn_sessions')).toEqual([
      { revoked_at: null },
    ])
    expect((await there.getMe(token)).body.code).toBe('UNAVAILABLE')
  } finally {
    holder.cut()
  }
  await expect
    .poll(async () => (await there.getMe(token)).body.code, { timeout: 30_000 })
    .toBe('TOKEN_REVOKED')
})

test('behind HAProxy and under load, losing an instance and a node does no harm', async ({
  annotate,
}) => {
  await createDatabase('balanced')
  const [databasePort, port] = [await freePort(), await freePort()]
  startHaproxy(
    'tcp',
    databasePort,
    nodes.map((node) => node.port),
  )
  await expect
    .poll(() => query(`mysql://root@127.0.0.1:${databasePort}/`, 'SELECT 1'), { timeout: 30_000 })
    .toHaveLength(1)
  const servers = await inParallel(2, () => serve(databasePort, 'balanced'))
  startHaproxy(
    'http',
    port,
    servers.map(({ url }) => new URL(url).port),
  )
  const url = `http://127.0.0.1:${port}`
  await expect.poll(async () => (await send(`${url}/readyz`)).status, { timeout: 30_000 }).toBe(200)

  const load = await startLoad(url)
  await load.progress(20)
  await servers[0].kill()
  await load.progress(20)
  await nodes[0].kill()
  await expect.poll(() => clusterSize(nodes[1]), { timeout: 60_000 }).toBe(2)
  await load.progress(20)

  await query(nodes[1].url, 'SET GLOBAL wsrep_sync_wait = 1')
  await annotate(await load.expectNoHarm((text) => query(`${nodes[1].url}balanced`, text)))
})
