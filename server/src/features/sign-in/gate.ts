import { and, count, eq, isNull, sql } from 'drizzle-orm'
import { type FirstFactor, hasSecondFactor } from '#openapi/runtime/amr.ts'
import { ApiError } from '#openapi/runtime/api-error.ts'
import { caps } from '#openapi/runtime/caps.ts'
import type { Tx } from '../../platform/db/database.ts'
import { later, newId, param, params, plusOne, statement } from '../../platform/db/queries.ts'
import { memberships, sessions, users } from '../../platform/db/schema.ts'
import type { Services } from '../../platform/services.ts'
import { randomToken, sha256 } from '../../platform/tokens/random.ts'
import { audit } from '../../records/audit.ts'
import type { Client } from '../../records/caller.ts'
import { rememberNetwork } from '../../records/known-networks.ts'
import { endSessionsWhere } from '../../records/sessions.ts'
import { readSession } from '../../records/signed-in.ts'
import { forAccount } from '../../records/turns.ts'
import { lockUserRow, type UserRow } from '../../records/users.ts'
import { askForSecondFactor } from './challenges.ts'
import { type Grant, grantTokens, type OpenSession } from './grant.ts'
import type { SignInPolicy } from './policy.ts'
import { linkPending, type Via } from './via.ts'

/** Someone at the gate. */
export interface Arrival {
  method: FirstFactor | 'passkey'
  via?: Via | undefined
  /** All that they have shown so far. */
  amr: string[]
  emailKey: string
  client: Client
  policy: SignInPolicy
  /**
   * All that a sign-in method does: it resolves to the user with their row locked, or refuses. What
   * it writes stays unless it throws, so a wrong guess counts, a code is spent and a new user exists.
   * For a login a locking read is enough: the gate writes the row, which is what Galera sees.
   */
  prove(tx: Tx): Promise<UserRow | ApiError>
}

/** The one way to a session, for every method and every API. */
export async function passGate(services: Services, arrival: Arrival): Promise<Grant> {
  const outcome = await forAccount(services, arrival, async (tx) => {
    const user = await arrival.prove(tx)
    if (user instanceof ApiError) return user
    const refusal = refusalOf(user, arrival.policy)
    if (refusal) return refusal
    if (user.hasSecondFactor && !hasSecondFactor(arrival.amr)) {
      // A write, in place of that of the last login.
      await lockUserRow(tx, user.id)
      return askForSecondFactor(services, tx, user.id, arrival)
    }

    if (arrival.via?.pending)
      await linkPending(services, tx, arrival.client, user, arrival.via.pending)
    if (arrival.method !== 'registration') await recordLogin(tx, services.now(), user.id, arrival)
    return startSession(services, tx, user.id, arrival)
  })
  if (outcome instanceof ApiError) throw outcome
  return grantTokens(services, outcome, arrival.policy)
}

/** Why a user who has proved who they are still gets no tokens. */
export function refusalOf(user: UserRow, policy: SignInPolicy): ApiError | undefined {
  if (!user.isActive) return new ApiError('ACCOUNT_INACTIVE')
  if (policy.requireVerifiedEmail && !user.emailVerified) return new ApiError('EMAIL_NOT_VERIFIED')
}

/** The revision makes it a write even if the time is the same. */
const setLastLogin = statement((db) =>
  db
    .update(users)
    .set({ lastLogin: param('lastLogin'), revision: plusOne(users.revision) })
    .where(eq(users.id, param('userId')))
    .prepare(),
)

async function recordLogin(tx: Tx, now: Date, userId: string, { client, method, via }: Arrival) {
  await setLastLogin(tx).execute({ userId, lastLogin: now })
  await audit(tx, client, now, 'login.succeeded', {
    userId,
    detail: { method: via?.provider ?? method },
  })
}

const countSessions = statement((db) =>
  db
    .select({ count: count() })
    .from(sessions)
    .where(eq(sessions.userId, param('userId')))
    .prepare(),
)

/** A session begins in the user's oldest organization. */
const insertSession = statement((db) =>
  db
    .insert(sessions)
    .values({
      ...params(
        'id',
        'userId',
        'profile',
        'secretHash',
        'authTime',
        'amr',
        'userAgent',
        'ipAddress',
        'expiresAt',
      ),
      organizationId: sql`(select min(${memberships.organizationId}) from ${memberships}
        where ${memberships.userId} = ${param('userId')})`,
      createdAt: param('now'),
      rotatedAt: param('now'),
    })
    .prepare(),
)

async function startSession(
  services: Services,
  tx: Tx,
  userId: string,
  { client, policy, method, amr }: Arrival,
): Promise<OpenSession> {
  const now = services.now()
  const own = eq(sessions.userId, userId)
  if (policy.exclusive)
    await endSessionsWhere(tx, now, and(own, eq(sessions.profile, policy.profile)))
  const [held] = await countSessions(tx).execute({ userId })
  if (held && held.count >= caps.sessionsPerUser) {
    // One that has ended, or else the one that was used longest ago.
    await tx
      .delete(sessions)
      .where(own)
      .orderBy(isNull(sessions.revokedAt), sessions.rotatedAt)
      .limit(1)
  }

  const [id, secret] = [newId(), randomToken()]
  await insertSession(tx).execute({
    id,
    userId,
    profile: policy.profile,
    secretHash: sha256(secret),
    // A token in a URL may have leaked, so it vouches for nothing recent.
    authTime: policy.putsTokenInUrl && method === 'provider' ? null : now,
    amr: amr.join(' '),
    userAgent: client.userAgent,
    ipAddress: client.ip,
    now,
    expiresAt: later(now, services.config.refreshTtlSeconds * 1000),
  })
  await rememberNetwork(tx, now, userId, client.network)

  const signedIn = await readSession(tx, id)
  if (!signedIn) throw new Error('A session vanished inside its transaction.')
  return { ...signedIn, secret }
}
