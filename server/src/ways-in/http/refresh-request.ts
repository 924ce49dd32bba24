import { refresh } from '../../features/sessions/refresh.ts'
import type { SignInPolicy } from '../../features/sign-in/policy.ts'
import type { RefreshClaims } from '../../platform/tokens/refresh-tokens.ts'
import type { Exchange } from './exchange.ts'
import { limitSession } from './guards.ts'

/** A refresh as every API makes it: with the request's key, and under the session's rate limit. */
export async function answerRefresh(
  exchange: Exchange,
  claims: RefreshClaims,
  headers: { 'idempotency-key'?: string },
  policy: SignInPolicy,
) {
  const countRequest = () => limitSession(exchange, claims.sid)
  const isAbandoned = () => exchange.request.signal.aborted
  const request = { claims, countRequest, isAbandoned, idempotencyKey: headers['idempotency-key'] }
  return (await refresh(exchange.services, exchange.client, request, policy)).tokens
}
