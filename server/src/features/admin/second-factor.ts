import { ApiError } from '#openapi/runtime/api-error.ts'
import { details } from '#openapi/runtime/messages.ts'
import type { Tx } from '../../platform/db/database.ts'
import { type Mailing, queueNotice } from '../../platform/mail/queue.ts'
import type { Services } from '../../platform/services.ts'
import { endAccess } from '../../records/access.ts'
import { asAdministrator } from '../../records/administration.ts'
import { type Actor, audit } from '../../records/audit.ts'
import type { Administrator } from '../../records/caller.ts'
import { announceUser } from '../../records/user-view.ts'
import { emailOf, lockUser } from '../../records/users.ts'

export function resetSecondFactor(
  services: Services,
  admin: Administrator,
  userId: string,
): Promise<void> {
  // Or an administrator's access token alone would remove their own.
  if (userId === admin.user?.id) throw new ApiError('FORBIDDEN', { detail: details.resetOwnFactor })
  return asAdministrator(services, admin, (tx) => removeFactors(services, tx, admin, userId), {
    userId,
  })
}

/** A lost phone may hold a passkey and a session too. */
export async function removeFactors(
  services: Mailing,
  tx: Tx,
  actor: Actor,
  userId: string,
): Promise<void> {
  const user = await lockUser(tx, userId, 'NOT_FOUND')
  const now = services.now()
  await endAccess(tx, 'factorReset', { userId, now })
  if (user.hasSecondFactor) announceUser(tx, now, 'user.updated', userId)
  await queueNotice(services, tx, 'secondFactorReset', emailOf(user))
  await audit(tx, actor, now, 'second_factor.reset', { userId })
}
