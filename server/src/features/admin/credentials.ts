import type { Tx } from '../../platform/db/database.ts'
import { mayMail, queueNotice } from '../../platform/mail/queue.ts'
import { asAddress } from '../../platform/mail/quoting.ts'
import type { Services } from '../../platform/services.ts'
import { handToOwner } from '../../records/access.ts'
import { type Actor, audit } from '../../records/audit.ts'
import { dropLinks, mailLink, mailVerificationLink } from '../../records/links.ts'
import { forgetFailures } from '../../records/lockout.ts'
import { dropSecondFactor } from '../../records/second-factors.ts'
import { emailOf, toPasswordColumns, type UserRow, updateUser } from '../../records/users.ts'

// What follows when administration sets a locked user's password or address.

/** It may be taking the account back from a thief, so every other way in ends too. */
export async function resetPassword(
  services: Services,
  tx: Tx,
  actor: Actor,
  user: UserRow,
  passwordHash: string,
) {
  const now = services.now()
  await handToOwner(tx, now, 'reset', user)
  await updateUser(tx, now, user.id, {
    ...toPasswordColumns(passwordHash),
    authProvider: 'password',
  })
  await queueNotice(services, tx, 'passwordWasReset', emailOf(user))
  await audit(tx, actor, now, 'password.reset', { userId: user.id })
}

export async function followAddress(
  services: Services,
  tx: Tx,
  actor: Actor,
  before: UserRow,
  after: UserRow,
) {
  const now = services.now()
  const [userId, to] = [after.id, emailOf(after)]
  const hasMoved = before.emailKey !== after.emailKey
  if (!hasMoved && before.emailVerified === after.emailVerified) return

  if (hasMoved) {
    await forgetFailures(tx, to.key)
    await queueNotice(services, tx, 'emailReassigned', emailOf(before), {
      new_email: asAddress(to.address),
    })
    const detail = { old_email: before.email, new_email: after.email }
    await audit(tx, actor, now, 'email.changed', { userId, detail })
  }
  if (after.emailVerified) {
    await dropLinks(tx, userId, 'verifyEmail')
    // Administration vouches for the address, and cannot know who chose the password.
    if (await mayMail(tx, now, 'emailVerified', to))
      await mailLink(services, tx, { kind: 'emailVerified', userId, to })
  } else {
    // Only one that is still being enrolled, which needs a verified address.
    if (!after.hasSecondFactor) await dropSecondFactor(tx, userId)
    await mailVerificationLink(services, tx, userId, to)
  }
}
