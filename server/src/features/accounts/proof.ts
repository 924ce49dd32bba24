import { ApiError, invalidField } from '#openapi/runtime/api-error.ts'
import { limits } from '#openapi/runtime/limits.ts'
import type { Tx } from '../../platform/db/database.ts'
import { later } from '../../platform/db/queries.ts'
import type { Services } from '../../platform/services.ts'
import { withAuthority } from '../../records/authority.ts'
import type { Caller } from '../../records/caller.ts'
import { checkPassword, requireSamePassword } from '../../records/passwords.ts'
import { requireProof } from '../../records/proofs.ts'
import { policyOf } from '../sign-in/policy.ts'

/** As `withAuthority`, and only while the password is the one that was proved. */
type WithProof = <T>(work: (tx: Tx, confirmed: Caller) => Promise<T>) => Promise<T>

/** Has a signed-in user prove themselves: by password or, if they have none, by a recent sign-in or proof. */
export async function demandProof(
  services: Services,
  caller: Caller,
  password: string | undefined,
  field: string,
): Promise<WithProof> {
  const { user } = caller
  refuseFlood(services, caller)

  if (!user.passwordHash) await requireRecentSignIn(services, caller)
  else if (password === undefined) throw invalidField(field, 'is required')
  else {
    const guess = { emailKey: user.emailKey, user, client: caller }
    const { settle } = await checkPassword(services, guess, password)
    // Settled apart, so that a refusal later on does not undo it.
    await withAuthority(services, caller, (tx, confirmed) => settle(tx, confirmed.user))
  }

  return (work) =>
    withAuthority(services, caller, (tx, confirmed) => {
      requireSamePassword(user, confirmed.user)
      return work(tx, confirmed)
    })
}

async function requireRecentSignIn(services: Services, caller: Caller): Promise<void> {
  const { config, db, now } = services
  const { session } = caller
  const isRecent = now() <= later(session.createdAt, limits.recentSignInMs)
  if (isRecent && !policyOf(config, session.profile).putsTokenInUrl) return
  await requireProof(services, db, caller)
}

/** A session's limit is far too generous for hashes, with which a few users could fill the queue. */
export function refuseFlood(
  { config, rateLimiter, now }: Services,
  { user, network }: Caller,
): void {
  if (!config.rateLimit) return
  for (const who of [user.id, network]) {
    const { hits, endsAtMs } = rateLimiter.hitInProcess(`proofs:${who}`)
    if (hits > config.rateLimit) {
      throw new ApiError('RATE_LIMITED', { retryAfterSeconds: (endsAtMs - now().getTime()) / 1000 })
    }
  }
}
