import type { Stored } from '../session/stored.ts'
import type { AuthStorage } from '../types.ts'
import type { CookieJar } from './cookies.ts'
import type { SessionCookie } from './session-cookie.ts'
import type { Site } from './site.ts'

/** Long enough for a sign-in that is away at a provider. */
const PENDING_MAX_AGE_SECONDS = 15 * 60

/** Besides the session, a client stores the sign-ins that it has begun. Each kind gets a cookie. */
export function createCookieStorage(site: Site, jar: CookieJar, session: SessionCookie) {
  const sessionKey = `keyturn:bearer:${site.baseUrl}`
  const nameOf = (key: string) => site.cookieName + key.slice(sessionKey.length).replace(/\W/g, '.')

  function putPending(key: string, value: string): void {
    jar.send({ name: nameOf(key), value, maxAgeSeconds: value ? PENDING_MAX_AGE_SECONDS : 0 })
    jar.passOn?.(nameOf(key), value)
  }

  return {
    getItem(key) {
      if (key !== sessionKey) return jar.read(nameOf(key))
      const value = session.read()
      return value && JSON.stringify({ version: 1, value })
    },

    setItem(key, text) {
      if (key !== sessionKey) return putPending(key, text)
      const { value }: { value: Stored } = JSON.parse(text)
      session.save(value)
    },

    removeItem: (key) => (key === sessionKey ? session.remove() : putPending(key, '')),
  } satisfies AuthStorage
}
