import type { Services } from '../../platform/services.ts'
import type { RefreshClaims } from '../../platform/tokens/refresh-tokens.ts'
import type { Client } from '../../records/caller.ts'
import { endSession } from '../../records/sessions.ts'
import { loadRefreshSession } from './refresh.ts'

// Both resolve to false if the session had already ended.

/** A spent or expired refresh token will do: whoever holds one may end its session. */
export async function logoutByRefreshToken(
  services: Services,
  client: Client,
  claims: RefreshClaims,
) {
  const signedIn = await loadRefreshSession(services, claims)
  return signedIn ? endSession(services, client, signedIn.session) : false
}

export async function logoutByAccessToken(services: Services, client: Client, token: string) {
  const { sid, sub } = await services.accessTokens.verify(token)
  return endSession(services, client, { id: sid, userId: sub })
}
