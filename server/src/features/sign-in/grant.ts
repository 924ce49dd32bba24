import type { Tokens } from '#openapi/generated/schemas.ts'
import { chooseClaims } from '#openapi/runtime/claims.ts'
import { displayName } from '#openapi/runtime/input.ts'
import type { Services } from '../../platform/services.ts'
import { signRefreshToken } from '../../platform/tokens/refresh-tokens.ts'
import { amrOfSession } from '../../records/sessions.ts'
import type { SignedIn } from '../../records/signed-in.ts'
import type { SignInPolicy } from './policy.ts'

/** A session, and the random value that only its refresh tokens hold. */
export type OpenSession = SignedIn & { secret: string }

/** A session with a pair of tokens for it. */
export type Grant = SignedIn & { tokens: Required<Tokens> }

const inSeconds = (time: Date) => Math.floor(time.getTime() / 1000)

/** A new access token, and the refresh token of the session's current generation. */
export function grantTokens(
  { accessTokens, secrets, config, now }: Services,
  { secret, ...signedIn }: OpenSession,
  policy: SignInPolicy,
): Grant {
  const { user, session, roles, organization } = signedIn
  // Offline verifiers see only the token, so it must not outlive a limit on the session's age.
  const secondsLeft = config.sessionMaxAgeSeconds
    ? Math.max(1, inSeconds(session.createdAt) + config.sessionMaxAgeSeconds - inSeconds(now()))
    : Number.POSITIVE_INFINITY
  const expires_in = Math.min(policy.accessTtlSeconds, secondsLeft)

  const claims = {
    sub: user.id,
    sid: session.id,
    ver: user.tokenVersion,
    gen: session.generation,
    ...(session.authTime && { auth_time: inSeconds(session.authTime), amr: amrOfSession(session) }),
    roles: roles.map(({ name }) => name),
    org: organization && { id: organization.id, role: organization.role },
    email_verified: user.emailVerified,
  }
  const values = {
    numeric_id: user.numericId,
    external_id: user.externalId,
    email: user.email,
    name: displayName(user),
    app_metadata: user.appMetadata ?? {},
  }
  Object.assign(claims, chooseClaims(config.tokenClaims, values, claims))
  const access_token = accessTokens.sign(claims, expires_in)
  const refresh_token = signRefreshToken(secrets, {
    sid: session.id,
    gen: session.generation,
    sec: secret,
    iat: inSeconds(session.rotatedAt),
    exp: inSeconds(session.expiresAt),
  })
  return { ...signedIn, tokens: { access_token, refresh_token, expires_in, token_type: 'bearer' } }
}
