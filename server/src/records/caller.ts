import { ApiError } from '#openapi/runtime/api-error.ts'
import type { Services } from '../platform/services.ts'
import { loadSession, type SignedIn } from './signed-in.ts'

/** Where a request comes from. */
export interface Client {
  ip: string | null
  /** What limits count by: the address, or for IPv6 its /64. */
  network: string
  userAgent: string | null
}

export type Caller = Client & SignedIn

/** Reads the session and its user afresh, so that a revocation holds at once on every instance. */
export async function authenticate(
  services: Services,
  client: Client,
  token: string,
): Promise<Caller> {
  const { sid, ver } = await services.accessTokens.verify(token)
  const signedIn = await loadSession(services.db, sid)
  if (!signedIn) throw new ApiError('TOKEN_REVOKED')

  const { user, session } = signedIn
  if (!user.isActive) throw new ApiError('ACCOUNT_INACTIVE')
  if (session.revokedAt || session.expiresAt <= services.now() || user.tokenVersion !== ver) {
    throw new ApiError('TOKEN_REVOKED')
  }
  return Object.assign({}, client, signedIn)
}
