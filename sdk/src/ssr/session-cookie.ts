import type { Stored } from '../session/stored.ts'
import { type CookieJar, fitsInCookie } from './cookies.ts'
import {
  accessOf,
  type CookieSession,
  decodeSession,
  encodeSession,
  type Grant,
  halfLifeMs,
  newGrant,
  successorOf,
  toStored,
} from './session-format.ts'

/** As long as browsers allow. Keyturn decides when the session ends. */
const MAX_AGE_SECONDS = 400 * 86_400
/** However short a token's life, a request may take this long and still refresh. */
const MIN_CURRENT_MS = 60_000

export type SessionCookie = ReturnType<typeof openSessionCookie>

/**
 * The session of one request. Until the browser has the response, nothing shows that a successor
 * was saved. So only the browser is given it, and this request keeps to the grant that it came with.
 */
export function openSessionCookie(jar: CookieJar, name: string) {
  const openedAt = Date.now()
  let inBrowser = jar.read(name) ?? ''
  let current = decodeSession(inBrowser)
  let successor: Grant | undefined
  const arrivedId = current?.grant.id

  /** From then on, other requests may have taken the browser's cookie more than a rotation ahead. */
  const currentUntil = (session = current) =>
    openedAt + Math.max(halfLifeMs(session?.access), MIN_CURRENT_MS)

  function send(session: CookieSession): void {
    const whole = encodeSession(session)
    const value = fitsInCookie(name, whole) ? whole : encodeSession({ grant: session.grant })
    if (value === inBrowser) return
    const isRenewal = session.grant.id === arrivedId
    const sendBy = isRenewal ? currentUntil(session) : undefined
    jar.send({ name, value, maxAgeSeconds: MAX_AGE_SECONDS, sendBy })
    inBrowser = value
  }

  return {
    canRefresh: () => Date.now() < currentUntil() && jar.canSend(),

    read: (): Stored | undefined => current && toStored(current),

    save(session: Stored): void {
      const held = current?.grant.id === session.id ? current.grant : undefined
      const next = { grant: held ?? newGrant(session), access: accessOf(session) }
      successor = held && (successor ?? successorOf(held, session))
      send({ ...next, grant: successor ?? next.grant })
      current = next
      jar.passOn?.(name, encodeSession(next))
    },

    remove(): void {
      jar.send({ name, value: '', maxAgeSeconds: 0 })
      inBrowser = ''
      current = undefined
      jar.passOn?.(name, '')
    },
  }
}
