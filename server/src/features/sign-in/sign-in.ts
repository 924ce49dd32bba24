import { and, eq, or } from 'drizzle-orm'
import { ApiError } from '#openapi/runtime/api-error.ts'
import { batched } from '../../platform/db/batch.ts'
import type { Tx } from '../../platform/db/database.ts'
import { plusOne } from '../../platform/db/queries.ts'
import { users } from '../../platform/db/schema.ts'
import type { Services } from '../../platform/services.ts'
import { auditAll } from '../../records/audit.ts'
import type { Client } from '../../records/caller.ts'
import { settleRightGuesses } from '../../records/lockout.ts'
import type { UserRow } from '../../records/users.ts'
import type { SignInPolicy } from './policy.ts'
import { type OpenSession, startSessions } from './start.ts'

const MAX_GROUP = 16

/** Someone who has proved that they are `user`. */
export interface Proven {
  user: UserRow
  client: Client
  policy: SignInPolicy
}

/** Records the sign-ins and begins their sessions. If one cannot be signed in, none is. */
export async function signIn(
  services: Services,
  tx: Tx,
  method: UserRow['authProvider'],
  people: Proven[],
): Promise<OpenSession[]> {
  const now = services.now()
  // A reset or a deactivation may have come between the proof and this transaction.
  const unchanged = people.map(({ user }) =>
    and(eq(users.id, user.id), eq(users.passwordVersion, user.passwordVersion)),
  )
  const [{ affectedRows }] = await tx
    .update(users)
    .set({ lastLogin: now, revision: plusOne(users.revision) })
    .where(and(or(...unchanged), eq(users.isActive, true)))
  if (affectedRows !== people.length) throw new ApiError('INVALID_CREDENTIALS')

  const arrivals = people.map(({ user, client, policy }) => ({ userId: user.id, client, policy }))
  await auditAll(
    tx,
    now,
    'login.succeeded',
    arrivals.map(({ userId, client }) => ({ actor: client, userId, detail: { method } })),
  )
  return startSessions(services, tx, arrivals)
}

/** The same for people who gave the right password, unless a lockout holds. */
async function signInByPassword(
  services: Services,
  tx: Tx,
  people: Proven[],
): Promise<OpenSession[]> {
  const now = services.now()
  await settleRightGuesses(
    tx,
    people.map(({ user, client }) => ({ emailKey: user.emailKey, userId: user.id, client, now })),
  )
  return signIn(services, tx, 'password', people)
}

/**
 * Logins whose hashes finish together share one transaction. If that is refused, as it also is
 * when a user is in it twice, each is tried alone and gets its own answer.
 */
function createLoginBatcher(services: Services): (person: Proven) => Promise<OpenSession> {
  const together = (people: Proven[]) =>
    services.transaction((tx) => signInByPassword(services, tx, people))
  const alone = async (person: Proven) => (await together([person]))[0] as OpenSession

  return batched(MAX_GROUP, (people: Proven[]) =>
    together(people).catch((error) => {
      if (people.length > 1 && error instanceof ApiError) return people.map(alone)
      throw error
    }),
  )
}

const batchers = new WeakMap<Services, ReturnType<typeof createLoginBatcher>>()

export function completeLogin(services: Services, person: Proven): Promise<OpenSession> {
  const batcher = batchers.get(services) ?? createLoginBatcher(services)
  batchers.set(services, batcher)
  return batcher(person)
}
