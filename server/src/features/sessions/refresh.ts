import { ApiError } from '#openapi/runtime/api-error.ts'
import { limits } from '#openapi/runtime/limits.ts'
import { later } from '../../platform/db/queries.ts'
import type { Services } from '../../platform/services.ts'
import { sha256 } from '../../platform/tokens/random.ts'
import type { RefreshClaims } from '../../platform/tokens/refresh-tokens.ts'
import type { Client } from '../../records/caller.ts'
import { endOf } from '../../records/sessions.ts'
import type { SessionRow, SignedIn } from '../../records/signed-in.ts'
import { refusalOf } from '../sign-in/gate.ts'
import { type Grant, grantTokens } from '../sign-in/grant.ts'
import { policyOf, type SignInPolicy, stricterOf } from '../sign-in/policy.ts'
import { judge, type Use } from './judge.ts'
import { closeSession, loadRefreshSession } from './logout.ts'
import { withRepeat, withRotation } from './rotations.ts'
import { saveRotation } from './save-rotation.ts'

export interface RefreshRequest {
  claims: RefreshClaims
  idempotencyKey?: string
  /** Throws past the rate limit. Reuse is judged without it, or a thief could hide behind a 429. */
  countRequest(): void
  /** Whether the client has hung up. */
  isAbandoned(): boolean
}

/** Spends a refresh token for its successor. */
export async function refresh(
  services: Services,
  client: Client,
  { claims, idempotencyKey, countRequest, isAbandoned }: RefreshRequest,
  routePolicy: SignInPolicy,
): Promise<Grant> {
  const { config, now } = services
  const keyHash = idempotencyKey ? sha256(idempotencyKey) : ''

  // Many requests can find a token current. The conditional update lets one through, and the rest
  // go round again, as uses of a token that is now spent.
  for (let round = 1, wasRepeat = false; ; round++) {
    const signedIn = requireOpen(services, await loadRefreshSession(services, claims))
    const { user, session } = signedIn
    const use = { generation: claims.gen, keyHash, usedAtMs: now().getTime() }

    const verdict = judge(use, session, config.refreshGraceSeconds * 1000)
    if (verdict === 'superseded') throw new ApiError('REFRESH_SUPERSEDED')
    if (verdict === 'reused') throw await endForReuse(services, client, signedIn)

    if (round === 1) countRequest()
    const policy = stricterOf(policyOf(config, session.profile), routePolicy)
    const refusal = refusalOf(user, policy)
    if (refusal) throw refusal

    const next =
      verdict === 'repeated'
        ? { ...session, rotations: withRepeat(session.rotations, use.usedAtMs) }
        : rotated(session, use, config.refreshTtlSeconds)
    const change = { ...next, seen: session.generation, ip: client.ip }
    const isSaved = await saveRotation(services, user, change, {
      hasKey: keyHash !== '',
      isAbandoned,
    })
    // Two repeats in one millisecond leave the row as it is. A second look tells that from its end.
    if (isSaved || (wasRepeat && verdict === 'repeated')) {
      return grantTokens(services, { ...signedIn, session: next, secret: claims.sec }, policy)
    }
    wasRepeat = verdict === 'repeated'
  }
}

function requireOpen({ config, now }: Services, signedIn: SignedIn | undefined): SignedIn {
  if (!signedIn?.user.isActive || signedIn.session.revokedAt) throw new ApiError('TOKEN_REVOKED')
  // The answer is the same whether or not the sweep has deleted the row yet.
  const isForgotten = later(signedIn.session.expiresAt, limits.expiredSessionKeptMs) < now()
  if (isForgotten) throw new ApiError('TOKEN_REVOKED')
  if (endOf(config, signedIn.session) <= now()) throw new ApiError('TOKEN_EXPIRED')
  return signedIn
}

async function endForReuse(
  services: Services,
  client: Client,
  signedIn: SignedIn,
): Promise<ApiError> {
  const ended = await closeSession(services, client, signedIn, 'session.reuse_detected')
  if (ended) services.metrics?.tokenReuses.inc()
  return new ApiError('TOKEN_REVOKED')
}

function rotated(session: SessionRow, use: Use, ttlSeconds: number): SessionRow {
  // A row from a backup has missed rotations, so the ones that it remembers no longer line up.
  const earlier = use.generation === session.generation ? session.rotations : ''
  const rotatedAt = new Date(use.usedAtMs)
  return {
    ...session,
    generation: use.generation + 1,
    rotations: withRotation(earlier, use),
    rotatedAt,
    expiresAt: later(rotatedAt, ttlSeconds * 1000),
  }
}
