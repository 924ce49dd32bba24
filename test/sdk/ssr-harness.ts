import { createAuthMock } from '@keyturn/sdk/mocks'
import { createServerAuth } from '@keyturn/sdk/ssr'
import { getResponse } from 'msw'
import { CookieJar } from 'tough-cookie'
import { afterEach, beforeEach, vi } from 'vitest'
import { MINUTE_MS } from '../support/http.ts'
import { ada, baseUrl, bo } from './harness.ts'

export const appUrl = 'https://app.example.com'
export const TOKEN_LIFE_MS = 15 * MINUTE_MS

beforeEach(() => void vi.useFakeTimers({ toFake: ['Date'] }))
afterEach(() => void vi.useRealTimers().restoreAllMocks())

export const wait = (ms: number) => vi.setSystemTime(Date.now() + ms)

export const whoIs = async (auth) => {
  const { data, error } = await auth.getMe()
  return data?.email ?? error.code
}

/** An app before the mocks, and a browser in which Ada has signed in. */
export async function startApp(options = {}, seeds = {}) {
  const mock = createAuthMock({ baseUrl, appUrl, users: [ada, bo], ...seeds })
  const toKeyturn: Request[] = []
  async function fetch(request: Request) {
    toKeyturn.push(request.clone())
    const response = (await getResponse(mock.handlers, request)) ?? new Response()
    if (response.type === 'error') throw new TypeError('fetch failed')
    return response
  }
  const keyturn = createServerAuth({ baseUrl, appUrl, fetch, retry: false, ...options })

  function newBrowser() {
    const jar = new CookieJar(undefined, { prefixSecurity: 'strict' })
    const cookie = () => jar.getCookieStringSync(appUrl)

    /** Sends a request. The browser gets the response at `deliver`, or never. */
    async function send(task = (_auth, _headers) => {}, { headers = {}, ...init } = {}) {
      const request = new Request(appUrl, { ...init, headers: { cookie: cookie(), ...headers } })
      let result: unknown
      const response = await keyturn.handle(
        request,
        async (...given) => {
          result = await task(...given)
          return result instanceof Response ? result : new Response()
        },
        init,
      )
      function deliver() {
        const kept = response.headers.getSetCookie().filter((line) => line.length <= 4096)
        for (const line of kept) jar.setCookieSync(line, appUrl)
        return result
      }
      return { response, result, deliver }
    }

    return {
      cookie,
      send,
      visit: async (...args) => (await send(...args)).deliver(),
      session: () => JSON.parse(decodeURIComponent(cookie().split('=')[1])),
    }
  }

  const browser = newBrowser()
  await browser.visit((auth) => auth.login(ada))
  return { ...browser, keyturn, mock, newBrowser, toKeyturn }
}
