import { createServer, request } from 'node:http'
import { getRequestListener } from '@hono/node-server'
import { Hono } from 'hono'
import { describe, expect, onTestFinished, test } from 'vitest'
import { tryChunkedBodies } from '../support/chunked.ts'
import { PASSWORD, rawApi, readAnswer, send } from '../support/http.ts'
import { listen } from '../support/ports.ts'
import { startServer } from '../support/server.ts'
import { publishedSpec } from '../support/spec.ts'

const APP = 'https://app.example.com'
const ada = JSON.stringify({ email: 'ada@example.com', password: PASSWORD })

const post = async (url, body, type?) =>
  readAnswer(
    await fetch(url, {
      method: 'POST',
      body: Buffer.from(body),
      headers: type ? { 'content-type': type } : {},
    }),
  )

describe('bodies', () => {
  test.each([
    ['capitals', 'Application/JSON', ada],
    ['a charset', 'application/json; charset=UTF-8', ada],
    ['a byte-order mark', 'application/json', `\uFEFF${ada}`],
  ])('JSON with %s is read', async (_, type, body) => {
    const { url } = await startServer()
    expect((await post(`${url}/api/v1/auth/register`, body, type)).status).toBe(201)
  })

  test('without the JSON content type the handler does not run', async () => {
    const server = await startServer()
    for (const type of [
      undefined,
      'text/plain',
      'application/x-www-form-urlencoded',
      'application/jsonp',
    ]) {
      const { status, headers } = await post(`${server.url}/api/v1/auth/register`, ada, type)
      expect([status, headers.get('content-type')]).toEqual([415, 'application/problem+json'])
    }
    expect((await rawApi(server).register('ada@example.com')).status).toBe(201)
  })

  test('an empty body is refused where one is required, and accepted where it is optional', async () => {
    const server = await startServer()
    const { call, signUp } = rawApi(server)
    expect((await post(`${server.url}/api/v1/auth/login`, '', 'application/json')).status).toBe(400)
    const token = (await signUp()).access_token
    for (const headers of [
      {},
      { 'content-type': 'application/json' },
      { 'content-type': 'text/plain' },
    ]) {
      expect(
        (await call('auth/logout', undefined, { method: 'POST', token, headers })).status,
      ).toBe(204)
    }
  })

  test('a chunked body is read, and an oversized one refused before it ends', async () => {
    const builtIn = [Request, Response]
    const { url } = await startServer()
    expect(await tryChunkedBodies(url)).toEqual(['INVALID_CREDENTIALS', 'PAYLOAD_TOO_LARGE'])
    expect([Request, Response]).toEqual(builtIn)
  })

  test('bytes that are not UTF-8 are refused, not replaced', async () => {
    const { url } = await startServer()
    const latin1 = Buffer.from(ada.replace('horse', 'h\xf6rse'), 'latin1')
    expect((await post(`${url}/api/v1/auth/register`, latin1, 'application/json')).status).toBe(400)
  })
})

test('an unknown path and an unknown method get problems', async () => {
  const { url } = await startServer()
  const missing = await send(`${url}/api/v1/nothing`)
  expect(missing.headers.get('content-type')).toBe('application/problem+json')
  expect(missing.body).toMatchObject({
    status: 404,
    code: 'NOT_FOUND',
    request_id: missing.headers.get('x-request-id'),
  })
  const { body, headers } = await send(`${url}/api/v1/auth/me`, {}, { method: 'PUT' })
  expect([body.code, headers.get('allow')]).toEqual([
    'METHOD_NOT_ALLOWED',
    'GET, PATCH, HEAD, OPTIONS',
  ])
})

test('tokens are not stored by caches, and responses carry security headers', async () => {
  const server = await startServer({ settings: { KEYTURN_PUBLIC_URL: 'https://auth.example.com' } })
  expect(
    Object.fromEntries((await rawApi(server).register('ada@example.com')).headers),
  ).toMatchObject({
    'cache-control': 'no-store',
    'x-content-type-options': 'nosniff',
    'referrer-policy': 'no-referrer',
    'content-security-policy': "default-src 'none'; frame-ancestors 'none'",
    'strict-transport-security': 'max-age=31536000',
  })
})

