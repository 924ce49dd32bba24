import { afterEach, expect, test, vi } from 'vitest'
import { signedIn } from './harness.ts'

const API = 'https://api.example.com'

afterEach(() => void vi.useRealTimers())

/** A team's API that answers every request to …/pin with 401. */
async function start(challenge?: string, options = {}) {
  const stage = await signedIn({ apiOrigins: [API], ...options })
  const headers = challenge ? { 'www-authenticate': challenge } : {}
  const refuse = vi.fn(() => Response.json({ error: 'wrong PIN' }, { status: 401, headers }))
  stage.between('pin', refuse)
  const post = (path = '/pin', init = {}) =>
    stage.auth.fetch(API + path, { method: 'POST', ...init })
  return {
    ...stage,
    post,
    counts: () => ({ sent: refuse.mock.calls.length, refreshes: stage.refreshes() }),
  }
}

const ONCE = { sent: 1, refreshes: 0 }
const AGAIN = { sent: 2, refreshes: 1 }

test.each([
  [undefined, AGAIN],
  ['Bearer', AGAIN],
  ['Bearer realm="api", error="invalid_token"', AGAIN],
  ['Basic realm="api", bearer error=invalid_token', AGAIN],
  ['Pin realm="vault"', ONCE],
  ['Bearer error="insufficient_user_authentication"', ONCE],
])('a 401 with the challenge %s leads to %o', async (challenge, expected) => {
  const { post, counts } = await start(challenge)
  expect(await (await post()).json()).toEqual({ error: 'wrong PIN' })
  expect(counts()).toEqual(expected)
})

const unlessPin = async (response) => (await response.clone().json()).error !== 'wrong PIN'

test.each([
  ['false for the call', {}, { refreshOn401: false }, ONCE],
  ['false for the client', { refreshOn401: false }, {}, ONCE],
  ['true for one call of such a client', { refreshOn401: false }, { refreshOn401: true }, AGAIN],
  ['a function that reads the body', { refreshOn401: unlessPin }, {}, ONCE],
])('refreshOn401 may be %s', async (_, options, init, expected) => {
  const { post, counts } = await start(undefined, options)
  expect(await (await post('/pin', init)).json()).toEqual({ error: 'wrong PIN' })
  expect(counts()).toEqual(expected)
})

test.each([
  ['one address', undefined, () => '/pin', 1],
  ['one address that blames the token', 'Bearer error="invalid_token"', () => '/pin', 1],
  ['a new query each time', undefined, (i) => `/pin?try=${i}`, 1],
  ['a new path each time', undefined, (i) => `/${i}/pin`, 3],
])(
  'a request that each new session repeats comes to rest, with %s',
  async (_, challenge, pathOf, refreshes) => {
    const { auth, post, counts } = await start(challenge)
    const calls = []
    const effect = () => calls.length < 20 && calls.push(post(pathOf(calls.length)))
    auth.subscribe(effect)
    effect()
    for (const call of calls) await call
    expect(counts().refreshes).toBe(refreshes)
  },
)

test('an address that refuses every token keeps no other from its refresh, and gets its own again later', async () => {
  const { auth, mock, post, refreshes } = await start()
  vi.useFakeTimers({ toFake: ['Date'] })
  for (let i = 0; i < 5; i++) await post()
  for (let i = 0; i < 5; i++) {
    mock.expireAccessTokens()
    expect((await auth.getMe()).error).toBeUndefined()
  }
  expect(refreshes()).toBe(1 + 5)
  vi.advanceTimersByTime(31_000)
  await post()
  expect(refreshes()).toBe(1 + 5 + 1)
})
