import { and, eq, sql } from 'drizzle-orm'
import type { Tokens } from '#openapi/generated/schemas.ts'
import type { Tx } from '../../platform/db/database.ts'
import { later, newId } from '../../platform/db/queries.ts'
import { memberships, sessions } from '../../platform/db/schema.ts'
import type { Services } from '../../platform/services.ts'
import { randomToken, sha256 } from '../../platform/tokens/random.ts'
import { signRefreshToken } from '../../platform/tokens/refresh-tokens.ts'
import type { Client } from '../../records/caller.ts'
import { rememberNetworks } from '../../records/lockout.ts'
import { endSessionsWhere } from '../../records/sessions.ts'
import { readSessions, type SignedIn } from '../../records/signed-in.ts'
import type { SignInPolicy } from './policy.ts'

/** A session, and the random value that only its refresh tokens hold. */
export type OpenSession = SignedIn & { secret: string }

/** A session with a pair of tokens for it. */
export type Grant = SignedIn & { tokens: Required<Tokens> }

interface Arrival {
  userId: string
  client: Client
  policy: SignInPolicy
}

/** Begins a session for each, in the user's oldest organization. The users' rows must be locked. */
export async function startSessions(
  services: Services,
  tx: Tx,
  arrivals: Arrival[],
): Promise<OpenSession[]> {
  const now = services.now()
  for (const { userId, policy } of arrivals.filter(({ policy }) => policy.exclusive)) {
    await endSessionsWhere(
      tx,
      now,
      and(eq(sessions.userId, userId), eq(sessions.profile, policy.profile)),
    )
  }

  const fresh = arrivals.map((arrival) => ({ ...arrival, id: newId(), secret: randomToken() }))
  await tx.insert(sessions).values(
    fresh.map(({ id, userId, client, policy, secret }) => ({
      id,
      userId,
      organizationId: sql`(select min(${memberships.organizationId}) from ${memberships}
        where ${memberships.userId} = ${userId})`,
      profile: policy.profile,
      secretHash: sha256(secret),
      userAgent: client.userAgent,
      ipAddress: client.ip,
      createdAt: now,
      rotatedAt: now,
      expiresAt: later(now, services.config.refreshTtlSeconds * 1000),
    })),
  )
  await rememberNetworks(tx, now, arrivals)

  const stored = await readSessions(
    tx,
    fresh.map(({ id }) => id),
  )
  return fresh.map(({ id, secret }) => ({ ...(stored.get(id) as SignedIn), secret }))
}

export const startSession = async (services: Services, tx: Tx, arrival: Arrival) =>
  (await startSessions(services, tx, [arrival]))[0] as OpenSession

/** A new access token, and the refresh token of the session's current generation. */
export async function grantTokens(
  { accessTokens, secrets }: Services,
  { secret, ...signedIn }: OpenSession,
  { accessTtlSeconds }: SignInPolicy,
): Promise<Grant> {
  const { user, session, roles, organization } = signedIn
  const claims = {
    sub: user.id,
    sid: session.id,
    ver: user.tokenVersion,
    roles: roles.map(({ name }) => name),
    org: organization && { id: organization.id, role: organization.role },
  }
  const access_token = await accessTokens.sign(claims, accessTtlSeconds)
  const refresh_token = signRefreshToken(secrets, {
    sid: session.id,
    gen: session.generation,
    sec: secret,
    iat: Math.floor(session.rotatedAt.getTime() / 1000),
    exp: Math.floor(session.expiresAt.getTime() / 1000),
  })
  const tokens = { access_token, refresh_token, expires_in: accessTtlSeconds }
  return { ...signedIn, tokens: { ...tokens, token_type: 'bearer' } }
}
