import { createServerAuth } from '@keyturn/sdk/ssr'
import { expect, test } from 'vitest'
import { inParallel } from '../support/http.ts'
import { ada, baseUrl, bo, codeOf } from './harness.ts'
import { appUrl, startApp, TOKEN_LIFE_MS, wait, whoIs } from './ssr-harness.ts'

const signInBo = (auth) => auth.login(bo)
const asCookie = (session) => `__Host-keyturn=${encodeURIComponent(JSON.stringify(session))}`

test.each([
  [{}, /^__Host-keyturn=[^;]+; Max-Age=\d+; Path=\/; HttpOnly; SameSite=Lax; Secure$/],
  [{ appUrl: 'http://localhost:5173', cookieName: 'shop' }, /^shop=.*; HttpOnly; SameSite=Lax$/],
])('with %o, a sign-in sets one cookie', async (options, expected) => {
  const { response } = await (await startApp(options)).send(signInBo)
  expect(response.headers.getSetCookie()).toEqual([expect.stringMatching(expected)])
})

test('visitors of one app never meet', async () => {
  const app = await startApp()
  const browsers = [app, app.newBrowser(), app.newBrowser()]
  await browsers[1].visit(signInBo)
  wait(TOKEN_LIFE_MS)
  const seen = await inParallel(9, (index) => browsers[index % 3].visit(whoIs))
  expect(seen).toEqual(Array(3).fill([ada.email, bo.email, 'NOT_AUTHENTICATED']).flat())
})

test('every method does to the cookie what it does to the session', async () => {
  const { visit, cookie, mock } = await startApp()
  const account = { email: 'cy@example.com', password: 'correct horse battery' }
  wait(TOKEN_LIFE_MS)
  await visit((auth) => auth.register(account))
  expect(await visit(whoIs)).toBe(account.email)

  const { data } = await visit((auth) => auth.createOrganization({ name: 'Acme' }))
  await visit((auth) => auth.switchOrganization({ organization_id: data.id }))
  expect((await visit((auth) => auth.getSession())).claims.org.id).toBe(data.id)

  const url = await visit((auth) => auth.startGoogleLogin())
  const back = await mock.visitGoogle(url, { email: 'di@gmail.com' })
  expect(await visit((auth) => codeOf(auth.finishGoogleLogin(back)))).toBe('ok')
  expect(await visit(whoIs)).toBe('di@gmail.com')

  const headers = { cookie: cookie() }
  expect(await visit((auth) => codeOf(auth.logout()))).toBe('ok')
  expect(cookie()).toBe('')
  expect(await visit(whoIs, { headers })).toBe('TOKEN_REVOKED')
})

test('a sign-in with a provider, and a link, each span two requests', async () => {
  const { visit, mock } = await startApp()
  const { proof } = await visit(async (auth) => {
    await auth.login(bo)
    return (await auth.reauthenticate({ password: bo.password })).data
  })
  const account = { email: 'octo@example.com' }
  const { data } = await visit((auth) => auth.linkProvider({ provider: 'github' }, { proof }))
  const linked = await mock.visitProvider(data.url, account)
  expect((await visit((auth) => auth.finishProviderLogin(linked))).data.identity.provider).toBe(
    'github',
  )

  await visit((auth) => auth.logout())
  const url = await visit((auth) => auth.startProviderLogin({ provider: 'github' }))
  const back = await mock.visitProvider(url, account)
  await visit((auth) => auth.finishProviderLogin(back))
  expect(await visit(whoIs)).toBe(bo.email)
})

test('nothing that the client hands out holds a refresh token', async () => {
  const { visit } = await startApp()
  const handedOut = await visit(async (auth) => {
    const heard = []
    auth.subscribe((session) => heard.push(session))
    return [await auth.login(bo), await auth.refresh(), await auth.getSession(), heard[0]]
  })
  for (const value of handedOut.map((value) => JSON.stringify(value))) {
    expect(value).toContain('access_token')
    expect(value).not.toContain('refresh_token')
  }
})

test('claims that a visitor wrote into the cookie are not believed', async () => {
  const { send, session, keyturn } = await startApp()
  const edited = session()
  const [header, payload, signature] = edited.access.access_token.split('.')
  const claims = { ...JSON.parse(Buffer.from(payload, 'base64url')), roles: ['admin'] }
  const forged = Buffer.from(JSON.stringify(claims)).toString('base64url')
  edited.access.access_token = [header, forged, signature].join('.')
  const headers = { cookie: asCookie(edited) }

  const reader = keyturn.readOnly(new Headers(headers))
  expect([await reader.getSession(), await reader.getAccessToken()]).toEqual([null, null])
  expect((await send((auth) => auth.getSession(), { headers })).result.claims.roles).toEqual([])
})

test('a cookie that is no session counts as none, and a sign-in replaces it', async () => {
  const { send, session, mock } = await startApp()
  const { grant } = session()
  const sessions = [
    null,
    [],
    { version: 2, grant },
    { version: 1, grant: 7 },
    { version: 1, grant: { ...grant, key: 'a\r\nb' } },
    { version: 1, grant: { ...grant, refresh_token: {} } },
  ]
  for (const cookie of [
    '__Host-keyturn=%E0%',
    '__Host-keyturn',
    '=;;',
    ...sessions.map(asCookie),
  ]) {
    const { result } = await send(
      async (auth) => [await auth.getSession(), await codeOf(signInBo(auth)), await whoIs(auth)],
      { headers: { cookie } },
    )
    expect(result).toEqual([null, 'ok', bo.email])
  }
  expect(mock.calls('refresh')).toEqual([])
})

