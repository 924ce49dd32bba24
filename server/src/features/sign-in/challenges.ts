import { ApiError } from '#openapi/runtime/api-error.ts'
import { caps } from '#openapi/runtime/caps.ts'
import type { Tx } from '../../platform/db/database.ts'
import { links } from '../../platform/db/schema.ts'
import type { Services } from '../../platform/services.ts'
import { createLink, isLinkOf } from '../../records/links.ts'
import { findFactor } from '../../records/second-factors.ts'
import type { SignInPolicy } from './policy.ts'
import type { Via } from './via.ts'

/** The refusal of a first factor. Its challenge lets verifySecondFactor finish the sign-in. */
export async function askForSecondFactor(
  { secrets, now }: Services,
  tx: Tx,
  userId: string,
  { method, via, policy }: { method: string; via?: Via | undefined; policy: SignInPolicy },
): Promise<ApiError> {
  // A profile's wire format has no second step.
  if (policy.profile !== 'main') return new ApiError('SECOND_FACTOR_REQUIRED')

  const own = isLinkOf(userId, 'challenge')
  if ((await tx.$count(links, own)) >= caps.challengesPerUser) {
    await tx.delete(links).where(own).orderBy(links.expiresAt).limit(1)
  }
  const { token } = await createLink(tx, now(), {
    userId,
    purpose: 'challenge',
    payload: method,
    via: via && JSON.stringify(via),
  })

  const factor = await findFactor(tx, secrets, userId)
  const methods = factor?.recoveryHashes.length ? ['totp', 'recovery_code'] : ['totp']
  return new ApiError('SECOND_FACTOR_REQUIRED', { challenge: token, methods })
}
