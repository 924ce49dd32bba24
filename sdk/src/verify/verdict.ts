import type { OperationTypes } from '../generated/operation-types.ts'
import type { AccessTokenClaims, AuthError } from '../types.ts'

/** Keyturn's own codes, so that a resource server can answer as Keyturn would. */
export interface VerifyError {
  /** UNAVAILABLE and RATE_LIMITED say nothing about the token. Every other code refuses it. */
  code:
    | Exclude<OperationTypes['getMe']['code'], 'INTERNAL_ERROR'>
    | 'REAUTHENTICATION_REQUIRED'
    | 'SECOND_FACTOR_REQUIRED'
  detail: string
  /** The status to answer with: 401, 403 for ACCOUNT_INACTIVE and a step-up, 429 or 503. */
  status: 401 | 403 | 429 | 503
  retryAfterSeconds?: number
  /** For your log. */
  cause?: unknown
}

export type Verdict =
  { data: AccessTokenClaims; error?: undefined } | { data?: undefined; error: VerifyError }

export const refused = (code: VerifyError['code'], detail: string, cause?: unknown): Verdict => ({
  error: { code, detail, status: 401, cause },
})

export const unavailable = (cause: AuthError): Verdict => ({
  error: {
    code: 'UNAVAILABLE',
    detail: `Keyturn could not be asked about the token: ${cause.detail}`,
    status: 503,
    retryAfterSeconds: cause.retryAfterSeconds,
    cause,
  },
})
