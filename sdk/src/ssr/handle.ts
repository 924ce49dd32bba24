import type { AuthClient } from '../client.ts'
import { withinTime } from '../waiting.ts'
import { type Cookie, type CookieJar, readCookie, replaceCookie, toSetCookie } from './cookies.ts'
import { FOREIGN_ORIGIN, isFromForeignPage, mayChangeSomething } from './origin.ts'
import type { Site } from './site.ts'
import { createVisitorClient } from './visitor-client.ts'

/** A CDN obeys these before `Cache-Control`. */
const CDN_CACHING = /(^|-)cdn-cache-control$|^surrogate-control$/

/** `headers` are the request's, with the session as it is now. They are for code further on. */
export type Respond = (auth: AuthClient, headers: Headers) => Response | Promise<Response>

export interface HandleOptions {
  /** The address from which the request came, which a `Request` does not show. */
  clientAddress?: string | undefined
}

interface Handling extends HandleOptions {
  /** For a framework that renders afterwards, and itself knows which pages read the cookie. */
  rendersLater?: boolean
}

export async function handle(
  site: Site,
  request: Request,
  respond: Respond,
  { clientAddress, rendersLater }: Handling = {},
): Promise<Response> {
  if (mayChangeSomething(request) && isFromForeignPage(site, request.headers)) {
    return new Response(FOREIGN_ORIGIN, { status: 403 })
  }

  const headers = new Headers(request.headers)
  const { jar, close } = openJar(headers)
  let uses = 0
  const auth = createVisitorClient(site, { headers, jar, clientAddress, onUse: () => uses++ })

  // What is rendered or streamed later cannot refresh. A failure is for whoever asks to hear of.
  await withinTime(auth.getSession(), site.timeoutMs).catch(() => {})
  const ownUses = uses

  const response = await respond(auth, headers)
  const cookies = close()
  if (cookies.length > 0) return amended(site, response, 'private, no-store', cookies)
  if (response.headers.has('cache-control')) return response
  if (uses > ownUses) return amended(site, response, 'private, no-store')

  // A stream, or code that was handed `headers`, can show the session without a use seen here.
  const mayShowSession = !rendersLater && Boolean(jar.read(site.cookieName))
  return mayShowSession ? amended(site, response, 'private') : response
}

function openJar(headers: Headers) {
  const outgoing = new Map<string, Cookie>()
  let isOpen = true

  const jar: CookieJar = {
    read: (name) => readCookie(headers, name),
    passOn: (name, value) => replaceCookie(headers, name, value),
    canSend: () => isOpen,
    send(cookie) {
      if (!isOpen) throw new Error('The response has already left `handle`.')
      outgoing.set(cookie.name, cookie)
    },
  }

  function close(): Cookie[] {
    isOpen = false
    return [...outgoing.values()].filter(({ sendBy = Infinity }) => Date.now() < sendBy)
  }
  return { jar, close }
}

/** A copy, since the headers of a redirect or a fetched response cannot be changed. */
function amended(site: Site, original: Response, cacheControl: string, cookies: Cookie[] = []) {
  // Neither a protocol switch nor `Response.error()` can be copied, or cached.
  if (original.status < 200) return original

  const response = new Response(original.body, original)
  const { headers } = response
  for (const name of [...headers.keys()]) if (CDN_CACHING.test(name)) headers.delete(name)
  headers.set('cache-control', cacheControl)
  for (const cookie of cookies) headers.append('set-cookie', toSetCookie(cookie, site.isSecure))
  return response
}
