import { setTimeout as sleep } from 'node:timers/promises'
import { Webhook } from 'standardwebhooks'
import { expect, test } from 'vitest'
import { seededRandom } from '../simulation/random.ts'
import { SEED } from '../support/arbitraries.ts'
import { inParallel, rawApi } from '../support/http.ts'
import { freePort } from '../support/ports.ts'
import { keyturn } from '../support/programs.ts'
import { startReceiver } from '../support/receiver.ts'
import { withDatabaseServer } from './harness.ts'

const newDatabase = withDatabaseServer()

test('through ten kills and a failing receiver, exactly the committed changes are delivered', async ({
  annotate,
}) => {
  const { serve, sql, env } = await newDatabase()
  const token = (await keyturn(['service-keys', 'create', 'backend'], { env })).stdout.trim()
  const settings = await inParallel(2, async () => ({
    PORT: String(await freePort()),
    KEYTURN_WEBHOOK_ALLOWED_HOSTS: '127.0.0.1',
  }))
  const instances = [await serve(settings[0]), await serve(settings[1])]
  const apis = instances.map(rawApi)
  const call = (at, path, json, method?) =>
    apis[at % 2].call(`admin/${path}`, json, { token, method }).catch(() => undefined)

  const random = seededRandom(SEED).next
  const accepted = new Set()
  const flaky = await startReceiver(({ headers }, response) => {
    const luck = random()
    if (luck < 0.1) return response.destroy()
    if (luck < 0.3) return 500
    accepted.add(headers['webhook-id'])
    return 200
  })
  const dead = await startReceiver(() => {})
  const events = ['user.created', 'user.updated']
  await call(0, 'webhooks', { url: dead.url, events })
  const { id, secret } = (await call(0, 'webhooks', { url: flaky.url, events })).body

  let isLoading = true
  const answered = { created: [], refused: 0 }
  const load = inParallel(4, async (worker) => {
    for (let n = 0; isLoading && n < 1000; n++) {
      const email = `${worker}.${n}@example.com`
      const made = await call(worker + n, 'users', { email, send_email: false })
      await sleep(made ? 20 : 50)
      if (made?.status !== 201) continue
      answered.created.push(made.body.id)
      await call(n, `users/${made.body.id}`, { name: 'Changed' }, 'PATCH')
      if ((await call(n, 'users', { email }))?.status === 409) answered.refused++
    }
  })
  for (let kills = 0; kills < 10; kills++) {
    const before = accepted.size
    await expect
      .poll(() => accepted.size, { timeout: 30_000, interval: 5 })
      .toBeGreaterThan(before + 5)
    await instances[kills % 2].kill()
    instances[kills % 2] = await serve(settings[kills % 2])
  }
  isLoading = false
  await load

  // Killed instances' leases run out by themselves. Only the longer waits between tries are cut short.
  async function stillQueued() {
    await sql(
      'UPDATE keyturn_outbox SET due_at = UTC_TIMESTAMP() WHERE lane = ? AND due_at > UTC_TIMESTAMP() + INTERVAL 31 SECOND',
      [id],
    )
    return (await sql('SELECT id FROM keyturn_outbox WHERE lane = ?', [id])).length
  }
  const verify = ({ body, headers }) => ({
    id: headers['webhook-id'],
    ...new Webhook(secret).verify(body, headers),
  })
  await expect.poll(stillQueued, { timeout: 150_000, interval: 500 }).toBe(0)

  const sent = [...new Map(flaky.received.map(verify).map((event) => [event.id, event])).values()]
  const stored = await sql('SELECT id, name FROM keyturn_users')
  const about = (type) =>
    sent
      .filter((event) => event.type === type)
      .map(({ data }) => data.id)
      .sort()
  expect(about('user.created')).toEqual(stored.map((user) => user.id).sort())
  expect(about('user.updated')).toEqual(stored.flatMap((user) => (user.name ? user.id : [])).sort())
  expect(sent.filter((event) => !accepted.has(event.id))).toEqual([])
  expect(about('user.created')).toEqual(expect.arrayContaining(answered.created))
  expect(Math.min(answered.refused, dead.received.length)).toBeGreaterThan(0)
  await annotate(
    `${sent.length} events in ${flaky.received.length} requests; ${answered.refused} changes refused`,
  )
}, 280_000)
