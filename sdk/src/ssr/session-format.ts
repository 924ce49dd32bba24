import { parseJson, randomKey } from '../encoding.ts'
import { receive, type Stored } from '../session/stored.ts'

const FORMAT_VERSION = 1

/** A refresh token, and all that parallel requests must agree on to spend it. */
export interface Grant extends Pick<Stored, 'id' | 'key' | 'refresh_token'> {
  /**
   * The successor's key. Responses can arrive in any order, so if each request made its own, a late
   * one could replace a key that has been used, and the next refresh would pass for theft.
   */
  nextKey: string
  savedAt: number
}

export type Access = Pick<Stored, 'access_token' | 'expires_in' | 'receivedAt' | 'stale'>

/** What the cookie holds. It lacks `access` where that would not fit. */
export interface CookieSession {
  grant: Grant
  access?: Access
}

export const newGrant = ({ id, key, refresh_token }: Stored): Grant => ({
  id,
  key,
  refresh_token,
  nextKey: randomKey(),
  savedAt: Date.now(),
})

export const accessOf = ({ access_token, expires_in, receivedAt, stale }: Stored): Access => ({
  access_token,
  expires_in,
  receivedAt,
  stale,
})

export const halfLifeMs = ({ expires_in = 0 }: Access = {}) => (expires_in * 1000) / 2

/**
 * The grant to take the place of `held`, if the client has its successor and it is time. A young
 * grant stays and is sent again, for the same successor and a new access token. So however often a
 * session refreshes, a response that is late or lost leaves the browser at most one rotation behind.
 */
export function successorOf(held: Grant, session: Stored): Grant | undefined {
  const isYoung = Math.abs(Date.now() - held.savedAt) < halfLifeMs(session)
  if (isYoung || session.refresh_token === held.refresh_token) return undefined
  return newGrant({ ...session, key: held.nextKey })
}

export function toStored({ grant: { id, key, refresh_token }, access }: CookieSession): Stored {
  const { access_token, expires_in = 0, receivedAt, stale } = access ?? {}
  if (!access_token) return { id, key, refresh_token }
  const received = receive({ access_token, refresh_token, token_type: 'bearer', expires_in })
  return { ...received, id, key, receivedAt, stale }
}

export const encodeSession = (session: CookieSession) =>
  JSON.stringify({ version: FORMAT_VERSION, ...session })

/** A visitor can put anything into a cookie. What is not a session counts as none. */
export function decodeSession(text: string | undefined): CookieSession | undefined {
  const { version, grant, access } = parseJson<CookieSession & { version: number }>(text) ?? {}
  if (version !== FORMAT_VERSION || !grant || !Number.isFinite(grant.savedAt)) return undefined
  const { id, key, nextKey, refresh_token } = grant
  if (![id, key, nextKey, refresh_token].every(isToken)) return undefined
  const hasAccess = isToken(access?.access_token) && Number.isFinite(access?.expires_in)
  return hasAccess ? { grant, access } : { grant }
}

const isToken = (value: unknown) => typeof value === 'string' && /^[\w.-]+$/.test(value)
