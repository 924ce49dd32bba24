import { type AccessTokenClaims, OrganizationRole } from '#openapi/generated/schemas.ts'
import { hasSecondFactor } from '#openapi/runtime/amr.ts'
import { ApiError } from '#openapi/runtime/api-error.ts'
import { limits } from '#openapi/runtime/limits.ts'
import { details } from '#openapi/runtime/messages.ts'
import type { Operation } from '#openapi/runtime/operation.ts'
import {
  beyondServiceKey,
  refuseWriteByReader,
  requireLiveKey,
  SERVICE_KEY_PREFIX,
} from '#openapi/runtime/service-keys.ts'
import type { AdminContext, Context, SignedInContext } from './context.ts'
import { counter, secondsLeft } from './model/counters.ts'
import { findMember, requireRank } from './model/organizations.ts'
import { requireProof } from './model/proofs.ts'
import { isLive } from './model/sessions.ts'
import type { UserRow } from './model/state.ts'
import { factorOf, isAdministrator } from './model/users.ts'
import { audit, findById } from './model/world.ts'

const WINDOW_SECONDS = 60

/** Applies the spec's rate limit, security and role, in the server's order. */
export function guard(operation: Operation, context: Context, organizationId?: string): Context {
  if (operation.rateLimit === 'credentials')
    limitRate(context, 'credentials', context.client.network)
  if (operation.auth !== 'bearer') return context

  if (operation.role === 'admin' && context.bearer?.startsWith(SERVICE_KEY_PREFIX)) {
    return authenticateKey(context, operation)
  }

  const signedIn = authenticate(context)
  const { user, session } = signedIn
  if (operation.rateLimit === 'session') limitRate(context, 'session', session.id)
  const { recentProof } = operation
  if (recentProof === 'always' || (recentProof && factorOf(user))) requireProof(signedIn)
  if (operation.role === 'admin') {
    if (!isAdministrator(user)) refuseAtAdminApi(signedIn, operation.id)
    if (context.settings.adminSecondFactor && !hasSecondFactor(session.amr)) {
      throw new ApiError('FORBIDDEN', { detail: details.adminSecondFactor })
    }
  } else if (operation.role) {
    const role = OrganizationRole.parse(operation.role.split('.')[1])
    requireRank(findMember(context, organizationId?.toLowerCase(), user.id), role)
  }
  return signedIn
}

function authenticateKey(context: Context, operation: Operation): Context {
  const found = context.state.serviceKeys.find(({ key }) => key === context.bearer)
  const key = requireLiveKey(found, ({ isRevoked, expiresAt }) => ({
    isRevoked,
    hasExpired: expiresAt !== null && expiresAt <= context.now,
  }))
  refuseWriteByReader(key, operation)
  return { ...context, actorId: key.id, serviceKeyName: key.name }
}

/** The user whom an admin operation changes. */
export function userToChange(context: AdminContext, id: string): UserRow {
  const user = findById(context.state.users, id)
  if (context.serviceKeyName && isAdministrator(user)) throw beyondServiceKey()
  return user
}

function refuseAtAdminApi(context: SignedInContext, operation: string): never {
  const userId = context.user.id
  if (
    ++counter(context, `refusals ${userId}`, WINDOW_SECONDS * 1000).count <= limits.auditedRefusals
  ) {
    audit(context, 'admin.refused', { userId, detail: { operation } })
  }
  throw new ApiError('FORBIDDEN')
}

export function requireClaims({ claims, now, state }: Context): AccessTokenClaims {
  if (claims === undefined) throw new ApiError('NOT_AUTHENTICATED')
  if (claims === null) throw new ApiError('TOKEN_INVALID')
  if (claims.exp * 1000 <= now || claims.jti < state.accessTokensFrom) {
    throw new ApiError('TOKEN_EXPIRED')
  }
  return claims
}

function authenticate(context: Context): SignedInContext {
  const { sub, sid, ver } = requireClaims(context)
  const user = context.state.users.find(({ id }) => id === sub)
  const session = context.state.sessions.find(({ id }) => id === sid)
  if (user && !user.active) throw new ApiError('ACCOUNT_INACTIVE')
  if (!user || !session || !isLive(context, session) || user.tokenVersion !== ver) {
    throw new ApiError('TOKEN_REVOKED')
  }
  return { ...context, user, session, actorId: user.id }
}

export function limitRate(context: Context, bucket: 'credentials' | 'session', key: string): void {
  const quota = context.settings.rateLimits[bucket]
  if (!quota) return
  const requests = counter(context, `requests ${bucket} ${key}`, WINDOW_SECONDS * 1000)
  const remaining = quota - ++requests.count
  const seconds = secondsLeft(context, requests)
  context.responseHeaders.set('RateLimit-Policy', `"${bucket}";q=${quota};w=${WINDOW_SECONDS}`)
  context.responseHeaders.set('RateLimit', `"${bucket}";r=${Math.max(0, remaining)};t=${seconds}`)
  if (remaining < 0) throw new ApiError('RATE_LIMITED', { retryAfterSeconds: seconds })
}
