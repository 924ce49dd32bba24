import { type AuthClient, assembleClient } from '../client.ts'
import { neverRefresh, type Refresher } from '../session/refresher.ts'
import type { Store } from '../session/store.ts'
import { isUsable } from '../session/stored.ts'
import type { Interceptor } from '../types.ts'
import { concealRefreshToken } from './conceal.ts'
import { createCookieStorage } from './cookie-storage.ts'
import type { CookieJar } from './cookies.ts'
import { openSessionCookie } from './session-cookie.ts'
import type { Site } from './site.ts'
import { verifiedSession } from './verified-session.ts'

export interface Visit {
  headers: Headers
  jar: CookieJar
  clientAddress?: string | undefined
  /** Hears of each use of the session. */
  onUse?(): void
}

/**
 * An ordinary client whose storage is one request's cookies. So any method that starts, changes or
 * ends a session does the same to the cookie.
 */
export function createVisitorClient(site: Site, visit: Visit): AuthClient {
  const cookie = openSessionCookie(visit.jar, site.cookieName)
  const storage = createCookieStorage(site, visit.jar, cookie)
  const { apiOrigins, retry, refreshOn401, fetch, interceptors = [] } = site.options

  const client = assembleClient(
    {
      baseUrl: site.baseUrl,
      timeoutMs: site.timeoutMs,
      apiOrigins,
      retry,
      refreshOn401,
      fetch,
      interceptors: [introducing(site, visit), ...interceptors],
      storage: {
        ...storage,
        getItem(key) {
          visit.onUse?.()
          return storage.getItem(key)
        },
      },
      onStorageError: ({ message, cause }) => console.error(`Keyturn: ${message}`, cause),
    },
    (refresher, store) => onlyWhile(cookie.canRefresh, refresher, store),
  )

  const getSession = () => verifiedSession(site, client, cookie)
  return concealRefreshToken({
    ...client,
    getSession,
    getAccessToken: async () => (await getSession())?.access_token ?? null,
  })
}

/** Asks `mayRefresh` only when a refresh is due. */
function onlyWhile(mayRefresh: () => boolean, refresher: Refresher, store: Store): Refresher {
  const chosen = () => (mayRefresh() ? refresher : neverRefresh(store))
  return {
    renew: (seen) => chosen().renew(seen),
    replace: (seen) => chosen().replace(seen),
    async forCall() {
      const seen = await store.read()
      return !seen || isUsable(seen) ? seen : chosen().forCall()
    },
  }
}

/** Tells Keyturn, as a proxy would, whose request this is. Else all visitors would share a lockout. */
function introducing({ baseUrl }: Site, { headers, clientAddress }: Visit): Interceptor {
  const hops = [headers.get('x-forwarded-for'), clientAddress].filter(Boolean).join(', ')
  const userAgent = headers.get('user-agent')
  return (next) => (request) => {
    if (request.url.startsWith(`${baseUrl}/api/v1/`)) {
      if (hops) request.headers.set('x-forwarded-for', hops)
      if (userAgent) request.headers.set('user-agent', userAgent)
    }
    return next(request)
  }
}
