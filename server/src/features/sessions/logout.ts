import { ApiError } from '#openapi/runtime/api-error.ts'
import type { Tx } from '../../platform/db/database.ts'
import type { Services } from '../../platform/services.ts'
import { sha256 } from '../../platform/tokens/random.ts'
import type { RefreshClaims } from '../../platform/tokens/refresh-tokens.ts'
import type { Client } from '../../records/caller.ts'
import { endSession, type SessionEnd } from '../../records/sessions.ts'
import { loadSession, type SignedIn } from '../../records/signed-in.ts'
import { forAccount } from '../../records/turns.ts'
import { lockUserRow } from '../../records/users.ts'

/** A spent or expired refresh token will do: whoever holds one may end its session. */
export async function logoutByRefreshToken(
  services: Services,
  client: Client,
  claims: RefreshClaims,
) {
  const signedIn = await loadRefreshSession(services, claims)
  const wasOpen = await closeSession(services, client, signedIn, 'session.ended')
  return { wasOpen, wasSpent: claims.gen < (signedIn?.session.generation ?? 0) }
}

export async function logoutByAccessToken(services: Services, client: Client, token: string) {
  const { sid } = await services.accessTokens.verify(token)
  await closeSession(services, client, await loadSession(services.db, sid), 'session.ended')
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

/** Resolves to false if the session had already ended. That costs no write, since logout has no limit. */
export async function closeSession(
  services: Services,
  client: Client,
  signedIn: SignedIn | undefined,
  event: SessionEnd,
): Promise<boolean> {
  if (!signedIn || signedIn.session.revokedAt) return false
  const { user, session } = signedIn
  async function lockAndEnd(tx: Tx): Promise<boolean> {
    await lockUserRow(tx, user.id)
    return endSession(tx, client, services.now(), session, event)
  }
  return forAccount(services, user, lockAndEnd, 'end')
}