describe('CORS', () => {
  const preflight = async ({ url }, origin) => {
    const headers = {
      origin,
      'access-control-request-method': 'POST',
      'access-control-request-headers': 'idempotency-key',
    }
    return Object.fromEntries(
      (await send(`${url}/api/v1/auth/refresh`, undefined, { method: 'OPTIONS', headers })).headers,
    )
  }

  test('only a listed origin passes a preflight', async () => {
    const server = await startServer({ settings: { KEYTURN_ALLOWED_ORIGINS: `${APP}/` } })
    expect(await preflight(server, APP)).toMatchObject({
      'access-control-allow-origin': APP,
      'access-control-allow-credentials': 'true',
      'access-control-allow-headers': 'idempotency-key',
      vary: 'Origin',
    })
    for (const origin of [`${APP}.example.net`, 'null', 'http://localhost:5173']) {
      expect(await preflight(server, origin)).not.toHaveProperty('access-control-allow-origin')
    }
  })

  test('development allows localhost, and nothing that only looks like it', async () => {
    const server = await startServer({ development: true })
    expect(await preflight(server, 'http://localhost:5173')).toHaveProperty(
      'access-control-allow-origin',
    )
    expect(await preflight(server, 'http://localhost.example.com')).not.toHaveProperty(
      'access-control-allow-origin',
    )
  })

  test('a page can read a refusal and its limit headers', async () => {
    const server = await startServer({
      settings: { KEYTURN_APP_URL: APP, KEYTURN_RATE_LIMIT: '1' },
    })
    const attempt = () =>
      rawApi(server).login('ada@example.com', 'no', { headers: { origin: APP } })
    await attempt()
    const { status, headers } = await attempt()
    expect([status, headers.get('access-control-allow-origin')]).toEqual([429, APP])
    for (const name of ['Retry-After', 'RateLimit', 'RateLimit-Policy']) {
      expect(headers.has(name)).toBe(true)
      expect(headers.get('access-control-expose-headers').split(', ')).toContain(name)
    }
  })

  test('a page can read why its token was refused', async () => {
    const server = await startServer({ settings: { KEYTURN_APP_URL: APP } })
    const sending = { token: 'wrong', headers: { origin: APP } }
    const { headers } = await rawApi(server).call('auth/me', undefined, sending)
    expect(headers.get('www-authenticate')).toMatch(/^Bearer error="invalid_token"/)
    expect(headers.get('access-control-expose-headers').split(', ')).toContain('WWW-Authenticate')
  })
})

describe('pages', () => {
  test('the spec is published, and /docs needs only local files', async () => {
    const { url } = await startServer()
    expect((await send(`${url}/openapi.json`)).body).toEqual(publishedSpec)
    const { body } = await send(`${url}/docs`)
    const files = [...body.matchAll(/(?:src|href)="(?!data:)(.*?)"/g)].map(
      ([, path]) => new URL(path, `${url}/docs`),
    )
    expect(files).toHaveLength(4)
    for (const file of files) {
      expect(file.origin).toBe(url)
      expect((await send(file.href)).status).toBe(200)
    }
  })

  test('/dev exists only in development, and only under a loopback name', async () => {
    expect((await send(`${(await startServer()).url}/dev/mail.json`)).status).toBe(404)
    const server = await startServer({ development: true })
    await rawApi(server).signUp("o'hara&co@example.com")
    expect((await send(`${server.url}/dev/mail.json`)).body).toEqual([
      {
        to: "o'hara&co@example.com",
        subject: expect.any(String),
        text: expect.any(String),
        link: expect.stringContaining('?token='),
      },
    ])
    expect((await send(`${server.url}/dev/mail`)).body).toContain('o&#39;hara&amp;co@example.com')
    const rebound = await new Promise((resolve) => {
      request(
        `${server.url}/dev/mail.json`,
        { headers: { host: 'rebound.example.com' } },
        resolve,
      ).end()
    })
    expect(rebound.resume().statusCode).toBe(404)
  })
})

test("mounted in a team's Hono app, Keyturn serves its routes and leaves theirs alone", async () => {
  const host = new Hono()
    .route('/', (await startServer()).app)
    .get('/orders', (c) => c.text('mine'))
  const http = createServer(getRequestListener(host.fetch, { overrideGlobalObjects: false }))
  const url = `http://127.0.0.1:${await listen(http)}`
  onTestFinished(() => http.close().closeAllConnections())

  const api = rawApi({ url })
  const token = (await api.signUp()).access_token
  expect((await api.call('auth/sessions', undefined, { token })).body.items[0].ip_address).toBe(
    '127.0.0.1',
  )
  expect((await api.getMe('wrong')).body.code).toBe('TOKEN_INVALID')
  const own = await send(`${url}/orders`)
  expect([own.body, own.headers.has('x-request-id')]).toEqual(['mine', false])
})
