import { createHmac, type KeyObject } from 'node:crypto'
import { and, eq, gt, inArray, sql } from 'drizzle-orm'
import { ApiError } from '#openapi/runtime/api-error.ts'
import { lockAfterMs, newEmailCode, normaliseCode } from '#openapi/runtime/codes.ts'
import { limits } from '#openapi/runtime/limits.ts'
import { details } from '#openapi/runtime/messages.ts'
import type { Tx } from '../platform/db/database.ts'
import { changedAny, later } from '../platform/db/queries.ts'
import { emailCodeFailures, emailCodes, users } from '../platform/db/schema.ts'
import type { Services } from '../platform/services.ts'
import { type Actor, audit } from './audit.ts'

// Wrong guesses are counted by address and outlast any code, so asking again buys no more of them,
// and an address without an account behaves like any other.

export interface CodeGuess {
  emailKey: string
  /** The address's user, who is locked, if it has one. */
  userId: string | undefined
  /** From that user's session or known network. These count apart, or a stranger could lock them out. */
  isFamiliar: boolean
  typed: string
}

/** Keyed, because eight digits are too few to hide behind a plain hash. */
const hashOf = (key: KeyObject, emailKey: string, code: string) =>
  createHmac('sha256', key).update(`${emailKey} ${code}`).digest('base64url')

const isLive = (now: Date, emailKey: string) =>
  and(eq(emailCodes.emailKey, emailKey), gt(emailCodes.expiresAt, now))

const isCountOf = ({ emailKey, isFamiliar }: CodeGuess) =>
  and(eq(emailCodeFailures.emailKey, emailKey), eq(emailCodeFailures.isFamiliar, isFamiliar))

function isRight({ secrets, now }: Services, { emailKey, typed }: CodeGuess) {
  const hashes = secrets.accepted.map(({ codeKey }) =>
    hashOf(codeKey, emailKey, normaliseCode(typed)),
  )
  return and(isLive(now(), emailKey), inArray(emailCodes.codeHash, hashes))
}

export const hasEmailCode = async (tx: Tx, now: Date, emailKey: string) =>
  (await tx.$count(emailCodes, isLive(now, emailKey))) > 0

/** Replaces the address's code. */
export async function createEmailCode({ secrets, now }: Services, tx: Tx, emailKey: string) {
  const code = newEmailCode()
  const expiresAt = later(now(), limits.emailCodeMs)
  const set = { codeHash: hashOf(secrets.current.codeKey, emailKey, code), expiresAt }
  await tx
    .insert(emailCodes)
    .values({ emailKey, ...set })
    .onDuplicateKeyUpdate({ set })
  return { code, expiresAt }
}

/**
 * Resolves to a refusal, or to nothing if the code is right. The caller commits either way, or the
 * guess would not count, and then spends a right code.
 */
export async function judgeEmailCode(
  services: Services,
  tx: Tx,
  actor: Actor,
  guess: CodeGuess,
): Promise<ApiError | undefined> {
  const now = services.now()
  const count = await lockCount(tx, now, guess)
  if (count.lockedUntil && count.lockedUntil > now) {
    const retryAfterSeconds = (count.lockedUntil.getTime() - now.getTime()) / 1000
    return new ApiError('ACCOUNT_LOCKED', { detail: details.codesLocked, retryAfterSeconds })
  }
  if ((await tx.$count(emailCodes, isRight(services, guess))) > 0) return

  const failures = (count.expiresAt > now ? count.failures : 0) + 1
  const lockMs = lockAfterMs(failures, limits.emailCodeLock)
  const lockedUntil = lockMs > 0 ? later(now, lockMs) : null
  const expiresAt = later(now, limits.wrongEmailCodesKeptMs)
  await tx
    .update(emailCodeFailures)
    .set({ failures, lockedUntil, expiresAt })
    .where(isCountOf(guess))
  if (lockMs > 0) {
    await audit(tx, actor, now, 'user.locked', {
      userId: guess.userId,
      detail: { scope: 'email_code' },
    })
  }
  return new ApiError('CODE_INVALID')
}

/** Writes the row, so that guesses are judged one at a time, also for an address without an account. */
async function lockCount(tx: Tx, now: Date, guess: CodeGuess) {
  const { emailKey, isFamiliar } = guess
  await tx
    .insert(emailCodeFailures)
    .values({ emailKey, isFamiliar, failures: 0, expiresAt: now })
    .onDuplicateKeyUpdate({ set: { isFamiliar } })
  const [count] = await tx.select().from(emailCodeFailures).where(isCountOf(guess))
  if (!count) throw new Error('A count of wrong codes vanished inside its transaction.')
  return count
}

/** Throws if the code has been replaced or spent since it was judged. */
export async function spendEmailCode(services: Services, tx: Tx, guess: CodeGuess): Promise<void> {
  if (!(await changedAny(tx.delete(emailCodes).where(isRight(services, guess))))) {
    throw new ApiError('CODE_INVALID')
  }
  await tx.delete(emailCodeFailures).where(isCountOf(guess))
}

export async function dropEmailCodeOf(tx: Tx, userId: string): Promise<void> {
  const address = sql`(select ${users.emailKey} from ${users} where ${users.id} = ${userId})`
  await tx.delete(emailCodes).where(eq(emailCodes.emailKey, address))
}

export async function forgetWrongEmailCodes(tx: Tx, emailKey: string): Promise<void> {
  await tx.delete(emailCodeFailures).where(eq(emailCodeFailures.emailKey, emailKey))
}
