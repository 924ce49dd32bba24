import { and, eq, inArray, sql } from 'drizzle-orm'
import { ApiError } from '#openapi/runtime/api-error.ts'
import { limits } from '#openapi/runtime/limits.ts'
import type { Tx } from '../platform/db/database.ts'
import { later, param, statement } from '../platform/db/queries.ts'
import { loginFailures } from '../platform/db/schema.ts'
import { queueNotice } from '../platform/mail/queue.ts'
import type { Services } from '../platform/services.ts'
import { sha256 } from '../platform/tokens/random.ts'
import { audit } from './audit.ts'
import type { Client } from './caller.ts'
import { isKnownNetwork } from './known-networks.ts'
import { emailOf, type UserRow } from './users.ts'

// Failures are counted by email, so unknown addresses behave like known ones.
//
// A guess is settled after it is verified, under a row lock, and one that finds a count full is
// answered ACCOUNT_LOCKED whether it was right or wrong. So parallel guesses learn no more than
// guesses in turn, and parallel logins with the right password do not lock each other out.

export interface Guess {
  emailKey: string
  user: UserRow | undefined
  client: Client
}

type Count = typeof loginFailures.$inferSelect

// Two counts are on the whole account, and have these in place of a network.
const RECENT = '*'
const IN_A_ROW = '*+'

function ruleOf({ network, failures }: Count) {
  const { failuresPerAccount, failuresPerAddress, failuresInARow, lockoutMs } = limits
  switch (network) {
    case RECENT:
      return { scope: 'account', most: failuresPerAccount, keptMs: lockoutMs }
    case IN_A_ROW:
      return { scope: 'lasting', most: failuresInARow, keptMs: failures * limits.keptPerFailureMs }
    default:
      return { scope: 'address', most: failuresPerAddress, keptMs: lockoutMs }
  }
}

const rowsOf = (emailKey: string, networks: string[]) =>
  and(eq(loginFailures.emailHash, sha256(emailKey)), inArray(loginFailures.network, networks))

/** Throws ACCOUNT_LOCKED while a lock holds. */
export async function settleRightGuess(tx: Tx, now: Date, guess: Guess): Promise<void> {
  const counts = await refuseIfLocked(tx, now, guess)
  const forgiven = counts.map(({ network }) => network).filter((network) => network !== RECENT)
  if (forgiven.length > 0) await tx.delete(loginFailures).where(rowsOf(guess.emailKey, forgiven))
}

export async function settleWrongGuess(services: Services, tx: Tx, guess: Guess): Promise<void> {
  const { emailKey, user, client } = guess
  const now = services.now()
  const empty = { emailHash: sha256(emailKey), failures: 0, expiresAt: now }
  // Rows must exist to be locked.
  await tx
    .insert(loginFailures)
    .values([RECENT, IN_A_ROW, client.network].map((network) => ({ ...empty, network })))
    .onDuplicateKeyUpdate({ set: { failures: sql`${loginFailures.failures}` } })
  const counts = await refuseIfLocked(tx, now, guess)

  await audit(tx, client, now, 'login.failed', { userId: user?.id })
  for (const count of counts) {
    const failures = count.expiresAt > now ? count.failures + 1 : 1
    const { scope, most, keptMs } = ruleOf({ ...count, failures })
    await tx
      .update(loginFailures)
      .set({ failures, expiresAt: later(now, keptMs) })
      .where(rowsOf(emailKey, [count.network]))
    if (failures !== most) continue

    await audit(tx, client, now, 'user.locked', { userId: user?.id, detail: { scope } })
    if (count.network === IN_A_ROW && user)
      await queueNotice(services, tx, 'accountLocked', emailOf(user))
  }
}

const lockCounts = statement((db) =>
  db
    .select()
    .from(loginFailures)
    .where(
      and(
        eq(loginFailures.emailHash, param('emailHash')),
        inArray(loginFailures.network, [RECENT, IN_A_ROW, sql.placeholder('network')]),
      ),
    )
    .orderBy(loginFailures.network)
    .for('update')
    .prepare(),
)

/** Locks the counts that bear on a guess, and resolves to them. */
async function refuseIfLocked(
  tx: Tx,
  now: Date,
  { emailKey, user, client }: Guess,
): Promise<Count[]> {
  const counts = await lockCounts(tx).execute({
    emailHash: sha256(emailKey),
    network: client.network,
  })
  const full = counts.filter(
    (count) => count.expiresAt > now && count.failures >= ruleOf(count).most,
  )
  if (full.length === 0) return counts

  // Or a stranger's guesses would shut the owner out.
  const isSpared = await isKnownNetwork(tx, now, user?.id ?? '', client.network)
  const locks = isSpared ? full.filter(({ network }) => network === client.network) : full
  if (locks.length === 0) return counts

  const untilMs = Math.max(...locks.map(({ expiresAt }) => expiresAt.getTime()))
  throw new ApiError('ACCOUNT_LOCKED', { retryAfterSeconds: (untilMs - now.getTime()) / 1000 })
}

export async function forgetFailures(tx: Tx, emailKey: string): Promise<void> {
  await tx.delete(loginFailures).where(eq(loginFailures.emailHash, sha256(emailKey)))
}
