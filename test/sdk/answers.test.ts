import { createAuthClient } from '@keyturn/sdk'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { SEED } from '../support/arbitraries.ts'
import { ada, baseUrl, bo, codeOf, signedIn } from './harness.ts'

test.each([
  ['NETWORK_ERROR', () => Promise.reject(new TypeError('fetch failed')), {}],
  ['TIMEOUT', () => new Promise(() => {}), { timeoutMs: 1 }],
  ['ABORTED', undefined, { signal: AbortSignal.abort('unmounted') }],
  ['UNEXPECTED_RESPONSE', () => new Response('<h1>Bad gateway</h1>', { status: 502 }), {}],
])('the detail of %s is a sentence for people', async (code, answer, options) => {
  const { auth, between } = await signedIn()
  between('me', answer)
  expect((await auth.getMe(undefined, options)).error).toMatchObject({
    code,
    detail: expect.stringMatching(/^The (server|request) [a-z ]+\./),
  })
})

test.each([
  {},
  { user: {} },
  { user: {}, tokens: null },
  { user: {}, tokens: {} },
  { user: {}, tokens: { access_token: 'a.b.c' } },
  true,
])('a 200 of %j is no login, and the session stays', async (body) => {
  const { auth, between } = await signedIn()
  between('login', () => Response.json(body))
  expect(await codeOf(auth.login(bo))).toBe('UNEXPECTED_RESPONSE')
  expect((await auth.getMe()).data.email).toBe(ada.email)
})

test('a refresh whose answer lacks the next refresh token costs nobody the session', async () => {
  const { auth, between } = await signedIn()
  between('refresh', () => Response.json({ access_token: 'a.b.c', expires_in: 900 }))
  expect(await codeOf(auth.refresh())).toBe('UNEXPECTED_RESPONSE')
  between('refresh')
  expect(await codeOf(auth.refresh())).toBe('ok')
})

test.each([
  ['GET', 3],
  ['POST', 1],
])('a %s that meets 408 is sent %i times', async (method, times) => {
  const { auth, between } = await signedIn({ retry: { baseDelayMs: 1 } })
  let sent = 0
  between('orders', () => new Response(`${++sent}`, { status: 408 }))
  expect(await (await auth.fetch(`${baseUrl}/orders`, { method })).json()).toBe(times)
})

test('RATE_LIMITED has the wait that its type promises, even if a proxy took the header', async () => {
  const { auth, mock, between } = await signedIn()
  mock.failNext('getMe', 'RATE_LIMITED')
  between('me', async (request, next) => new Response((await next(request)).body, { status: 429 }))
  expect((await auth.getMe()).error).toMatchObject({ code: 'RATE_LIMITED', retryAfterSeconds: 1 })
})

test('claims are read as UTF-8', async () => {
  const auth = createAuthClient({ baseUrl })
  const readsBack = fc.asyncProperty(fc.string({ unit: 'grapheme' }), async (role) => {
    const payload = Buffer.from(JSON.stringify({ roles: [role] })).toString('base64url')
    await auth.setSession({ access_token: `a.${payload}.c`, expires_in: 900 })
    expect((await auth.getSession()).claims.roles).toEqual([role])
  })
  await fc.assert(readsBack, { seed: SEED, examples: [['rédacteur 編集 🔑 100%']] })
})
