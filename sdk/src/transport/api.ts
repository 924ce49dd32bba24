import createClient, { type Client } from 'openapi-fetch'
import type { paths } from '../generated/api.ts'
import type { AuthClientOptions } from '../types.ts'
import { againstPage } from '../urls.ts'

/** An openapi-fetch client that looks at neither `Request` nor the page before its first call. */
export function createApi(
  { baseUrl: given, transport }: AuthClientOptions,
  baseUrl: () => string,
  fetch: (request: Request) => Promise<Response>,
): Client<paths> {
  const prefix = given.replace(/\/+$/, '')

  /** openapi-fetch calls this with `new`. A call may bring a base URL of its own. */
  function LateRequest(url: string, init: RequestInit): Request {
    const isOwn = url.startsWith(`${prefix}/`)
    return new Request(isOwn ? baseUrl() + url.slice(prefix.length) : againstPage(url), init)
  }

  return createClient<paths>({
    baseUrl: prefix,
    fetch,
    Request: LateRequest as unknown as typeof Request,
    ...(transport === 'cookie' && {
      credentials: 'include',
      headers: { 'keyturn-transport': 'cookie' },
    }),
  })
}
