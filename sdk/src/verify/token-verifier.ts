import { errors, jwtVerify } from 'jose'
import { unexpected } from '../errors.ts'
import type { AccessTokenClaims, AuthClientOptions, Schemas } from '../types.ts'
import { absoluteUrl } from '../urls.ts'
import { ask } from './ask.ts'
import { createKeyCache, KeysUnavailable } from './key-cache.ts'
import { judgeStepUp, type StepUp } from './step-up.ts'
import { refused, unavailable, type Verdict, type VerifyError } from './verdict.ts'

const DEFAULT_TIMEOUT_MS = 5000

export interface TokenVerifierOptions extends Pick<AuthClientOptions, 'fetch'>, StepUp {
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
   * `maxAgeSeconds` and `secondFactor` replace the verifier's own for this call.
   */
  verify(
    token: string | null | undefined,
    options?: StepUp & { online?: boolean },
  ): Promise<Verdict>
}

/** Make one for the life of the process: it holds the cache of Keyturn's public keys. */
export function createTokenVerifier(options: TokenVerifierOptions): TokenVerifier {
  if (typeof options?.baseUrl !== 'string') {
    throw new TypeError('createTokenVerifier needs a baseUrl.')
  }
  const { baseUrl, fetch, audience = 'keyturn', timeoutMs = DEFAULT_TIMEOUT_MS } = options
  const issuer = options.issuer ?? baseUrl
  const line = { fetch, timeoutMs }
  const findKey = createKeyCache(
    () => ask(line, `${absoluteUrl(baseUrl)}/.well-known/jwks.json`),
    timeoutMs || DEFAULT_TIMEOUT_MS,
  )

  async function verifyOffline(token: string): Promise<Verdict> {
    try {
      const { payload } = await jwtVerify<AccessTokenClaims>(token, findKey, {
        algorithms: ['ES256'],
        typ: 'at+jwt',
        issuer: absoluteUrl(issuer),
        audience,
        requiredClaims: ['sub', 'sid', 'exp'],
        clockTolerance: options.clockToleranceSeconds ?? 5,
      })
      return { data: payload }
    } catch (cause) {
      return explain(cause)
    }
  }

  async function confirm(token: string, claims: AccessTokenClaims): Promise<Verdict> {
    const { data, error } = await ask<Schemas['User']>(
      line,
      `${absoluteUrl(baseUrl)}/api/v1/auth/me`,
      {
        authorization: `Bearer ${token}`,
      },
    )
    if (!error)
      return data.id === claims.sub ? { data: claims } : unavailable(unexpected(200).error)
    const isVerdict = error.request_id && [401, 403, 429].includes(error.status)
    if (!isVerdict) return unavailable(error)
    const { code, detail, status, retryAfterSeconds } = error
    return { error: { code, detail, status, retryAfterSeconds } as VerifyError }
  }

  return {
    async verify(given, call = {}) {
      const { maxAgeSeconds = options.maxAgeSeconds, secondFactor = options.secondFactor } = call
      const token = typeof given === 'string' && given.trim().replace(/^bearer( +|$)/i, '')
      if (!token) return refused('NOT_AUTHENTICATED', 'No token was sent.')
      const offline = await verifyOffline(token)
      const verdict = call.online && offline.data ? await confirm(token, offline.data) : offline
      return verdict.data ? judgeStepUp(verdict.data, { maxAgeSeconds, secondFactor }) : verdict
    },
  }
}

/** Only what jose finds wrong with the token refuses it. Any other failure is this side's. */
function explain(cause: unknown): Verdict {
  if (cause instanceof KeysUnavailable) return unavailable(cause.cause)
  if (cause instanceof errors.JWTExpired) return refused('TOKEN_EXPIRED', 'The token has expired.')
  if (cause instanceof errors.JOSEError && !(cause instanceof errors.JWKSInvalid)) {
    return refused('TOKEN_INVALID', `The token is not valid: ${cause.message}`, cause)
  }
  return unavailable({ code: 'UNAVAILABLE', detail: String(cause), status: 0, cause })
}
