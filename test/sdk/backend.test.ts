import { createAdminClient } from '@keyturn/sdk/admin'
import { createAuthMock } from '@keyturn/sdk/mocks'
import { verifyWebhook } from '@keyturn/sdk/webhooks'
import { getResponse } from 'msw'
import { expect, onTestFinished, test, vi } from 'vitest'

const baseUrl = 'https://auth.example.com'
const email = 'ada@example.com'

function setUp() {
  const mock = createAuthMock({ baseUrl })
  const fetch = (request) => getResponse(mock.handlers, request)
  const serviceKey = `${mock.addServiceKey()}\n`
  const admin = createAdminClient({ baseUrl, serviceKey, fetch, retry: { baseDelayMs: 1 } })
  return { mock, admin, secret: mock.addWebhook().secret }
}

test('the admin client retries what is safe to send twice, and nothing else', async () => {
  const { mock, admin } = setUp()
  mock.failNext('createUser', 'INTERNAL_ERROR')
  expect((await admin.createUser({ email })).error.code).toBe('INTERNAL_ERROR')
  mock.failNext('listUsers', 'INTERNAL_ERROR')
  expect((await admin.listUsers()).data.items).toEqual([])
  expect((await admin.listUsers({}, { signal: AbortSignal.abort() })).error.code).toBe('ABORTED')
  expect(admin).not.toHaveProperty('login')
})

test('it refuses a missing key without repeating it, and a browser', () => {
  for (const serviceKey of [undefined, '', 'eyJhbGciOi.secret']) {
    expect(() => createAdminClient({ baseUrl, serviceKey })).toThrow(/^serviceKey must be [^.]+\.$/)
  }
  const options = { baseUrl, serviceKey: 'keyturn_sk_0' }
  const real = process
  vi.stubGlobal('document', {}).stubGlobal('process', { env: {} })
  try {
    expect(() => createAdminClient(options)).toThrow('must not reach a browser')
    expect(createAdminClient({ ...options, dangerouslyAllowBrowser: true })).toHaveProperty(
      'getUser',
    )
  } finally {
    vi.unstubAllGlobals()
    globalThis.process = real
  }
})

test("the mocks' events verify as a Request, as text and as bytes, also after the clock has moved", async () => {
  const { mock, admin, secret } = setUp()
  mock.advanceClock(86_400_000)
  const { data: user } = await admin.createUser({ email, name: 'Zoë' })
  const [signed] = mock.webhookEvents()
  expect(signed.event).toMatchObject({ type: 'user.created', data: user })
  const bytes = { body: Buffer.from(signed.body), headers: new Headers(signed.headers) }
  for (const request of [signed, signed.request(), bytes]) {
    expect(await verifyWebhook(request, secret)).toEqual({ data: signed.event })
  }
})

test('a changed, foreign, unsigned or old event is refused, and a mistake in the call is named', async () => {
  const { mock, admin, secret } = setUp()
  await admin.createUser({ email })
  const [{ body, headers }] = mock.webhookEvents()
  const codeOf = async (message, key = secret) => (await verifyWebhook(message, key)).error?.code
  expect([
    await codeOf({ body: body.replace('ada', 'eve'), headers }),
    await codeOf({ body, headers: { ...headers, 'webhook-id': 'another' } }),
    await codeOf({ body, headers }, mock.addWebhook().secret),
    await codeOf({ body, headers: {} }),
  ]).toEqual(Array(4).fill('WEBHOOK_INVALID'))
  await expect(codeOf({ body: JSON.parse(body), headers })).rejects.toThrow('needs the raw body')
  await expect(codeOf({ body, headers }, '')).rejects.toThrow('whsec_')

  onTestFinished(() => void vi.useRealTimers())
  vi.setSystemTime(Date.now() + 302_000)
  expect(await codeOf({ body, headers })).toBe('WEBHOOK_INVALID')
})
