import { errors, jwtVerify } from 'jose'
import { createAuthClient } from '../client.ts'
import { errorOfException, errorOfResponse, unexpected } from '../errors.ts'
import type { AccessTokenClaims, AuthClientOptions } from '../types.ts'
import { absoluteUrl } from '../urls.ts'
import { createKeyCache, KeysUnavailable } from './key-cache.ts'
import { refused, unavailable, type Verdict, type VerifyError } from './verdict.ts'

export interface TokenVerifierOptions extends Pick<AuthClientOptions, 'fetch'> {
  /** Where this server reaches Keyturn. */
  baseUrl: string
  /** Keyturn's `KEYTURN_PUBLIC_URL`, if that is not `baseUrl`. */
  issuer?: string
  /** Keyturn's `KEYTURN_AUDIENCE`. Default "keyturn". */
  audience?: string
  /** How long after its expiry a token is still accepted, for clocks that differ. Default 5. */
  clockToleranceSeconds?: number
  /** The limit for a request to Keyturn. Default 5,000. */
  timeoutMs?: number
}

export interface TokenVerifier {
  /**
   * Checks an access token, or the value of an Authorization header, and never throws. With
   * `online` it also asks Keyturn whether the session still stands, at one request a call.
   */
  verify(token: string | null | undefined, options?: { online?: boolean }): Promise<Verdict>
}

/** Make one for the life of the process: it holds the cache of Keyturn's public keys. */
export function createTokenVerifier(options: TokenVerifierOptions): TokenVerifier {
  if (typeof options?.baseUrl !== 'string') {
    throw new TypeError('createTokenVerifier needs a baseUrl.')
  }
  const { baseUrl, fetch, audience = 'keyturn', timeoutMs = 5000 } = options
  const keyturn = createAuthClient({ baseUrl, fetch, timeoutMs, retry: false })
  const findKey = createKeyCache(() => keyturn.getJwks())
  const rules = {
    algorithms: ['ES256'],
    typ: 'at+jwt',
    issuer: absoluteUrl(options.issuer ?? baseUrl).replace(/\/+$/, ''),
    audience,
    requiredClaims: ['sub', 'sid', 'exp'],
    clockTolerance: options.clockToleranceSeconds ?? 5,
  }

  async function verifyOffline(token: string): Promise<Verdict> {
    try {
      return { data: (await jwtVerify<AccessTokenClaims>(token, findKey, rules)).payload }
    } catch (cause) {
      if (cause instanceof KeysUnavailable) return unavailable(cause.cause)
      if (cause instanceof errors.JWTExpired)
        return refused('TOKEN_EXPIRED', 'The token has expired.')
      return refused('TOKEN_INVALID', `The token is not valid: ${(cause as Error).message}`, cause)
    }
  }

  async function confirm(token: string, claims: AccessTokenClaims): Promise<Verdict> {
    try {
      const headers = { authorization: `Bearer ${token}` }
      const { data, error, response } = await keyturn.api.GET('/api/v1/auth/me', { headers })
      if (data?.id === claims.sub) return { data: claims }
      if (response.ok) return unavailable(unexpected(response.status).error)
      const failure = errorOfResponse(response, error)
      const isVerdict = failure.request_id && [401, 403, 429].includes(failure.status)
      if (!isVerdict) return unavailable(failure)
      const { code, detail, status, retryAfterSeconds } = failure
      return { error: { code, detail, status, retryAfterSeconds } as VerifyError }
    } catch (cause) {
      return unavailable(errorOfException(cause))
    }
  }

  return {
    async verify(given, { online } = {}) {
      const token = typeof given === 'string' && given.trim().replace(/^bearer( +|$)/i, '')
      if (!token) return refused('NOT_AUTHENTICATED', 'No token was sent.')
      const verdict = await verifyOffline(token)
      return online && verdict.data ? confirm(token, verdict.data) : verdict
    },
  }
}
