import { createHmac, type KeyObject, timingSafeEqual } from 'node:crypto'
import { ApiError } from '#openapi/runtime/api-error.ts'
import { encodePart } from './jwt.ts'
import type { Secrets } from './secrets.ts'

// An HS256 JWT, made with node:crypto. jose's WebCrypto sends each HMAC to the thread pool, and
// two such trips would be a fifth of a refresh. The header is compared whole, never interpreted.

export interface RefreshClaims {
  /** The session. */
  sid: string
  /** How many rotations came before this token. */
  gen: number
  /** Random for each session. The database has only its hash. */
  sec: string
  iat: number
  exp: number
}

const headerOf = (kid: string) => encodePart({ alg: 'HS256', typ: 'rt+jwt', kid })

function toToken(
  { id, refreshKey }: { id: string; refreshKey: KeyObject },
  payload: string,
): string {
  const signed = `${headerOf(id)}.${payload}`
  return `${signed}.${createHmac('sha256', refreshKey).update(signed).digest('base64url')}`
}

/** The same claims always give the same token, so a successor can be handed out twice. */
export function signRefreshToken({ current }: Secrets, claims: RefreshClaims): string {
  return toToken(current, encodePart(claims))
}

/**
 * Checks the signature but not `exp`. The session decides about expiry, because a token whose
 * rotation was never answered must still get its successor after its own time has run out.
 */
export function readRefreshToken(secrets: Secrets, token: string): RefreshClaims {
  const claims = tryRefreshToken(secrets, token)
  if (!claims) throw new ApiError('TOKEN_INVALID')
  return claims
}

export function tryRefreshToken({ accepted }: Secrets, token: string): RefreshClaims | undefined {
  const [header, payload = ''] = token.split('.')
  const keys = accepted.find(({ id }) => headerOf(id) === header)
  if (!keys) return undefined
  const [given, expected] = [Buffer.from(token), Buffer.from(toToken(keys, payload))]
  const isOurs = expected.length === given.length && timingSafeEqual(expected, given)
  return isOurs ? JSON.parse(Buffer.from(payload, 'base64url').toString()) : undefined
}
