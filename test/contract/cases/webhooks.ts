import { verifyWebhook } from '@keyturn/sdk/webhooks'
import { Webhook } from 'standardwebhooks'
import { expect, test } from 'vitest'
import { lowerCap } from '../../support/caps.ts'
import { ALL_EVENTS, startReceiver } from '../../support/receiver.ts'
import { enrolTotp, signUpProved } from '../harness/factors.ts'
import { codeOf, DAY_MS, ok, PASSWORD as password, type Start } from '../harness/stage.ts'

const email = 'ada@example.com'

export function webhookCases(start: Start) {
  async function startWithWebhook(
    answer?: Parameters<typeof startReceiver>[0],
    events = ALL_EVENTS,
  ) {
    const stage = await start()
    const [admin, { url, received }] = [await stage.connect(), await startReceiver(answer)]
    const { id: webhook_id, secret } = await ok(admin.createWebhook({ url, events }))
    const deliveries = async () =>
      (await ok(admin.listWebhookDeliveries({ webhook_id, limit: 100 }))).items.reverse()
    let seen = 0
    /** The events since the last call. */
    async function news() {
      const events = (await deliveries()).slice(seen).map(({ body }) => JSON.parse(body))
      seen += events.length
      return events
    }
    return {
      ...stage,
      admin,
      webhook_id,
      secret,
      received,
      deliveries,
      news,
      deliver: () => stage.deliver(webhook_id),
    }
  }

  test('an event arrives signed, with the user, and only where it is wanted', async () => {
    const { admin, secret, received, deliver, deliveries, webhook_id } = await startWithWebhook(
      undefined,
      ['user.created'],
    )
    const user = await ok(
      admin.createUser({ email, name: 'Zoë <b>', app_metadata: { plan: 'pro' } }),
    )
    await ok(admin.deleteUser({ user_id: user.id }))
    await deliver()

    const [{ body, headers }] = received
    const event = { type: 'user.created', timestamp: user.created_at, data: user }
    expect(new Webhook(secret).verify(body, headers)).toEqual(event)
    const id = headers['webhook-id']
    expect(await verifyWebhook({ body, headers }, secret)).toEqual({ data: { ...event, id } })
    expect(await deliveries()).toMatchObject([
      { id, status: 'delivered', attempts: 1, response_status: 204 },
    ])
    expect((await ok(admin.listWebhookDeliveries({ webhook_id, status: 'failed' }))).items).toEqual(
      [],
    )
    expect(
      JSON.stringify([await ok(admin.listWebhooks()), await ok(admin.getWebhook({ webhook_id }))]),
    ).not.toContain('whsec_')
  })

  test('each change announces itself once, as it left things, and a refused one not at all', async () => {
    const { admin, news, ...stage } = await startWithWebhook()
    const types = async () => (await news()).map(({ type }) => type)
    const ada = await signUpProved(stage, 'ada', { organization_name: 'Acme' })
    expect(await types()).toEqual([
      'organization.created',
      'member.added',
      'user.created',
      'user.updated',
    ])
    const { organization_id } = ada
    await enrolTotp(stage, ada)
    await ok(admin.resetSecondFactor({ user_id: ada.id }))
    await ok(admin.updateUser({ user_id: ada.id, email: 'new@example.com', password, name: 'Ada' }))
    await ok(
      admin.assignRole({
        user_id: ada.id,
        role_id: (await ok(admin.createRole({ name: 'aide' }))).id,
      }),
    )
    expect((await news()).map(({ data }) => data)).toMatchObject([
      { second_factor: true },
      { second_factor: false },
      { email: 'new@example.com', name: 'Ada', has_password: true },
      { roles: [{ name: 'aide' }] },
    ])

    const { id: user_id } = await ok(admin.createUser({ email }))
    await ok(admin.setMemberAsAdmin({ organization_id, user_id, role: 'member' }))
    expect(await codeOf(admin.deleteUser({ user_id: ada.id }))).toBe('LAST_OWNER')
    await ok(admin.setMemberAsAdmin({ organization_id, user_id, role: 'admin' }))
    await ok(admin.setOrganizationPlan({ organization_id, plan: 'pro' }))
    await ok(admin.deleteUser({ user_id }))
    await ok(admin.deleteUser({ user_id: ada.id }))
    expect(await news()).toMatchObject([
      { type: 'user.created' },
      { type: 'member.added', data: { organization_id, user_id, role: 'member' } },
      { type: 'member.updated', data: { role: 'admin' } },
      { type: 'organization.updated', data: { name: 'Acme', plan: 'pro' } },
      { type: 'member.removed', data: { user_id, role: 'admin' } },
      { type: 'user.deleted', data: { email } },
      { type: 'organization.deleted', data: { id: organization_id, name: 'Acme' } },
      { type: 'user.deleted', data: { id: ada.id, roles: [{ name: 'aide' }] } },
    ])
  })

  test("a write that changes nothing is silent, and a role's end is one event", async () => {
    const { admin, signUp, news } = await startWithWebhook()
    const fields = { name: 'Ada', user_metadata: { a: 1 } }
    const ada = await signUp('ada', fields)
    const role = await ok(admin.createRole({ name: 'aide' }))
    await news()
    await ok(ada.updateMe(fields))
    await ok(admin.updateUser({ user_id: ada.id, email, app_metadata: {}, ...fields }))
    await ok(admin.updateRole({ role_id: role.id, name: 'help' }))
    await ok(admin.deleteRole({ role_id: role.id }))
    const data = { ...role, name: 'help' }
    expect(await news()).toMatchObject([
      { type: 'role.updated', data },
      { type: 'role.deleted', data },
    ])
  })

  test('a failure stays pending, and what is sent again keeps its id', async () => {
    let status = 302
    const { admin, webhook_id, received, deliver, deliveries } = await startWithWebhook(
      () => status,
    )
    await ok(admin.createUser({ email }))
    await deliver()
    const [delivery] = await deliveries()
    expect(delivery).toMatchObject({ status: 'pending', response_status: 302 })
    status = 200
    await ok(admin.resendWebhookDelivery({ webhook_id, delivery_id: delivery.id }))
    await deliver()
    expect(await deliveries()).toMatchObject([{ status: 'delivered' }])
    expect(new Set(received.map(({ headers }) => headers['webhook-id']))).toEqual(
      new Set([delivery.id]),
    )
  })

  test('410 turns the webhook off, until it is turned on again', async () => {
    const { admin, webhook_id, deliver, deliveries } = await startWithWebhook(() => 410)
    await ok(admin.createUser({ email }))
    await deliver()
    await ok(admin.createUser({ email: 'unheard@example.com' }))
    const [delivery, ...others] = await deliveries()
    expect([delivery.status, others]).toEqual(['failed', []])
    expect((await ok(admin.listAuditEvents({ type: 'webhook.gone' }))).items).toHaveLength(1)
    const resend = () =>
      codeOf(admin.resendWebhookDelivery({ webhook_id, delivery_id: delivery.id }))
    expect(await resend()).toBe('WEBHOOK_OFF')
    await ok(admin.updateWebhook({ webhook_id, is_active: true }))
    expect(await resend()).toBe('ok')
    await ok(admin.deleteWebhook({ webhook_id }))
    expect(await resend()).toBe('NOT_FOUND')
  })

  test('after a rotation the old secret signs too, for a day', async () => {
    const {
      admin,
      webhook_id,
      secret: old,
      received,
      deliver,
      advanceClock,
    } = await startWithWebhook()
    const { secret } = await ok(admin.rotateWebhookSecret({ webhook_id }))
    await ok(admin.createUser({ email }))
    await deliver()
    for (const each of [old, secret])
      expect((await verifyWebhook(received[0], each)).error).toBeUndefined()
    advanceClock(DAY_MS)
    await ok(admin.createUser({ email: 'bo@example.com' }))
    await deliver()
    expect(received[1].headers['webhook-signature'].split(' ')).toHaveLength(1)
  })

  test('a URL that may lead inside the network is refused, as is one webhook too many', async () => {
    const { admin, webhook_id } = await startWithWebhook()
    const urls = [
      ...[
        'http://hooks.example.com',
        'https://localhost',
        'https://a.localhost.',
        'https://db',
        'https://db.internal',
      ],
      ...[
        'https://10.0.0.1',
        'https://0x7f.2',
        'https://2130706434',
        'https://[::1]',
        'https://[::ffff:10.0.0.1]',
      ],
      ...[
        'https://a:b@hooks.example.com',
        'https://hooks.example.com/#x',
        'ftp://127.0.0.1',
        '/hook',
        '',
      ],
    ]
    for (const url of urls) {
      const refusal = { errors: [{ field: 'url' }] }
      expect((await admin.createWebhook({ url, events: ALL_EVENTS })).error, url).toMatchObject(
        refusal,
      )
      expect((await admin.updateWebhook({ webhook_id, url })).error, url).toMatchObject(refusal)
    }
    lowerCap('webhooks', 2)
    const create = () =>
      codeOf(admin.createWebhook({ url: 'https://hooks.example.com', events: ALL_EVENTS }))
    expect([await create(), await create()]).toEqual(['ok', 'LIMIT_REACHED'])
  })
}
