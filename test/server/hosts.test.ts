import { randomUUID } from 'node:crypto'
import { createServer } from 'node:http'
import { text } from 'node:stream/consumers'
import { gzipSync } from 'node:zlib'
import { Hono } from 'hono'
import { decodeJwt } from 'jose'
import { CookieJar } from 'tough-cookie'
import { describe, expect, onTestFinished, test } from 'vitest'
import { HOSTS, inExpress, inHono, MOUNT } from '../support/hosts.ts'
import { PASSWORD, rawApi, readAnswer, send } from '../support/http.ts'
import { startGoogle } from '../support/openid.ts'
import { listen } from '../support/ports.ts'
import { PREFIXES, PROFILES } from '../support/profiles.ts'
import { startServer } from '../support/server.ts'
import { STAND_IN_SETTINGS } from '../support/stand-ins.ts'

const ada = { email: 'ada@example.com', password: PASSWORD }

/** `url` leads through the host, and `directUrl` to the same Keyturn without one. */
async function startIn(host, settings = {}) {
  const http = createServer()
  const origin = `http://localhost:${await listen(http)}`
  onTestFinished(() => http.close().closeAllConnections())
  const url = origin + MOUNT
  const server = await startServer({
    settings: { KEYTURN_PUBLIC_URL: url, KEYTURN_PROFILES: PROFILES.join(), ...settings },
  })
  http.on('request', await host(server))
  return { ...server, origin, url, directUrl: server.url }
}

async function post(url, body, headers = {}) {
  const init = { headers: { 'content-type': 'application/json', ...headers }, duplex: 'half' }
  return readAnswer(await fetch(url, { ...init, method: 'POST', body }))
}

const inChunks = (text) => new Blob([text]).stream()

describe.each(Object.entries(HOSTS))('in %s', (name, host) => {
  test('a user signs up, refreshes and logs out', async () => {
    const api = rawApi(await startIn(host))
    const { access_token: token, refresh_token } = await api.signUp(ada.email, { name: 'Zoë 😀' })
    expect((await api.getMe(token)).body.name).toBe('Zoë 😀')
    const { items } = (await api.call('auth/sessions', undefined, { token })).body
    expect(items).toMatchObject([{ ip_address: '127.0.0.1' }])
    expect((await api.refresh(refresh_token)).status).toBe(200)
    expect((await api.call('auth/logout', undefined, { token, method: 'POST' })).status).toBe(204)
    expect((await api.getMe(token)).body.code).toBe('TOKEN_REVOKED')
  })

  test("Apple's form is sent on to the callback", async () => {
    const { url } = await startIn(host, STAND_IN_SETTINGS)
    const callback = `${url}/api/v1/auth/providers/apple/callback`
    const body = new URLSearchParams({ state: 's', code: 'a&b', id_token: 'unused' })
    const { status, headers } = await fetch(callback, { method: 'POST', body, redirect: 'manual' })
    // Fastify's own parser knows no forms.
    const expected = /^Fastify after/.test(name)
      ? [415, null]
      : [303, `${callback}?state=s&code=a%26b`]
    expect([status, headers.get('location')]).toEqual(expected)
  })

  test('a body has the limits that it has without a host', async () => {
    const login = `${(await startIn(host)).url}/api/v1/auth/login`
    const codeOf = async (...request) => (await post(login, ...request)).body.code
    const valid = JSON.stringify(ada)
    const large = JSON.stringify({ ...ada, padding: 'x'.repeat(66_000) })
    const nested = (depth) => `{"a":${'['.repeat(depth)}${']'.repeat(depth)}}`

    expect(await codeOf(inChunks(valid))).toBe('INVALID_CREDENTIALS')
    expect(await codeOf('{}')).toBe('VALIDATION_ERROR')
    expect(await codeOf(valid, { 'content-type': 'text/plain' })).toBe('UNSUPPORTED_MEDIA_TYPE')
    expect(await codeOf(nested(40))).toBe('MALFORMED_REQUEST')
    expect(await codeOf(nested(30_000))).toBe('MALFORMED_REQUEST')
    const latin1 = Buffer.from(JSON.stringify({ ...ada, password: 'passwört' }), 'latin1')
    expect(await codeOf(inChunks(latin1))).toBe('MALFORMED_REQUEST')
    expect(await codeOf(valid.padEnd(66_000))).toBe('PAYLOAD_TOO_LARGE')
    expect(await codeOf(inChunks(large))).toBe('PAYLOAD_TOO_LARGE')
  })
})

