import { ApiError, invalidField } from '#openapi/runtime/api-error.ts'
import { limits } from '#openapi/runtime/limits.ts'
import type { Tx } from '../../platform/db/database.ts'
import { later } from '../../platform/db/queries.ts'
import type { Services } from '../../platform/services.ts'
import type { Caller } from '../../records/caller.ts'
import { checkPassword } from '../../records/passwords.ts'
import { lockUser, type UserRow } from '../../records/users.ts'

/** The first step of the transaction that relies on a proof. It locks the user. */
type Confirm = (tx: Tx) => Promise<UserRow>

/** Has a signed-in user prove themselves: by password or, if they have none, by a recent sign-in. */
export async function demandProof(
  services: Services,
  caller: Caller,
  password: string | undefined,
  field: string,
): Promise<Confirm> {
  const { id: userId, emailKey, passwordHash, passwordVersion } = caller.user
  const lockUnchanged: Confirm = async (tx) => {
    const user = await lockUser(tx, userId, 'TOKEN_REVOKED')
    if (user.passwordVersion !== passwordVersion) throw new ApiError('INVALID_CREDENTIALS')
    return user
  }

  refuseFlood(services, userId)
  if (!passwordHash) {
    const recent = services.now() <= later(caller.session.createdAt, limits.recentSignInMs)
    if (!recent) throw new ApiError('REAUTHENTICATION_REQUIRED')
    return lockUnchanged
  }

  if (password === undefined) throw invalidField(field, 'is required')
  const who = { emailKey, userId, client: caller }
  const { settle } = await checkPassword(services, who, passwordHash, password)
  // Settled apart, so that a refusal later on does not undo it.
  await services.transaction(settle)
  return lockUnchanged
}

/** A session's limit is far too generous for hashes, with which a few users could fill the queue. */
function refuseFlood({ config, rateLimiter, now }: Services, userId: string): void {
  if (!config.rateLimit) return
  const { hits, endsAtMs } = rateLimiter.hitInProcess(`proofs:${userId}`)
  if (hits <= config.rateLimit) return
  throw new ApiError('RATE_LIMITED', { retryAfterSeconds: (endsAtMs - now().getTime()) / 1000 })
}
