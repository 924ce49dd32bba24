import { Id } from '#openapi/generated/schemas.ts'
import { ApiError } from '#openapi/runtime/api-error.ts'
import type { Operation } from '#openapi/runtime/operation.ts'
import { refuseWriteByReader, SERVICE_KEY_PREFIX } from '#openapi/runtime/service-keys.ts'
import { auditRefusal } from '../../features/admin/refusals.ts'
import type { Window } from '../../platform/limits/counters.ts'
import { WINDOW_MS } from '../../platform/limits/rate-limiter.ts'
import { authenticate, authorize } from '../../records/authority.ts'
import { isAdministrator } from '../../records/roles.ts'
import { authenticateKey } from '../../records/service-keys.ts'
import type { Exchange } from './exchange.ts'

/** Applies the rate limit, security and role that the spec gives an operation, before its body is read. */
export async function guard(
  exchange: Exchange,
  operation: Operation,
  organizationId?: string,
): Promise<void> {
  const { services, client } = exchange
  const { id, rateLimit, auth, role, recentProof } = operation
  if (rateLimit === 'credentials' && services.config.rateLimit) {
    const window = await services.rateLimiter.hitNetwork(client.network)
    enforce(exchange, 'credentials', services.config.rateLimit, window)
  }
  if (auth !== 'bearer') return

  const token = requireBearerToken(exchange)
  if (role === 'admin' && token.startsWith(SERVICE_KEY_PREFIX)) {
    const serviceKey = await authenticateKey(services.db, services.now(), token)
    refuseWriteByReader(serviceKey, operation)
    exchange.admin = { ...client, serviceKey }
    return
  }

  const demand =
    role === 'admin'
      ? { role, recentProof }
      : { role, recentProof, organizationId: role && Id.safeParse(organizationId).data }
  const caller = await authenticate(services, client, token, demand)
  if (rateLimit === 'session') limitSession(exchange, caller.session.id)
  if (role === 'admin' && !isAdministrator(caller)) await auditRefusal(services, caller, id)
  if (recentProof) caller.proof = exchange.request.headers.get('keyturn-proof') ?? undefined
  exchange.caller = role || recentProof ? await authorize(services, services.db, caller) : caller
  if (role === 'admin') exchange.admin = exchange.caller
}

/** A refresh handler calls this itself, once it has verified which session the token names. */
export function limitSession(exchange: Exchange, sessionId: string): void {
  const { config, rateLimiter } = exchange.services
  if (config.sessionRateLimit) {
    enforce(exchange, 'session', config.sessionRateLimit, rateLimiter.hitInProcess(sessionId))
  }
}

export function bearerTokenOf({ request }: Exchange): string | undefined {
  return /^Bearer +(\S+)$/i.exec(request.headers.get('authorization') ?? '')?.[1]
}

export function requireBearerToken(exchange: Exchange): string {
  const token = bearerTokenOf(exchange)
  if (!token) throw new ApiError('NOT_AUTHENTICATED')
  return token
}

function enforce(
  { services, headers }: Exchange,
  bucket: string,
  quota: number,
  { hits, endsAtMs }: Window,
): void {
  const seconds = Math.max(1, Math.ceil((endsAtMs - services.now().getTime()) / 1000))
  headers['RateLimit-Policy'] = `"${bucket}";q=${quota};w=${WINDOW_MS / 1000}`
  headers.RateLimit = `"${bucket}";r=${Math.max(0, quota - hits)};t=${seconds}`
  if (hits > quota) throw new ApiError('RATE_LIMITED', { retryAfterSeconds: seconds })
}