describe.each(['Express', 'Fastify before its parser', 'Hono'])('under a path of %s', (name) => {
  test('the documents, pages, links and cookie name that path', async () => {
    const server = await startIn(HOSTS[name])
    const { url, origin } = server
    for (const document of ['openapi', ...PROFILES.map((profile) => `openapi/${profile}`)]) {
      expect((await send(`${url}/${document}.json`)).body.servers).toEqual([{ url: MOUNT }])
    }

    const headers = { origin, 'keyturn-transport': 'cookie' }
    const registered = await rawApi(server).call('auth/register', ada, { headers })
    expect(registered.headers.get('set-cookie')).toContain(`Path=${MOUNT}/api/v1/auth;`)

    const { iss } = decodeJwt(registered.body.tokens.access_token)
    const { issuer, jwks_uri } = (await send(`${iss}/.well-known/openid-configuration`)).body
    expect([issuer, (await send(jwks_uri)).body.keys.length]).toEqual([url, 1])

    const [{ link }] = await server.mailbox()
    for (const page of [link, `${url}/docs`]) {
      const files = (await send(page)).body.match(/(?<=(src|href)=")[^"]+\.(js|css)/g)
      const answers = await Promise.all(files.map((file) => send(new URL(file, page).href)))
      expect(new Set(answers.map(({ status }) => status))).toEqual(new Set([200]))
    }
  })

  test('a profile refuses in its own shape', async () => {
    const { url, directUrl } = await startIn(HOSTS[name])
    for (const prefix of Object.values(PREFIXES)) {
      for (const json of [{ ...ada, email: `${randomUUID()}@example.com` }, {}, undefined]) {
        const { status, body } = await send(`${directUrl}${prefix}/login`, json)
        const hosted = await send(`${url}${prefix}/login`, json)
        expect([hosted.status, hosted.body]).toEqual([status, body])
      }
    }
  })

  test('a sign-in comes back from Google with its cookie', async () => {
    const google = await startGoogle()
    const KEYTURN_APP_URL = 'https://app.example.com'
    const { url } = await startIn(HOSTS[name], { ...google.settings, KEYTURN_APP_URL })
    const start = `${url}/api/v1/auth/google?code_challenge=${'a'.repeat(43)}`
    const { headers } = await send(start)
    const jar = new CookieJar()
    await jar.setCookie(headers.get('set-cookie'), start)

    const callback = await google.answer(headers.get('location'), { email: 'ada@gmail.com' })
    const cookie = await jar.getCookieString(callback)
    const back = await send(callback, undefined, { headers: { cookie } })
    expect(back.headers.get('location')).toContain(`${KEYTURN_APP_URL}/auth/callback?code=`)
  })
})

test("a form or a compressed body gains nothing from Express's parsers", async () => {
  const { url } = await startIn(HOSTS['Express after json() and urlencoded()'])
  const login = `${url}/api/v1/auth/login`
  const form = { 'content-type': 'application/x-www-form-urlencoded' }
  expect((await post(login, new URLSearchParams(ada), form)).status).toBe(415)
  const large = gzipSync(JSON.stringify({ ...ada, padding: 'x'.repeat(66_000) }))
  expect((await post(login, large, { 'content-encoding': 'gzip' })).status).toBe(413)
})

test.each([
  ['Express', inExpress((request, _, next) => text(request).then(() => next()))],
  ['Hono', inHono((request) => request.raw.text())],
])(
  "a body that %s read and dropped is not the client's fault, and the log says so",
  async (_, host) => {
    const { url, logs } = await startIn(host)
    expect((await post(`${url}/api/v1/auth/logout`, inChunks('{}'))).status).toBe(500)
    expect(logs.join()).toContain('Put Keyturn before whatever reads it')
  },
)

test("in development the root leads to the docs, but a Hono app's own root stays its own", async () => {
  const rootOf = async (options) => {
    const { status, headers } = await send(`${(await startServer(options)).url}/`)
    return [status, headers.get('location')]
  }
  const settings = { KEYTURN_PUBLIC_URL: `http://localhost${MOUNT}` }
  expect(await rootOf({ development: true })).toEqual([302, '/docs'])
  expect(await rootOf({ development: true, settings })).toEqual([302, `${MOUNT}/docs`])
  expect(await rootOf({})).toEqual([404, null])

  const { app } = await startServer({ development: true })
  const host = new Hono().route('/', app).get('/', (c) => c.text('mine'))
  expect(await (await host.request('/')).text()).toBe('mine')
})
