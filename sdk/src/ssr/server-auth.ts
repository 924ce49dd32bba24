import type { AuthClient } from '../client.ts'
import { type CookieJar, readCookie } from './cookies.ts'
import { type HandleOptions, handle, type Respond } from './handle.ts'
import { createSite, type ServerAuthOptions } from './site.ts'
import { createVisitorClient } from './visitor-client.ts'

export interface ServerAuth {
  /**
   * Gives `respond` the visitor's client, refreshed if that was due, and saves in the response's
   * cookie what became of the session. It answers 403 to a change that another origin's page asks for.
   */
  handle(request: Request, respond: Respond, options?: HandleOptions): Promise<Response>
  /** The visitor's client for code that has no say in the response. It never refreshes. */
  readOnly(headers: Headers, options?: HandleOptions): AuthClient
}

/**
 * Make one for the life of the process. It does no I/O until the first request, and throws a
 * TypeError that names an option which it cannot accept.
 */
export function createServerAuth(options: ServerAuthOptions): ServerAuth {
  const site = createSite(options)
  return {
    handle: (...args) => handle(site, ...args),
    readOnly: (headers, { clientAddress } = {}) =>
      createVisitorClient(site, { headers, jar: readOnlyJar(headers), clientAddress }),
  }
}

const readOnlyJar = (headers: Headers): CookieJar => ({
  read: (name) => readCookie(headers, name),
  canSend: () => false,
  send() {
    throw new Error('A client from `readOnly` cannot write the cookie. Use `handle`.')
  },
})
