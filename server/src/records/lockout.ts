import { and, eq, gt, or, sql } from 'drizzle-orm'
import { ApiError } from '#openapi/runtime/api-error.ts'
import { limits } from '#openapi/runtime/limits.ts'
import type { Db, Tx } from '../platform/db/database.ts'
import { later } from '../platform/db/queries.ts'
import { knownNetworks, loginFailures } from '../platform/db/schema.ts'
import { sha256 } from '../platform/tokens/random.ts'
import { audit } from './audit.ts'
import type { Client } from './caller.ts'

// Failures are counted by email, so unknown addresses behave like known ones.
//
// A guess is settled after it is verified, under a row lock, and one that finds the count full is
// answered ACCOUNT_LOCKED whether it was right or wrong. So parallel guesses learn no more than
// guesses in turn, and parallel logins with the right password do not lock each other out.

const WHOLE_ACCOUNT = '*'
const KNOWN_NETWORK_MS = 90 * 86_400_000

export interface Guess {
  emailKey: string
  userId: string | undefined
  client: Client
  now: Date
}

type Count = typeof loginFailures.$inferSelect

const keyOf = ({ emailKey, client }: Guess) => ({
  emailHash: sha256(emailKey),
  network: client.network,
})

const rowOf = ({ emailHash, network }: Pick<Count, 'emailHash' | 'network'>) =>
  and(eq(loginFailures.emailHash, emailHash), eq(loginFailures.network, network))

const allowance = ({ network }: Count) =>
  network === WHOLE_ACCOUNT ? limits.failuresPerAccount : limits.failuresPerAddress

function lockCounts(tx: Tx, guesses: Guess[]): Promise<Count[]> {
  const rows = guesses
    .map(keyOf)
    .flatMap((key) => [rowOf(key), rowOf({ ...key, network: WHOLE_ACCOUNT })])
  return tx
    .select()
    .from(loginFailures)
    .where(or(...rows))
    .for('update')
}

/** Throws ACCOUNT_LOCKED if any of them is locked out. */
export async function settleRightGuesses(tx: Tx, guesses: Guess[]): Promise<void> {
  const all = await lockCounts(tx, guesses)
  for (const guess of guesses) {
    const key = keyOf(guess)
    const counts = all.filter(
      ({ emailHash, network }) =>
        emailHash === key.emailHash && [key.network, WHOLE_ACCOUNT].includes(network),
    )
    await refuseIfFull(tx, guess, counts)
    if (counts.some(({ network }) => network === key.network)) {
      await tx.delete(loginFailures).where(rowOf(key))
    }
  }
}

export async function settleWrongGuess(tx: Tx, guess: Guess): Promise<void> {
  const { userId, client, now } = guess
  const key = keyOf(guess)
  const empty = { ...key, failures: 0, expiresAt: now }
  await tx
    .insert(loginFailures)
    .values([{ ...empty, network: WHOLE_ACCOUNT }, empty])
    .onDuplicateKeyUpdate({ set: { failures: sql`${loginFailures.failures}` } })
  const counts = await lockCounts(tx, [guess])
  await refuseIfFull(tx, guess, counts)

  await audit(tx, client, now, 'login.failed', { userId })
  const expiresAt = later(now, limits.lockoutMs)
  for (const count of counts) {
    const failures = count.expiresAt > now ? count.failures + 1 : 1
    await tx.update(loginFailures).set({ failures, expiresAt }).where(rowOf(count))
    if (failures === allowance(count)) {
      const scope = count.network === WHOLE_ACCOUNT ? 'account' : 'address'
      await audit(tx, client, now, 'user.locked', { userId, detail: { scope } })
    }
  }
}

async function refuseIfFull(db: Db, guess: Guess, counts: Count[]): Promise<void> {
  let full = counts.filter(
    (count) => count.expiresAt > guess.now && count.failures >= allowance(count),
  )
  if (full.some(({ network }) => network === WHOLE_ACCOUNT) && (await isKnownNetwork(db, guess))) {
    full = full.filter(({ network }) => network !== WHOLE_ACCOUNT)
  }
  if (full.length === 0) return
  const until = Math.max(...full.map(({ expiresAt }) => expiresAt.getTime()))
  throw new ApiError('ACCOUNT_LOCKED', { retryAfterSeconds: (until - guess.now.getTime()) / 1000 })
}

async function isKnownNetwork(db: Db, { userId = '', client, now }: Guess): Promise<boolean> {
  const known = and(
    eq(knownNetworks.userId, userId),
    eq(knownNetworks.network, client.network),
    gt(knownNetworks.expiresAt, now),
  )
  return (await db.$count(knownNetworks, known)) > 0
}

export async function rememberNetworks(
  tx: Tx,
  now: Date,
  visits: { userId: string; client: Client }[],
): Promise<void> {
  const expiresAt = later(now, KNOWN_NETWORK_MS)
  await tx
    .insert(knownNetworks)
    .values(visits.map(({ userId, client }) => ({ userId, network: client.network, expiresAt })))
    .onDuplicateKeyUpdate({ set: { expiresAt } })
}

export async function forgetFailures(tx: Tx, emailKey: string): Promise<void> {
  await tx.delete(loginFailures).where(eq(loginFailures.emailHash, sha256(emailKey)))
}
