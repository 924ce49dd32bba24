import { headers } from 'next/headers.js'
import { NextResponse } from 'next/server.js'
import type { AuthClient } from '../client.ts'
import { handle, type Respond } from '../ssr/handle.ts'
import type { ServerAuth as AnyFramework } from '../ssr/server-auth.ts'
import { createSite, type ServerAuthOptions } from '../ssr/site.ts'
import { createVisitorClient } from '../ssr/visitor-client.ts'
import { openNextJar } from './jar.ts'

/** Answers a request in the proxy, or returns nothing to let it through. */
export type Guard = (auth: AuthClient) => Response | undefined | Promise<Response | undefined>

export interface ServerAuth extends Pick<AnyFramework, 'handle'> {
  /** For `proxy.ts`. It refreshes the session before a page is rendered, which cannot do so itself. */
  proxy(request: Request, guard?: Guard): Promise<Response>
  /**
   * The client of the request that is being served. In an action it can change the session. In a
   * server component it cannot, and never refreshes.
   */
  getAuth(): Promise<AuthClient>
}

/**
 * Make one, in a module of its own. It does no I/O until the first request, and throws a TypeError
 * that names an option which it cannot accept.
 */
export function createServerAuth(options: ServerAuthOptions): ServerAuth {
  const site = createSite(options)
  // One for each request, so that a second `getAuth` does not spend what the first has received.
  const clients = new WeakMap<Headers, Promise<AuthClient>>()

  async function openClient(headers: Headers): Promise<AuthClient> {
    return createVisitorClient(site, { headers, jar: await openNextJar(site, headers) })
  }

  return {
    handle: (...args) => handle(site, ...args),

    proxy(request, guard) {
      const respond: Respond = async (auth, headers) => {
        // A guard that rewrites passes the request's own headers on.
        if (headers.has('cookie')) request.headers.set('cookie', headers.get('cookie') ?? '')
        // If this method is itself exported as the proxy, Next.js gives it an event.
        const answer = typeof guard === 'function' ? await guard(auth) : undefined
        return answer ?? NextResponse.next({ request: { headers } })
      }
      return handle(site, request, respond, { rendersLater: true })
    },

    async getAuth() {
      const ofRequest = await headers()
      const client = clients.get(ofRequest) ?? openClient(ofRequest)
      clients.set(ofRequest, client)
      return client
    },
  }
}
