import { createServer } from 'node:http'
import { expect, onTestFinished, test, vi } from 'vitest'
import { rawApi, send } from '../support/http.ts'
import { startGoogle, startOwnProvider } from '../support/openid.ts'
import { freePort, listen } from '../support/ports.ts'
import { startServer } from '../support/server.ts'
import { APP, code_challenge, queryOf, visiting } from '../support/visit.ts'

const ada = { sub: '1', email: 'ada@example.com' }

async function start(providers, more = {}, keepData = false) {
  const settings = Object.assign(
    { KEYTURN_APP_URL: APP, KEYTURN_OIDC: Object.keys(providers).join() },
    ...Object.values(providers).map(({ settings }) => settings),
    more,
  )
  const server = await startServer({ settings, keepData })
  const at = Object.entries(providers).map(([id, provider]) => [id, visiting(server, id, provider)])
  return { ...server, ...Object.fromEntries(at) }
}

const startTwo = async () =>
  start({
    acme: await startOwnProvider('acme', 'example.com'),
    rival: await startOwnProvider('rival', 'rival.example'),
  })

test("a second issuer takes over nothing, with the same subject or with the user's address", async () => {
  const { acme, rival } = await startTwo()
  const { id } = await acme.signIn(ada)
  expect(await rival.signIn(ada)).toBe('USE_PASSWORD')
  expect(await rival.signIn({ ...ada, email: 'eve@rival.example' })).toMatchObject({
    id: expect.not.stringContaining(id),
  })
})

test('nor does another issuer under the same id, and the first finds its users again', async () => {
  const [first, second] = [await startOwnProvider('acme'), await startOwnProvider('acme')]
  const before = await start({ acme: first })
  const { id } = await before.acme.signIn(ada)

  const changed = await start({ acme: second }, {}, true)
  expect(await changed.acme.signIn(ada)).toBe('USE_PASSWORD')
  expect((await changed.acme.signIn({ ...ada, email: 'eve@example.com' })).email).toBe(
    'eve@example.com',
  )
  expect((await (await start({ acme: first }, {}, true)).acme.signIn(ada)).id).toBe(id)
})

test("one provider's answer is refused at another's callback, and under another's name", async () => {
  const { acme, rival, logs } = await startTwo()
  const [mine, theirs] = [await acme.begin(ada), await rival.begin(ada)]
  const cookie = theirs.cookie.replace('rival', 'acme')
  const callback = theirs.callback.replace('/rival/', '/acme/')
  expect(await acme.finish({ cookie, callback })).toEqual({ error: 'PROVIDER_STATE_INVALID' })

  for (const iss of [queryOf(theirs.callback).iss, undefined]) {
    const mixedUp = new URL(mine.callback)
    mixedUp.searchParams.delete('iss')
    if (iss) mixedUp.searchParams.set('iss', iss)
    expect(await acme.finish({ ...mine, callback: mixedUp.href })).toEqual({
      error: 'PROVIDER_FAILED',
    })
  }
  expect(logs.join()).toMatch(/"provider":"acme","reason":"[^}]*iss/)
  expect(await acme.finish(mine)).toHaveProperty('code')
})

test.each([
  ['basic, by its metadata', { authMethod: 'client_secret_basic' }, undefined],
  ['post, by its metadata', { authMethod: 'client_secret_post' }, undefined],
  [
    'post, by the setting',
    { authMethod: 'client_secret_post', advertises: ['client_secret_basic', 'client_secret_post'] },
    'client_secret_post',
  ],
  ['basic, and has the address only in UserInfo', { hasThinTokens: true }, undefined],
])('a provider that takes only %s signs users in', async (_, traits, method) => {
  const provider = await startOwnProvider('acme', 'example.com', traits)
  const { acme } = await start({ acme: provider }, { KEYTURN_OIDC_ACME_AUTH_METHOD: method })
  expect(await acme.signIn({ ...ada, name: 'Ada' })).toMatchObject({
    name: 'Ada',
    email_verified: true,
  })
})

test('a subject that MySQL would take for another is refused', async () => {
  const { acme } = await startTwo()
  await acme.signIn(ada)
  for (const sub of ['1 ', 'x'.repeat(256)]) {
    expect(await acme.signIn({ sub, email: 'eve@example.com' })).toBe('PROVIDER_FAILED')
  }
})

test('a provider that is down or hangs holds up nothing else, and its user comes back with a code', async () => {
  const hanging = createServer()
  const issuerAt = (port) => `http://127.0.0.1:${port}`
  const more = {
    KEYTURN_OIDC_SLOW_ISSUER: issuerAt(await listen(hanging)),
    KEYTURN_OIDC_DOWN_ISSUER: issuerAt(await freePort()),
  }
  onTestFinished(() => hanging.close().closeAllConnections())
  const ids = ['acme', 'slow', 'down']
  const providers = await Promise.all(ids.map(async (id) => [id, await startOwnProvider(id)]))
  const server = await start(Object.fromEntries(providers), more)
  const { call, register } = rawApi(server)
  const begin = async (id) =>
    (await call(`auth/providers/${id}?code_challenge=${code_challenge}`)).headers.get('location')
  const failed = `${APP}/auth/callback?error=PROVIDER_FAILED`

  const asked = vi.fn()
  hanging.on('request', asked)
  const slow = begin('slow')
  await vi.waitFor(() => expect(asked).toHaveBeenCalled(), 10_000)
  expect(await begin('down')).toBe(failed)
  expect((await server.acme.signIn(ada)).email).toBe(ada.email)
  expect((await register('bo@example.com')).status).toBe(201)

  expect(await slow).toBe(failed)
  expect(server.logs.join()).toMatch(/"provider":"down","reason":"[^"]*ECONNREFUSED/)
  expect(server.logs.join()).toMatch(/"provider":"slow","reason":"[^"]*timed out/)
})

test('an issuer that is spelled otherwise than the provider spells it is named in the log', async () => {
  const provider = await startOwnProvider('acme')
  const KEYTURN_OIDC_ACME_ISSUER = provider.issuer.replace('127.0.0.1', 'localhost')
  const server = await start({ acme: provider }, { KEYTURN_OIDC_ACME_ISSUER })
  await rawApi(server).call(`auth/providers/acme?code_challenge=${code_challenge}`)
  expect(server.logs.join()).toContain('does not match the expected issuer')
})

test("a sign-in comes back to an app's own scheme", async () => {
  const provider = await startOwnProvider('acme')
  const server = await start(
    { acme: provider },
    { KEYTURN_ALLOWED_REDIRECTS: 'myapp://auth/callback' },
  )
  const query = new URLSearchParams({ code_challenge, redirect_uri: 'myapp://auth/callback' })
  const { headers } = await rawApi(server).call(`auth/providers/acme?${query}`)
  const cookie = headers.get('set-cookie').split(';')[0]
  const back = await send(await provider.answer(headers.get('location'), ada), undefined, {
    headers: { cookie },
  })
  expect(back.headers.get('location')).toMatch(/^myapp:\/\/auth\/callback\?code=/)
})

test("a stand-in for Google that does not know Google's prompt is asked again without it", async () => {
  const google = await startGoogle({ knowsPrompt: false })
  const server = await startServer({ settings: { ...google.settings, KEYTURN_APP_URL: APP } })
  const { begin, finish } = visiting(server, 'google', google)
  const { callback, cookie } = await begin(ada)
  const { headers } = await send(callback, undefined, { headers: { cookie } })
  const again = await google.answer(headers.get('location'), ada)
  expect(
    await finish({ callback: again, cookie: headers.get('set-cookie').split(';')[0] }),
  ).toHaveProperty('code')
})
