import { type AuthClient, createAuthClient } from '../client.ts'
import type { AuthClientOptions } from '../types.ts'
import type { Receive } from './network.ts'
import { anyPath } from './routes.ts'
import { REFRESH_COOKIE } from './tokens.ts'

/** The part of Playwright's `BrowserContext` that the mock uses. */
export interface PlaywrightContext {
  route(url: (url: URL) => boolean, handler: (route: Route) => unknown): Promise<unknown>
  addCookies(cookies: Cookie[]): Promise<unknown>
  newPage(): Promise<{
    route(url: string, handler: (route: Route) => unknown): Promise<unknown>
    goto(url: string): Promise<unknown>
    evaluate(script: string): Promise<unknown>
    close(): Promise<unknown>
  }>
}

interface Route {
  request(): {
    url(): string
    method(): string
    allHeaders(): Promise<Record<string, string>>
    postData(): string | null
  }
  fulfill(response: { status?: number; headers: Record<string, string>; body: string }): unknown
  abort(): unknown
}

interface Cookie {
  name: string
  value: string
  domain: string
  path: string
  httpOnly: boolean
  sameSite: 'Strict'
}

/** Answers a context's requests, with the cookie that this context holds and no other. */
export async function routeContext(context: PlaywrightContext, baseUrl: string, receive: Receive) {
  const paths = anyPath(baseUrl)
  await context.route(
    ({ origin, pathname }) => paths.test(`${origin}${pathname}`),
    async (route) => {
      const sent = route.request()
      const headers = await sent.allHeaders()
      const response = await receive(
        new Request(sent.url(), { method: sent.method(), headers, body: sent.postData() }),
        { [REFRESH_COOKIE]: refreshCookieIn(headers.cookie) },
      )
      if (response.type === 'error') return route.abort()
      // Playwright allows the origin by itself, but shows a page no header such as Retry-After.
      const exposed = { 'access-control-expose-headers': [...response.headers.keys()].join() }
      return route.fulfill({
        status: response.status,
        headers: { ...Object.fromEntries(response.headers), ...exposed },
        body: await response.text(),
      })
    },
  )
}

/** A client outside the browser, and a way to give a context all that this client has been given. */
export function createStandIn(
  { baseUrl, transport }: Pick<AuthClientOptions, 'baseUrl' | 'transport'>,
  appUrl: string,
  receive: Receive,
): { client: AuthClient; moveInto(context: PlaywrightContext): Promise<void> } {
  const items = new Map<string, string>()
  let cookie = ''
  const client = createAuthClient({
    baseUrl,
    transport,
    storage: {
      getItem: (key) => items.get(key),
      setItem: (key, text) => items.set(key, text),
      removeItem: (key) => items.delete(key),
    },
    async fetch(request) {
      request.headers.set('origin', new URL(appUrl).origin)
      const response = await receive(request)
      cookie = refreshCookieIn(response.headers.get('set-cookie'))
      return response
    },
  })

  async function moveInto(context: PlaywrightContext): Promise<void> {
    if (cookie) {
      const { hostname: domain, pathname: path } = new URL(`${baseUrl}/api/v1/auth`)
      const flags = { httpOnly: true, sameSite: 'Strict' } as const
      await context.addCookies([{ name: REFRESH_COOKIE, value: cookie, domain, path, ...flags }])
    }
    // An empty page on the app's origin writes once. An init script would undo every rotation.
    const page = await context.newPage()
    await page.route('**', (route) =>
      route.fulfill({ headers: { 'content-type': 'text/html' }, body: '' }),
    )
    await page.goto(appUrl)
    await page.evaluate(
      `for (const item of ${JSON.stringify([...items])}) localStorage.setItem(...item)`,
    )
    await page.close()
  }

  return { client, moveInto }
}

const refreshCookieIn = (header: string | null | undefined) =>
  new RegExp(`(?:^|; )${REFRESH_COOKIE}=([^;]*)`).exec(header ?? '')?.[1] ?? ''
