import { and, eq, isNull } from 'drizzle-orm'
import { ApiError } from '#openapi/runtime/api-error.ts'
import { limits } from '#openapi/runtime/limits.ts'
import { changedAny, later, param, statement } from '../../platform/db/queries.ts'
import { sessions } from '../../platform/db/schema.ts'
import type { Services } from '../../platform/services.ts'
import { sha256 } from '../../platform/tokens/random.ts'
import type { RefreshClaims } from '../../platform/tokens/refresh-tokens.ts'
import type { Client } from '../../records/caller.ts'
import { formatRotations, parseRotations } from '../../records/rotations.ts'
import { endSession } from '../../records/sessions.ts'
import { loadSession, type SessionRow, type SignedIn } from '../../records/signed-in.ts'
import type { SignInPolicy } from '../sign-in/policy.ts'
import { type Grant, grantTokens } from '../sign-in/start.ts'

export interface RefreshRequest {
  claims: RefreshClaims
  idempotencyKey?: string
  /** Throws past the rate limit. Reuse is judged without it, or a thief could hide behind a 429. */
  admit(): void
}

/** Spends a refresh token for its successor. docs/architecture.md gives the reason for each rule. */
export async function refresh(
  services: Services,
  client: Client,
  request: RefreshRequest,
  policy: SignInPolicy,
): Promise<Grant> {
  const { claims, idempotencyKey, admit } = request
  const signedIn = await loadRefreshSession(services, claims)
  const now = services.now()
  if (!signedIn?.user.isActive || signedIn.session.revokedAt) throw new ApiError('TOKEN_REVOKED')
  if (signedIn.session.expiresAt <= now) throw new ApiError('TOKEN_EXPIRED')

  const { session } = signedIn
  const grant = (session: SessionRow) =>
    grantTokens(services, { ...signedIn, session, secret: claims.sec }, policy)
  const save = (next: SessionRow) =>
    changedAny(
      saveRotation(services.db).execute({ ...next, seen: session.generation, ip: client.ip }),
    )
  const thisUse = { keyHash: idempotencyKey ? sha256(idempotencyKey) : '', usedAtMs: now.getTime() }
  const rotations = parseRotations(session.rotations)
  const age = session.generation - claims.gen

  // A token is ahead of its row only when the database was restored from a backup.
  if (age <= 0) {
    admit()
    const rotated = {
      ...session,
      generation: claims.gen + 1,
      rotations: formatRotations([thisUse, ...(age === 0 ? rotations : [])]),
      rotatedAt: now,
      expiresAt: later(now, services.config.refreshTtlSeconds * 1000),
    }
    // Many requests can get this far. The conditional update lets one through, and the rest are
    // judged again, as uses of a token that is now spent.
    return (await save(rotated))
      ? grant(rotated)
      : refresh(services, client, { ...request, admit() {} }, policy)
  }

  const spent = rotations[age - 1]
  const sameKey = thisUse.keyHash !== '' && thisUse.keyHash === spent?.keyHash
  const graceMs = services.config.refreshGraceSeconds * 1000
  const inGrace = graceMs > 0 && now < later(session.rotatedAt, graceMs)
  if (spent && age === 1 && (sameKey || inGrace)) {
    admit()
    spent.usedAtMs = thisUse.usedAtMs
    await save({ ...session, rotations: formatRotations(rotations) })
    return grant(session)
  }
  if (spent && sameKey && thisUse.usedAtMs - spent.usedAtMs <= limits.lateDuplicateMs) {
    throw new ApiError('REFRESH_SUPERSEDED')
  }

  const ended = await endSession(services, client, session, 'session.reuse_detected')
  if (ended) services.metrics?.tokenReuses.inc()
  throw new ApiError('TOKEN_REVOKED')
}

/** The session of a refresh token, spent or not. Undefined once the session has been deleted. */
export async function loadRefreshSession(
  { db }: Services,
  { sid, sec }: RefreshClaims,
): Promise<SignedIn | undefined> {
  const signedIn = await loadSession(db, sid)
  if (signedIn && signedIn.session.secretHash !== sha256(sec)) throw new ApiError('TOKEN_INVALID')
  return signedIn
}

const saveRotation = statement((db) =>
  db
    .update(sessions)
    .set({
      generation: param('generation'),
      rotations: param('rotations'),
      ipAddress: param('ip'),
      rotatedAt: param('rotatedAt'),
      expiresAt: param('expiresAt'),
    })
    .where(
      and(
        eq(sessions.id, param('id')),
        eq(sessions.generation, param('seen')),
        isNull(sessions.revokedAt),
      ),
    )
    .prepare(),
)
