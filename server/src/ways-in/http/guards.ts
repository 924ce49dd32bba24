import { Id, OrganizationRole } from '#openapi/generated/schemas.ts'
import { ApiError } from '#openapi/runtime/api-error.ts'
import { ADMIN_ROLE } from '#openapi/runtime/limits.ts'
import type { Operation } from '#openapi/runtime/operation.ts'
import type { Window } from '../../platform/limits/counters.ts'
import { WINDOW_MS } from '../../platform/limits/rate-limiter.ts'
import { authenticate } from '../../records/caller.ts'
import { requireMembership } from '../../records/memberships.ts'
import type { Exchange } from './exchange.ts'

/** Applies the rate limit, security and role that the spec gives an operation, before its body is read. */
export async function guard(
  exchange: Exchange,
  { rateLimit, auth, role }: Operation,
  organizationId?: string,
): Promise<void> {
  const { services, client } = exchange
  if (rateLimit === 'credentials' && services.config.rateLimit) {
    const window = await services.rateLimiter.hitNetwork(client.network)
    enforce(exchange, 'credentials', services.config.rateLimit, window)
  }
  if (auth !== 'bearer') return

  const caller = await authenticate(services, client, requireBearerToken(exchange))
  exchange.caller = caller
  if (rateLimit === 'session') limitSession(exchange, caller.session.id)

  if (role === 'admin') {
    if (!caller.roles.some(({ id }) => id === ADMIN_ROLE.id)) throw new ApiError('FORBIDDEN')
  } else if (role) {
    const needed = OrganizationRole.parse(role.split('.')[1])
    await requireMembership(services.db, caller, Id.safeParse(organizationId).data ?? '', needed)
  }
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
