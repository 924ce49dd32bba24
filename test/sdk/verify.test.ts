import { createAuthMock } from '@keyturn/sdk/mocks'
import { createTokenVerifier } from '@keyturn/sdk/verify'
import { getResponse } from 'msw'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { inParallel, MINUTE_MS } from '../support/http.ts'
import { baseUrl, codeOf, signedIn } from './harness.ts'

beforeEach(() => void vi.useFakeTimers({ toFake: ['Date'] }))
afterEach(() => void vi.useRealTimers())

async function start(options = {}) {
  const { auth, mock, client, between } = await signedIn()
  const { verify } = createTokenVerifier({
    baseUrl,
    fetch: client({ storage: undefined, timeoutMs: 0 }).fetch,
    ...options,
  })
  return { auth, mock, between, verify, token: await auth.getAccessToken() }
}

test('tokens are verified from one download of the keys', async () => {
  const { verify, token, mock, auth } = await start()
  const verdicts = await inParallel(10, (i) => verify(i % 2 ? token : `Bearer ${token}`))
  expect(verdicts).toEqual(Array(10).fill({ data: (await auth.getSession()).claims }))
  expect(mock.calls('getJwks')).toHaveLength(1)
})

test('a missing, foreign or expired token is refused with its own code', async () => {
  const { verify, token, mock } = await start()
  const foreign = (await createAuthMock({ baseUrl }).issueTokens()).access_token
  expect(
    await Promise.all(
      [undefined, 'Bearer ', 'rubbish', foreign, foreign].map((given) => codeOf(verify(given))),
    ),
  ).toEqual([...Array(2).fill('NOT_AUTHENTICATED'), ...Array(3).fill('TOKEN_INVALID')])
  expect(mock.calls('getJwks')).toHaveLength(1)
  vi.setSystemTime(Date.now() + 16 * MINUTE_MS)
  expect((await verify(token)).error).toMatchObject({ code: 'TOKEN_EXPIRED', status: 401 })
})

test.each([{ issuer: 'https://other.example.com' }, { audience: 'other' }])(
  'with %o, the token is refused',
  async (options) => {
    const { verify, token } = await start(options)
    expect(await codeOf(verify(token))).toBe('TOKEN_INVALID')
  },
)

test('only the online check sees a revocation', async () => {
  const { verify, token, auth } = await start()
  expect(await codeOf(verify(token, { online: true }))).toBe('ok')
  await auth.logout()
  expect([await codeOf(verify(token)), await codeOf(verify(token, { online: true }))]).toEqual([
    'ok',
    'TOKEN_REVOKED',
  ])
})

test('an unreachable Keyturn is not a bad token, and cached keys outlast it', async () => {
  const { verify, token, mock } = await start()
  mock.setOffline(true)
  expect((await verify(token)).error).toMatchObject({ code: 'UNAVAILABLE', status: 503 })

  for (const offline of [false, true]) {
    mock.setOffline(offline)
    vi.setSystemTime(Date.now() + 6 * MINUTE_MS)
    expect(await codeOf(verify(token))).toBe('ok')
  }
  expect(await codeOf(verify(token, { online: true }))).toBe('UNAVAILABLE')
})

test('keys that are due are used at once, while Keyturn hangs', async () => {
  const { verify, token, mock } = await start({ timeoutMs: 0 })
  await verify(token)
  mock.delay(Infinity)
  vi.setSystemTime(Date.now() + 6 * MINUTE_MS)
  expect(await inParallel(5, () => codeOf(verify(token)))).toEqual(Array(5).fill('ok'))
  await vi.waitFor(() => expect(mock.calls('getJwks')).toHaveLength(2))
})

test('a key that Keyturn has withdrawn stops working after the reload', async () => {
  const { verify, token, mock } = await start()
  await verify(token)
  const other = await getResponse(
    createAuthMock({ baseUrl }).handlers,
    new Request(`${baseUrl}/.well-known/jwks.json`),
  )
  mock.override('getJwks', () => other.clone())
  vi.setSystemTime(Date.now() + 6 * MINUTE_MS)
  await expect.poll(() => codeOf(verify(token)), { timeout: 20_000 }).toBe('TOKEN_INVALID')
})

test('a download that never ends is begun again', async () => {
  const { verify, token, mock } = await start({ timeoutMs: 0 })
  mock.delay(Infinity)
  verify(token)
  await vi.waitFor(() => expect(mock.calls('getJwks')).toHaveLength(1))
  mock.delay(0)
  expect(await inParallel(5, () => codeOf(verify(token)))).toEqual(Array(5).fill('ok'))
  expect(mock.calls('getJwks')).toHaveLength(2)
})

test.each([
  ['a page', () => new Response('<html>')],
  ["a proxy's 401", () => new Response('Unauthorized', { status: 401 })],
  ['no keys', () => Response.json({ keys: [] })],
  ['a broken key', ({ keys }) => Response.json({ keys: [{ ...keys[0], x: 'AA' }] })],
  ['no end', () => new Response(new ReadableStream())],
])('%s in place of the keys says nothing about the token', async (_, answer) => {
  const { verify, token, between } = await start({ timeoutMs: 200 })
  between('jwks.json', async (request, next) => answer(await (await next(request)).json()))
  expect((await verify(token)).error).toMatchObject({ code: 'UNAVAILABLE', status: 503 })
})

test('a step-up asks for a recent sign-in or a second factor, of one call or of all', async () => {
  const { verify, token, mock } = await start({ maxAgeSeconds: 300 })
  const strong = (await mock.issueTokens({ email: 'cy@example.com', second_factor: true }))
    .access_token
  expect(await codeOf(verify(strong, { secondFactor: true }))).toBe('ok')
  expect((await verify(token, { secondFactor: true })).error).toMatchObject({
    code: 'SECOND_FACTOR_REQUIRED',
    status: 403,
  })

  vi.setSystemTime(Date.now() + 5 * MINUTE_MS)
  expect(await codeOf(verify(token))).toBe('ok')
  vi.setSystemTime(Date.now() + 1000)
  expect(await codeOf(verify(token, { online: true }))).toBe('REAUTHENTICATION_REQUIRED')
  expect(await codeOf(verify(token, { maxAgeSeconds: 600 }))).toBe('ok')
  expect(await codeOf(verify(token, { maxAgeSeconds: Number.NaN }))).toBe(
    'REAUTHENTICATION_REQUIRED',
  )
})
