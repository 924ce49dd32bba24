import type { User } from '#openapi/generated/schemas.ts'
import { ApiError } from '#openapi/runtime/api-error.ts'
import { details } from '#openapi/runtime/messages.ts'
import type { Tx } from '../../platform/db/database.ts'
import type { Services } from '../../platform/services.ts'
import { endAccess } from '../../records/access.ts'
import { audit } from '../../records/audit.ts'
import { withAuthority } from '../../records/authority.ts'
import type { Caller } from '../../records/caller.ts'
import { forgetWrongEmailCodes } from '../../records/email-codes.ts'
import { forgetFailures } from '../../records/lockout.ts'
import { refuseLastAdministrator } from '../../records/roles.ts'
import { updateFactor } from '../../records/second-factors.ts'
import { lockUser, updateUser } from '../../records/users.ts'
import { getUser } from './users.ts'

export function deactivateUser(services: Services, caller: Caller, userId: string): Promise<User> {
  if (userId === caller.user.id) throw new ApiError('FORBIDDEN', { detail: details.deactivateSelf })

  async function deactivate(tx: Tx): Promise<User> {
    const now = services.now()
    if ((await lockUser(tx, userId, 'NOT_FOUND')).isActive) {
      await updateUser(tx, now, userId, { isActive: false })
      await endAccess(tx, 'deactivation', { userId, now })
      await audit(tx, caller, now, 'user.deactivated', { userId })
    }
    return getUser(tx, userId)
  }
  return withAuthority(services, caller, deactivate, {
    first: (tx) => refuseLastAdministrator(tx, userId),
  })
}

export function reactivateUser(services: Services, caller: Caller, userId: string): Promise<User> {
  return withAuthority(services, caller, async (tx) => {
    const now = services.now()
    if (!(await lockUser(tx, userId, 'NOT_FOUND')).isActive) {
      // The row may have been made inactive by hand, with the user's links left in place.
      await endAccess(tx, 'deactivation', { userId, now })
      await updateUser(tx, now, userId, { isActive: true })
      await audit(tx, caller, now, 'user.reactivated', { userId })
    }
    return getUser(tx, userId)
  })
}

export function unlockUser(services: Services, caller: Caller, userId: string): Promise<void> {
  return withAuthority(services, caller, async (tx) => {
    const { emailKey } = await lockUser(tx, userId, 'NOT_FOUND')
    await forgetFailures(tx, emailKey)
    await forgetWrongEmailCodes(tx, emailKey)
    await updateFactor(tx, userId, { failures: 0, lockedUntil: null })
    await audit(tx, caller, services.now(), 'user.unlocked', { userId })
  })
}
