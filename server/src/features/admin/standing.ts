import type { User } from '#openapi/generated/schemas.ts'
import { ApiError } from '#openapi/runtime/api-error.ts'
import { details } from '#openapi/runtime/messages.ts'
import type { Tx } from '../../platform/db/database.ts'
import type { Services } from '../../platform/services.ts'
import { endAccess } from '../../records/access.ts'
import { asAdministrator } from '../../records/administration.ts'
import { audit } from '../../records/audit.ts'
import type { Administrator } from '../../records/caller.ts'
import { forgetWrongEmailCodes } from '../../records/email-codes.ts'
import { forgetFailures } from '../../records/lockout.ts'
import { refuseLastAdministrator } from '../../records/roles.ts'
import { updateFactor } from '../../records/second-factors.ts'
import { getUser } from '../../records/user-view.ts'
import { lockUser, updateUser } from '../../records/users.ts'

export function deactivateUser(
  services: Services,
  admin: Administrator,
  userId: string,
): Promise<User> {
  if (userId === admin.user?.id) throw new ApiError('FORBIDDEN', { detail: details.deactivateSelf })

  async function deactivate(tx: Tx): Promise<User> {
    if ((await lockUser(tx, userId, 'NOT_FOUND')).isActive) {
      const now = services.now()
      await updateUser(tx, now, userId, { isActive: false })
      await endAccess(tx, 'deactivation', { userId, now })
      await audit(tx, admin, now, 'user.deactivated', { userId })
    }
    return getUser(tx, userId)
  }
  return asAdministrator(services, admin, deactivate, {
    userId,
    first: (tx) => refuseLastAdministrator(tx, userId),
  })
}

export function reactivateUser(
  services: Services,
  admin: Administrator,
  userId: string,
): Promise<User> {
  async function reactivate(tx: Tx): Promise<User> {
    if (!(await lockUser(tx, userId, 'NOT_FOUND')).isActive) {
      const now = services.now()
      // The row may have been made inactive by hand, with the user's links left in place.
      await endAccess(tx, 'deactivation', { userId, now })
      await updateUser(tx, now, userId, { isActive: true })
      await audit(tx, admin, now, 'user.reactivated', { userId })
    }
    return getUser(tx, userId)
  }
  return asAdministrator(services, admin, reactivate, { userId })
}

export function unlockUser(
  services: Services,
  admin: Administrator,
  userId: string,
): Promise<void> {
  async function unlock(tx: Tx): Promise<void> {
    const { emailKey } = await lockUser(tx, userId, 'NOT_FOUND')
    await forgetFailures(tx, emailKey)
    await forgetWrongEmailCodes(tx, emailKey)
    await updateFactor(tx, userId, { failures: 0, lockedUntil: null })
    await audit(tx, admin, services.now(), 'user.unlocked', { userId })
  }
  return asAdministrator(services, admin, unlock, { userId })
}
