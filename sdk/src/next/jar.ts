import { cookies } from 'next/headers.js'
import type { CookieJar } from '../ssr/cookies.ts'
import { FOREIGN_ORIGIN, isFromForeignPage } from '../ssr/origin.ts'
import type { Site } from '../ssr/site.ts'

/** The cookies of the request that Next.js is serving. A server component can only read them. */
export async function openNextJar(site: Site, headers: Headers): Promise<CookieJar> {
  const store = await cookies()
  const attributes = { path: '/', httpOnly: true, sameSite: 'lax', secure: site.isSecure } as const

  const send: CookieJar['send'] = ({ name, value, maxAgeSeconds }) =>
    void store.set(name, value, { ...attributes, maxAge: maxAgeSeconds })

  // Next.js says where cookies can be written only by throwing where they cannot.
  function canSend(): boolean {
    try {
      send({ name: `${site.cookieName}.probe`, value: '', maxAgeSeconds: 0 })
      return true
    } catch {
      return false
    }
  }

  // The proxy may not cover this action or route handler, and nothing here shows its method.
  if (isFromForeignPage(site, headers) && canSend()) throw new Error(FOREIGN_ORIGIN)
  return { read: (name) => store.get(name)?.value, send, canSend }
}
