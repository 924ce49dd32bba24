import fc from 'fast-check'
import { describe, expect, test, vi } from 'vitest'
import { SEED } from '../support/arbitraries.ts'
import { inParallel } from '../support/http.ts'
import { ada, bo, codeOf } from './harness.ts'
import { startApp, TOKEN_LIFE_MS, wait, whoIs } from './ssr-harness.ts'

const roles = Array.from({ length: 150 }, (_, i) => ({ name: `a-role-with-a-long-name-${i}` }))
const heavy = { roles, users: [{ ...ada, roles: roles.map(({ name }) => name) }, bo] }

const refreshTwice = async (auth) => [await codeOf(auth.refresh()), await codeOf(auth.refresh())]

describe.each([
  ['an ordinary access token', {}],
  ['an access token that no cookie can hold', heavy],
])('with %s', (_, seeds) => {
  const start = () => startApp({}, seeds)

  async function expectSessionToLast({ visit }) {
    for (let expiry = 0; expiry < 3; expiry++) {
      wait(TOKEN_LIFE_MS)
      expect(await visit(whoIs)).toBe(ada.email)
    }
  }

  test('parallel requests agree, and each expiry rotates the cookie once', async () => {
    const { send, session } = await start()
    const tokens = new Set()
    for (let expiry = 0; expiry < 5; expiry++) {
      wait(TOKEN_LIFE_MS)
      for (const { deliver } of await inParallel(4, () => send(whoIs))) {
        expect(deliver()).toBe(ada.email)
        tokens.add(session().grant.refresh_token)
      }
    }
    expect(tokens.size).toBe(5)
  })

  test('a response that is lost after several refreshes costs nothing', async () => {
    const app = await start()
    wait(TOKEN_LIFE_MS)
    expect((await app.send(refreshTwice)).result).toEqual(['ok', 'ok'])
    await expectSessionToLast(app)
  })

  test('a response that arrives after later refreshes costs nothing', async () => {
    const app = await start()
    wait(TOKEN_LIFE_MS)
    const late = await app.send()
    await app.visit()
    for (let i = 0; i < 3; i++) expect(await app.visit(refreshTwice)).toEqual(['ok', 'ok'])
    late.deliver()
    await expectSessionToLast(app)
  })

  test('a request that outlasts several tokens neither refreshes nor sets the cookie', async () => {
    const app = await start()
    wait(TOKEN_LIFE_MS)
    const slow = await app.visit(async (auth) => {
      await app.visit()
      await expectSessionToLast(app)
      return whoIs(auth)
    })
    expect(slow).toBe('TOKEN_EXPIRED')
    await expectSessionToLast(app)
  })

  test('code further on has the new access token, and cannot spend the successor', async () => {
    const app = await start()
    wait(TOKEN_LIFE_MS)
    const lost = await app.send(async (_, headers) => [
      await whoIs(app.keyturn.readOnly(headers)),
      (await app.send(refreshTwice, { headers: Object.fromEntries(headers) })).result,
    ])
    expect(lost.result).toEqual([ada.email, ['ok', 'ok']])
    await expectSessionToLast(app)
  })

  test('no order of lost and late responses signs the user out', async () => {
    const request = fc.record({
      refreshes: fc.boolean(),
      fate: fc.constantFrom('arrives', 'is lost', 'is late'),
    })
    const bursts = fc.array(fc.tuple(fc.nat(TOKEN_LIFE_MS), fc.array(request, { maxLength: 4 })))
    const staysSignedIn = fc.asyncProperty(bursts, async (bursts) => {
      const app = await start()
      for (const [pauseMs, requests] of bursts) {
        wait(pauseMs)
        const late = []
        for (const { refreshes, fate } of requests) {
          const sent = await app.send(async (auth) => {
            if (refreshes) await refreshTwice(auth)
            return whoIs(auth)
          })
          expect(sent.result).toBe(ada.email)
          if (fate === 'arrives') sent.deliver()
          if (fate === 'is late') late.unshift(sent)
        }
        for (const { deliver } of late) deliver()
      }
      await expectSessionToLast(app)
    })
    await fc.assert(staysSignedIn, { numRuns: 10, seed: SEED })
  })

  test('a copy of the cookie is noticed at the third rotation', async () => {
    const { visit, cookie, newBrowser } = await start()
    const thief = newBrowser()
    wait(TOKEN_LIFE_MS)
    await thief.visit(whoIs, { headers: { cookie: cookie() } })
    await visit()
    const seen = []
    for (let rotation = 2; rotation <= 3; rotation++) {
      wait(TOKEN_LIFE_MS)
      await thief.visit()
      seen.push(await visit(whoIs))
    }
    expect(seen).toEqual([ada.email, 'NOT_AUTHENTICATED'])
    expect(await thief.visit(whoIs)).not.toBe(ada.email)
  })
})

test('a heavy access token is left out of the cookie', async () => {
  const { visit, session } = await startApp({}, heavy)
  expect((await visit((auth) => auth.getAccessToken())).length).toBeGreaterThan(4096)
  expect(session()).not.toHaveProperty('access')
})

test('the session is refreshed half a minute early, and not before', async () => {
  const { send, mock } = await startApp()
  wait(TOKEN_LIFE_MS - 31_000)
  expect((await send()).response.headers.getSetCookie()).toEqual([])
  wait(2000)
  expect((await send()).response.headers.getSetCookie()).toHaveLength(1)
  expect(mock.calls('refresh')).toHaveLength(1)
})

test('code that cannot set the cookie never refreshes', async () => {
  const { visit, keyturn, cookie, mock } = await startApp()
  const clients = [keyturn.readOnly(new Headers({ cookie: cookie() })), await visit((auth) => auth)]
  wait(TOKEN_LIFE_MS + 10_000)
  for (const auth of clients) {
    expect(await refreshTwice(auth)).toEqual(['REFRESH_DISABLED', 'REFRESH_DISABLED'])
    expect(await whoIs(auth)).toBe('TOKEN_EXPIRED')
    await expect(auth.getSession()).rejects.toThrow('did not pass through')
  }
  expect(mock.calls('refresh')).toEqual([])
})

test('once the response has left, a 401 is not refreshed and a sign-in is reported', async () => {
  const { visit, mock } = await startApp()
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
  const auth = await visit((auth) => auth)
  mock.expireAccessTokens()
  expect(await whoIs(auth)).toBe('TOKEN_EXPIRED')
  await auth.login(bo)
  expect(String(logged.mock.calls[0])).toContain('has already left')
})

test('an outage is no sign-out', async () => {
  const { visit, mock } = await startApp()
  await visit()
  mock.setOffline(true)
  wait(TOKEN_LIFE_MS - 10_000)
  expect(await visit((auth) => auth.getSession())).toHaveProperty('claims.sub')
  wait(TOKEN_LIFE_MS)
  await visit((auth) => expect(auth.getSession()).rejects.toThrow('could not be reached'))
  mock.setOffline(false)
  expect(await visit(whoIs)).toBe(ada.email)
})

test('a page that needs no session is served while Keyturn hangs', async () => {
  const { visit, mock } = await startApp({ timeoutMs: 2000, retry: { retries: 1000 } })
  mock.delay(Infinity)
  wait(TOKEN_LIFE_MS)
  expect(await visit(() => 'served')).toBe('served')
  mock.delay(0)
})

test('a session that Keyturn has ended leaves the cookie at its next refresh', async () => {
  const { visit, mock, cookie } = await startApp()
  mock.revokeSessions()
  wait(TOKEN_LIFE_MS)
  expect(await visit((auth) => auth.getSession())).toBeNull()
  expect(cookie()).toBe('')
})
