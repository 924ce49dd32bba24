import { randomUUID } from 'node:crypto'
import { expect, onTestFinished, test } from 'vitest'
import { startDatabaseServer } from '../support/database-server.ts'
import { rawApi, send } from '../support/http.ts'
import { SECRET, startInstance } from '../support/instances.ts'
import { freePort } from '../support/ports.ts'
import { startKeyturn } from '../support/programs.ts'
import { createScratchDatabase, query, withDatabase } from '../support/sql.ts'

/** Two members of a single-primary group on loopback, the primary first. */
async function startGroup() {
  const name = randomUUID()
  const addresses = [`127.0.0.1:${await freePort()}`, `127.0.0.1:${await freePort()}`]
  const members = []
  for (const [index, address] of addresses.entries()) {
    const member = await startDatabaseServer('mysql', [
      `--server-id=${index + 1}`,
      '--report-host=127.0.0.1',
      '--gtid-mode=ON',
      '--enforce-gtid-consistency=ON',
      '--plugin-load-add=group_replication.so',
      `--group-replication-group-name=${name}`,
      `--group-replication-local-address=${address}`,
      `--group-replication-group-seeds=${addresses}`,
      '--group-replication-ip-allowlist=127.0.0.1',
      '--group-replication-start-on-boot=OFF',
      `--group-replication-bootstrap-group=${index === 0}`,
    ])
    onTestFinished(member.close)
    await query(member.url, "START GROUP_REPLICATION USER = 'root'")
    members.push(member)
  }
  const online = `SELECT member_id FROM performance_schema.replication_group_members
    WHERE member_state = 'ONLINE'`
  await expect
    .poll(() => query(members[0].url, online), { timeout: 120_000, interval: 500 })
    .toHaveLength(2)
  return members
}

test('in a replication group only the primary is ready, and multi-primary mode is refused', async () => {
  const [first, second] = await startGroup()
  await createScratchDatabase(first.url, 'app')
  const account = withDatabase(await first.createAccount('app', 'ALL ON app.*'), 'app')
  const envFor = ({ port }) => ({
    DATABASE_URL: Object.assign(new URL(account), { port }).href,
    KEYTURN_PUBLIC_URL: 'http://localhost',
  })
  const here = await startInstance('serve', { env: envFor(first) })
  const ada = await rawApi(here).signUp()
  const [{ executed }] = await query(first.url, 'SELECT @@gtid_executed AS executed')
  await query(second.url, 'DO wait_for_executed_gtid_set(?)', [executed])
  const there = await startInstance('serve', { env: envFor(second) })
  const readiness = () =>
    Promise.all([here, there].map(async ({ url }) => (await send(`${url}/readyz`)).status))
  expect(await readiness()).toEqual([200, 503])

  const [{ id }] = await query(second.url, 'SELECT @@server_uuid AS id')
  await query(first.url, 'SELECT group_replication_set_as_primary(?)', [id])
  await expect.poll(readiness, { timeout: 30_000 }).toEqual([503, 200])
  expect((await rawApi(there).refresh(ada.refresh_token)).status).toBe(200)

  await query(first.url, 'SELECT group_replication_switch_to_multi_primary_mode()')
  await expect.poll(readiness, { timeout: 30_000 }).toEqual([503, 503])
  const refused = startKeyturn(['serve'], {
    env: { ...envFor(first), HOST: '127.0.0.1', PORT: '0', KEYTURN_SECRET: SECRET },
  })
  onTestFinished(async () => void (await refused.kill()))
  await expect.poll(refused.isRunning, { timeout: 30_000 }).toBe(false)
  expect((await refused.ended).stderr).toContain('Use single-primary mode')
})
