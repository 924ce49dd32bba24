import { createAdminClient } from '@keyturn/sdk/admin'
import { Webhook } from 'standardwebhooks'
import { expect, test } from 'vitest'
import { isPublicAddress } from '../../server/src/features/webhooks/post.ts'
import { dumpDatabase } from '../support/database.ts'
import { DAY_MS, HOUR_MS } from '../support/http.ts'
import { SECRET } from '../support/instances.ts'
import { startReceiver } from '../support/receiver.ts'
import { startServer } from '../support/server.ts'

const ALLOWED = { KEYTURN_WEBHOOK_ALLOWED_HOSTS: '127.0.0.1' }

async function startBackend(options = {}) {
  const server = await startServer({ settings: ALLOWED, ...options })
  const serviceKey = await server.addServiceKey({ name: `${server.port}` })
  const admin = createAdminClient({ baseUrl: server.url, serviceKey })
  let count = 0
  return {
    ...server,
    admin,
    serviceKey,
    hook: async (url) => (await admin.createWebhook({ url, events: ['user.created'] })).data,
    cause: () => admin.createUser({ email: `${server.port}.${++count}@example.com` }),
    async attempt({ id }) {
      await server.deliver(id)
      return (await admin.listWebhookDeliveries({ webhook_id: id })).data.items[0]
    },
  }
}

test('tries begin within seconds and go on for three days, with one id and a moving timestamp', async () => {
  const { hook, cause, attempt, advanceClock } = await startBackend()
  const { url, received } = await startReceiver((_, response) =>
    response.writeHead(500).end('internal detail'),
  )
  const webhook = await hook(url)
  await cause()
  await attempt(webhook)
  advanceClock(2000)
  expect((await attempt(webhook)).attempts).toBe(2)

  let waitedMs = 0
  for (; (await attempt(webhook)).status === 'pending'; waitedMs += 2 * HOUR_MS)
    advanceClock(2 * HOUR_MS)
  expect(Math.round(waitedMs / DAY_MS)).toBe(3)
  expect(await attempt(webhook)).toMatchObject({
    status: 'failed',
    response_status: 500,
    error: null,
  })
  const distinct = (name) => new Set(received.map(({ headers }) => headers[name])).size
  expect([distinct('webhook-id'), distinct('webhook-timestamp')]).toEqual([1, received.length])
})

test('a redirect is not followed', async () => {
  const { hook, cause, attempt } = await startBackend()
  const elsewhere = await startReceiver()
  const { url } = await startReceiver((_, response) =>
    response.writeHead(307, { location: elsewhere.url }).end(),
  )
  const webhook = await hook(url)
  await cause()
  expect(await attempt(webhook)).toMatchObject({ status: 'pending', response_status: 307 })
  expect(elsewhere.received).toEqual([])
})

test('an endpoint that never answers delays no other and no mail, and is given up on', async () => {
  const { admin, hook, cause, deliver, mailbox, advanceClock } = await startBackend()
  const [dead, alive] = [await startReceiver(() => {}), await startReceiver()]
  const [stuck, healthy] = [await hook(dead.url), await hook(alive.url)]
  for (let n = 0; n < 12; n++) await cause()
  void deliver(stuck.id)
  await expect.poll(() => dead.received.length, { timeout: 10_000 }).toBe(5)
  await deliver(healthy.id)
  expect([alive.received.length, (await mailbox()).length, dead.received.length]).toEqual([
    12, 12, 5,
  ])

  advanceClock(15_000)
  const oldest = async () =>
    (await admin.listWebhookDeliveries({ webhook_id: stuck.id })).data.items.at(-1).error
  await expect.poll(oldest, { timeout: 10_000 }).toBe('Not sent in 15 seconds.')
  dead.http.close().closeAllConnections()
})

test('a name that leads to a private address at the moment of connecting gets no connection', async () => {
  const answers = [['127.0.0.1'], ['::ffff:127.0.0.1'], []]
  const { hook, cause, attempt } = await startBackend({ resolve: async () => answers[0] })
  const { port, http } = await startReceiver()
  let connections = 0
  http.on('connection', () => connections++)
  const webhook = await hook(`https://hooks.example.com:${port}/`)
  for (const reason of ['a private address', 'a private address', 'was not found']) {
    await cause()
    expect((await attempt(webhook)).error).toContain(reason)
    answers.shift()
  }
  expect(connections).toBe(0)
})

test('only globally routable addresses count as public', () => {
  const inside = [
    ...[
      '0.0.0.0',
      '10.1.2.3',
      '100.64.0.1',
      '127.0.0.2',
      '169.254.0.1',
      '172.16.0.1',
      '192.168.0.1',
      '198.18.0.1',
      '224.0.0.1',
    ],
    ...[
      '::',
      '::1',
      '::a00:1',
      '::ffff:10.0.0.1',
      '64:ff9b::a00:1',
      '2002:a00:1::',
      'fd00::1',
      'fe80::1',
      'fec0::1',
    ],
  ]
  expect(inside.filter(isPublicAddress)).toEqual([])
  expect(['93.184.215.14', '2606:2800:21f::1'].map(isPublicAddress)).toEqual([true, true])
})

test('a host that is no longer allowed is no longer sent to', async () => {
  const { url, port, received } = await startReceiver()
  const before = await startBackend({
    settings: { KEYTURN_WEBHOOK_ALLOWED_HOSTS: `127.0.0.1:${port}` },
  })
  expect(await before.hook('http://127.0.0.1/')).toBeUndefined()
  const webhook = await before.hook(url)
  await before.close()
  const after = await startBackend({ settings: {}, keepData: true })
  await after.cause()
  expect((await after.attempt(webhook)).error).toContain('KEYTURN_WEBHOOK_ALLOWED_HOSTS')
  expect(received).toEqual([])
})

test('secrets move to a new KEYTURN_SECRET, and neither they nor keys are stored or logged in the clear', async () => {
  const { url, received } = await startReceiver(() => 500)
  const first = await startBackend()
  const webhook = await first.hook(`${url}?token=of-the-receiver`)
  await first.close()
  const KEYTURN_SECRET = 'another secret for tests, just as long as the first'
  const moving = { ...ALLOWED, KEYTURN_SECRET, KEYTURN_FALLBACK_SECRET: SECRET }
  await (await startBackend({ settings: moving, keepData: true })).close()

  const last = await startBackend({ settings: { ...ALLOWED, KEYTURN_SECRET }, keepData: true })
  await last.cause()
  await last.attempt(webhook)
  const [{ body, headers }] = received
  expect(new Webhook(webhook.secret).verify(body, headers).type).toBe('user.created')
  const logs = [...first.logs, ...last.logs].join()
  expect(logs).toContain('A webhook was not delivered')
  expect(logs).not.toContain('of-the-receiver')
  const kept = logs + JSON.stringify(await dumpDatabase(last.services))
  for (const secret of [webhook.secret.slice(6), last.serviceKey.slice(11)])
    expect(kept).not.toContain(secret)
})
