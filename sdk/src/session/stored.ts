import { randomKey, textOfBase64url } from '../encoding.ts'
import type { AccessTokenClaims, Session, Tokens } from '../types.ts'

/** A token is replaced this long before its end, or after half its life if that is later. */
const REFRESH_MARGIN_MS = 30_000

/** A session as it is stored. Until its first refresh, one that is being restored has no claims. */
export interface Stored extends Partial<Session> {
  /** Names one sign-in, through all its rotations. */
  id: string
  /** The Idempotency-Key for every attempt to spend this refresh token. */
  key: string
  /** By the device's clock, which therefore need not agree with the server's. */
  receivedAt?: number
  /** Names the last change that the claims do not show yet. */
  stale?: string
}

export const newSignIn = (): Stored => ({ id: randomKey(), key: randomKey() })

/** A new sign-in with these tokens. */
export const receive = (tokens: Tokens): Stored => ({
  ...tokens,
  ...newSignIn(),
  claims: readClaims(tokens.access_token),
  receivedAt: Date.now(),
})

function readClaims(accessToken: string): AccessTokenClaims {
  try {
    const [, payload = ''] = accessToken.split('.')
    return { ...JSON.parse(textOfBase64url(payload)) }
  } catch {
    // Judging a token is the server's business: it will refuse this one, and a refresh follows.
    return {} as AccessTokenClaims
  }
}

/** Whether an answer holds all the tokens that its transport delivers to script. */
export function areComplete(
  tokens: Tokens | null | undefined,
  usesCookie: boolean,
): tokens is Tokens {
  const isToken = (value: unknown) => typeof value === 'string' && value !== ''
  return isToken(tokens?.access_token) && (usesCookie || isToken(tokens?.refresh_token))
}

/**
 * Whether the access token is good to send for more than `marginMs`. A clock that jumps back ages
 * a token as one that jumps ahead does: one refresh settles both.
 */
export function isUsable(session: Stored, marginMs = REFRESH_MARGIN_MS): boolean {
  const { access_token, stale, expires_in = 0, receivedAt = 0 } = session
  if (!access_token || stale) return false
  const lifeMs = expires_in * 1000
  const ageMs = Math.abs(Date.now() - receivedAt)
  return lifeMs - ageMs > Math.min(marginMs, lifeMs / 2)
}

export function toSession(stored: Stored | undefined): Session | null {
  if (!stored?.claims) return null
  const { id, key, receivedAt, stale, ...session } = stored
  return session as Session
}
