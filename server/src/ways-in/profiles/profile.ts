import { refusalHeaders, statusOf } from '#openapi/runtime/api-error.ts'
import { logoutByAccessToken } from '../../features/sessions/logout.ts'
import type { Grant } from '../../features/sign-in/grant.ts'
import { policyOf, type SignInPolicy } from '../../features/sign-in/policy.ts'
import { readRefreshToken } from '../../platform/tokens/refresh-tokens.ts'
import type { Api } from '../http/api.ts'
import type { Exchange } from '../http/exchange.ts'
import { requireBearerToken } from '../http/guards.ts'
import { answerRefresh } from '../http/refresh-request.ts'

interface Definition extends Omit<Api, 'documentPath' | 'renderError'> {
  /** The profile's error body. A string goes out as text. */
  toRefusal(code: string, message: string): unknown
}

/** An API whose errors have the statuses and wording of its document. */
export function defineProfile({ toRefusal, ...api }: Definition): Api {
  return {
    ...api,
    documentPath: `/openapi/${api.name}.json`,
    renderError(error, _, operation) {
      const { code = error.code, message = error.message } = operation?.wording?.[error.code] ?? {}
      const status = statusOf(error, operation)
      const body = toRefusal(code, message)
      const type = typeof body === 'string' ? 'text/plain; charset=utf-8' : 'application/json'
      return { status, headers: { ...refusalHeaders(error, status), 'Content-Type': type }, body }
    },
  }
}

export type PolicyOf = (exchange: Exchange) => SignInPolicy

export const policyFor =
  (profile: string): PolicyOf =>
  ({ services }) =>
    policyOf(services.config, profile)

export async function refreshTokens(
  exchange: Exchange,
  token: string,
  headers: { 'idempotency-key'?: string },
  policyOfProfile: PolicyOf,
) {
  const claims = readRefreshToken(exchange.services.secrets, token)
  return answerRefresh(exchange, claims, headers, policyOfProfile(exchange))
}

export const logoutBearer = (exchange: Exchange) =>
  logoutByAccessToken(exchange.services, exchange.client, requireBearerToken(exchange))

export const toCamelTokens = ({ access_token, refresh_token }: Grant['tokens']) => ({
  accessToken: access_token,
  refreshToken: refresh_token,
})
