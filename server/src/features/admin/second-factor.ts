import { ApiError } from '#openapi/runtime/api-error.ts'
import { details } from '#openapi/runtime/messages.ts'
import type { Tx } from '../../platform/db/database.ts'
import { type Mailing, queueNotice } from '../../platform/mail/queue.ts'
import type { Services } from '../../platform/services.ts'
import { endAccess } from '../../records/access.ts'
import { type Actor, audit } from '../../records/audit.ts'
import { withAuthority } from '../../records/authority.ts'
import type { Caller } from '../../records/caller.ts'
import { emailOf, lockUser } from '../../records/users.ts'

export function resetSecondFactor(
  services: Services,
  caller: Caller,
  userId: string,
): Promise<void> {
  // Or an administrator's access token alone would remove their own.
  if (userId === caller.user.id) throw new ApiError('FORBIDDEN', { detail: details.resetOwnFactor })
  return withAuthority(services, caller, (tx) => removeFactors(services, tx, caller, userId))
}

/** A lost phone may hold a passkey and a session too. */
export async function removeFactors(
  services: Mailing,
  tx: Tx,
  actor: Actor,
  userId: string,
): Promise<void> {
  const now = services.now()
  const user = await lockUser(tx, userId, 'NOT_FOUND')
  await endAccess(tx, 'factorReset', { userId, now })
  await queueNotice(services, tx, 'secondFactorReset', emailOf(user))
  await audit(tx, actor, now, 'second_factor.reset', { userId })
}
