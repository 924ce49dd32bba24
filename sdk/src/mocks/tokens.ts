import type { Tokens } from '#openapi/generated/schemas.ts'
import { chooseClaims } from '#openapi/runtime/claims.ts'
import { CLIENT_ID } from '#openapi/runtime/issuer.ts'
import type { Context } from './context.ts'
import { accessTtlOf } from './model/sessions.ts'
import type { SessionRow } from './model/state.ts'
import { toUser } from './model/users.ts'
import { findById, newId, type World } from './model/world.ts'
import type { Signer } from './signer.ts'

export const REFRESH_COOKIE = 'keyturn_refresh'

export interface TransportInput {
  'keyturn-transport'?: 'bearer' | 'cookie'
}

export const usesCookie = (input: TransportInput) => input['keyturn-transport'] === 'cookie'

export async function issueTokens(world: World, signer: Signer, session: SessionRow) {
  const accessTtlSeconds = accessTtlOf(world, session)
  const row = findById(world.state.users, session.userId)
  const user = toUser(world, row, session)
  const refresh_token = session.refreshTokens.at(-1) ?? ''
  const iat = Math.floor(world.now / 1000)
  const claims = {
    sub: user.id,
    sid: session.id,
    ver: row.tokenVersion,
    gen: session.rotations.length,
    auth_time: Math.floor(session.authTime / 1000),
    amr: session.amr,
    roles: user.roles.map(({ name }) => name),
    org: user.organization && { id: user.organization.id, role: user.organization.role },
    email_verified: user.email_verified,
  }
  const values = {
    numeric_id: row.numericId,
    external_id: row.externalId,
    email: user.email,
    name: user.name,
    app_metadata: row.appMetadata ?? {},
  }
  const access_token = await signer.sign({
    iss: world.settings.baseUrl,
    aud: 'keyturn',
    client_id: CLIENT_ID,
    ...claims,
    ...chooseClaims(world.settings.tokenClaims, values, claims),
    jti: newId(world),
    iat,
    exp: iat + accessTtlSeconds,
  })
  const token_type: Tokens['token_type'] = 'bearer'
  return { user, tokens: { access_token, refresh_token, token_type, expires_in: accessTtlSeconds } }
}

/** The user and the session's tokens, the refresh token going by the transport that was asked for. */
export async function deliverTokens(context: Context, input: TransportInput, session: SessionRow) {
  const { user, tokens } = await issueTokens(context, context.signer, session)
  if (!usesCookie(input)) return { user, tokens }
  const { refresh_token, ...rest } = tokens
  setRefreshCookie(context, refresh_token, Math.ceil((session.expiresAt - context.now) / 1000))
  return { user, tokens: rest }
}

export function setRefreshCookie(context: Context, token: string, maxAgeSeconds: number): void {
  context.state.cookie = token
  const { pathname } = new URL(`${context.settings.baseUrl}/api/v1/auth`)
  context.responseHeaders.set(
    'Set-Cookie',
    `${REFRESH_COOKIE}=${token}; Max-Age=${maxAgeSeconds}; Path=${pathname}; HttpOnly; SameSite=Strict`,
  )
}