test.each([
  ['POST', { origin: 'https://evil.example' }, 403],
  ['DELETE', { origin: 'https://blog.example.com', 'sec-fetch-site': 'same-site' }, 403],
  ['POST', { origin: 'http://app.example.com' }, 403],
  ['POST', { origin: 'null', 'sec-fetch-site': 'cross-site' }, 403],
  ['POST', { origin: 'null', 'sec-fetch-site': 'same-origin' }, 200],
  ['POST', { origin: appUrl }, 200],
  ['POST', { origin: 'https://admin.example.com' }, 200],
  ['POST', {}, 200],
  ['GET', { origin: 'https://evil.example' }, 200],
  ['GET', { origin: 'https://blog.example.com', upgrade: 'websocket' }, 403],
  ['GET', { origin: appUrl, upgrade: 'websocket' }, 200],
])('%s with %o gets %i', async (method, headers, status) => {
  const { send } = await startApp({ allowedOrigins: ['https://admin.example.com/'] })
  const { response, result } = await send(() => 'ran', { method, headers })
  expect([response.status, result]).toEqual([status, status === 200 ? 'ran' : undefined])
})

test('no cache may keep a response that sets the cookie or shows the session', async () => {
  const { send } = await startApp()
  const headers = { 'cache-control': 'max-age=60', 'cdn-cache-control': 'max-age=60' }
  const cached = () => new Response('', { headers })
  async function rulesOf(task) {
    const { response } = await send(task)
    return Object.keys(headers).map((name) => response.headers.get(name))
  }
  expect(await rulesOf(whoIs)).toEqual(['private, no-store', null])
  expect(await rulesOf((auth) => whoIs(auth).then(cached))).toEqual(Object.values(headers))
  wait(TOKEN_LIFE_MS)
  expect(await rulesOf(cached)).toEqual(['private, no-store', null])
})

test('no shared cache may keep what a renderer further on makes for a signed-in visitor', async () => {
  const app = await startApp()
  const render = async (_, headers) => new Response(await whoIs(app.keyturn.readOnly(headers)))
  async function pageFor({ send }) {
    const { response } = await send(render)
    return [await response.text(), response.headers.get('cache-control')]
  }
  expect(await pageFor(app)).toEqual([ada.email, 'private'])
  expect(await pageFor(app.newBrowser())).toEqual(['NOT_AUTHENTICATED', null])
})

test("the app's own cookies, body and redirect are kept", async () => {
  const { send, cookie } = await startApp()
  wait(TOKEN_LIFE_MS)
  const { response } = await send(
    (_, headers) => new Response(headers.get('cookie'), { headers: { 'set-cookie': 'b=2' } }),
    { headers: { cookie: `a="x%"; ${cookie()}; my__Host-keyturn=1` } },
  )
  expect(await response.text()).toMatch(/^a="x%"; my__Host-keyturn=1; __Host-keyturn=[^;]+$/)
  expect(response.headers.getSetCookie()).toEqual(['b=2', expect.stringContaining('keyturn=')])

  const redirect = (await send(() => Response.redirect(`${appUrl}/next`, 303))).response
  expect([redirect.status, redirect.headers.get('location')]).toEqual([303, `${appUrl}/next`])
  expect(redirect.headers.getSetCookie()).toHaveLength(1)
})

test("Keyturn, and nobody else, is told the visitor's address and browser", async () => {
  const { visit, toKeyturn } = await startApp()
  const headers = { 'x-forwarded-for': '203.0.113.1', 'user-agent': 'Firefox' }
  const task = (auth) => signInBo(auth).then(() => auth.fetch('https://other.example/'))
  await visit(task, { headers, clientAddress: '10.0.0.2' })
  const told = toKeyturn
    .slice(-2)
    .map((sent) => Object.keys(headers).map((h) => sent.headers.get(h)))
  expect(told).toEqual([
    ['203.0.113.1, 10.0.0.2', 'Firefox'],
    [null, null],
  ])
})

test.each([
  ['issuer', { issuer: 'https://auth.example.com' }, baseUrl],
  ['audience', { audience: 'shop' }, 'keyturn'],
])('a wrong %s is named, and not taken for a sign-out', async (option, options, right) => {
  const { visit } = await startApp(options)
  await expect(visit((auth) => auth.getSession())).rejects.toThrow(`needs ${option}: "${right}"`)
})

test.each([
  { baseUrl: '/keyturn' },
  { appUrl: undefined },
  { appUrl: 'localhost:3001' },
  { allowedOrigins: appUrl },
  { allowedOrigins: ['https://*.example.com'] },
  { apiOrigins: ['api.example.com'] },
  { cookieName: 'a; Domain=example.com' },
])('%o is refused by name', (options) => {
  expect(() => createServerAuth({ baseUrl, appUrl, ...options })).toThrow(Object.keys(options)[0])
})
