import { refuseWeakPassword } from '#openapi/runtime/password-policy.ts'
import { spendQuota } from '../../platform/limits/quotas.ts'
import { queueNotice } from '../../platform/mail/queue.ts'
import type { Services } from '../../platform/services.ts'
import { endAccess, handToOwner } from '../../records/access.ts'
import { audit } from '../../records/audit.ts'
import type { Caller, Client } from '../../records/caller.ts'
import { findLink, redeemLink } from '../../records/links.ts'
import { endSession } from '../../records/sessions.ts'
import { emailOf, toPasswordColumns, updateUser } from '../../records/users.ts'
import { demandProof } from './proof.ts'

export async function changePassword(
  services: Services,
  caller: Caller,
  { current_password, new_password }: { current_password?: string; new_password: string },
): Promise<void> {
  refuseWeakPassword(new_password, 'new_password', emailOf(caller.user))
  const withProof = await demandProof(services, caller, current_password, 'current_password')
  const passwordHash = await services.hasher.hash(new_password)

  await withProof(async (tx, { user, session }) => {
    const now = services.now()
    const userId = user.id
    await spendQuota(tx, now, 'credentialChanges', userId)
    await endAccess(tx, 'passwordChange', { userId, now, sparedSessionId: session.id })
    await updateUser(tx, now, userId, toPasswordColumns(passwordHash))
    await queueNotice(services, tx, 'passwordChanged', emailOf(user))
    await audit(tx, caller, now, 'password.changed', { userId })
    if (hasMissedRefresh(caller))
      await endSession(tx, caller, now, session, 'session.reuse_detected')
  })
}

/**
 * Then someone else holds the session's refresh token. It is judged as the request arrived, since
 * the caller's own client may refresh while the passwords are hashed.
 */
function hasMissedRefresh({ token, session }: Caller): boolean {
  return token.gen !== undefined && token.gen < session.generation
}

/** `field` is what the request calls the new password. */
export async function confirmPasswordReset(
  services: Services,
  client: Client,
  { token, new_password }: { token: string; new_password: string },
  field = 'new_password',
): Promise<void> {
  // Once before the link is looked at, and once more when the address is known.
  refuseWeakPassword(new_password, field)
  const found = await findLink(services.db, services.now(), token, ['resetPassword'])
  refuseWeakPassword(new_password, field, found.owner)
  const passwordHash = await services.hasher.hash(new_password)

  await redeemLink(services, found, async (tx, user) => {
    const now = services.now()
    await handToOwner(tx, now, 'reset', user)
    await updateUser(tx, now, user.id, {
      ...toPasswordColumns(passwordHash),
      authProvider: 'password',
      emailVerified: true,
    })
    await queueNotice(services, tx, 'passwordWasReset', emailOf(user))
    await audit(tx, client, now, 'password.reset', { userId: user.id })
  })
}
