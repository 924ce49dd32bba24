import { ApiError } from '#openapi/runtime/api-error.ts'
import { parseEmail } from '#openapi/runtime/input.ts'
import type { Tx } from '../../platform/db/database.ts'
import { spendQuota } from '../../platform/limits/quotas.ts'
import { queueNotice } from '../../platform/mail/queue.ts'
import type { Services } from '../../platform/services.ts'
import { endAccess } from '../../records/access.ts'
import { audit } from '../../records/audit.ts'
import type { Caller, Client } from '../../records/caller.ts'
import { claimLink, dropLinks, findLink, mailLink } from '../../records/links.ts'
import { forAccount } from '../../records/turns.ts'
import {
  emailOf,
  findUserByEmail,
  toEmailColumns,
  type UserRow,
  updateUser,
} from '../../records/users.ts'
import { demandProof } from './proof.ts'

export async function changeEmail(
  services: Services,
  caller: Caller,
  { new_email, password }: { new_email: string; password?: string },
): Promise<void> {
  const email = parseEmail(new_email, 'new_email')
  const withProof = await demandProof(services, caller, password, 'password')

  await withProof(async (tx, { user }) => {
    const now = services.now()
    const userId = user.id
    if (await findUserByEmail(tx, email.key)) throw new ApiError('EMAIL_EXISTS')
    await spendQuota(tx, now, 'mails', 'changeEmail', userId, email.key)
    await spendQuota(tx, now, 'credentialChanges', userId)

    // An earlier request may have gone to a mistyped address.
    await dropLinks(tx, userId, 'changeEmail')
    await mailLink(services, tx, { kind: 'changeEmail', userId, to: email })
    const detail = { new_email: email.address }
    await queueNotice(services, tx, 'emailChangeRequested', emailOf(user), detail)
    await audit(tx, caller, now, 'email.change_requested', { userId, detail })
  })
}

/** Completes a verification or a change of address, whichever the link was for. */
export async function verifyEmail(
  services: Services,
  client: Client,
  token: string,
): Promise<void> {
  const { link, owner } = await findLink(services.db, services.now(), token, [
    'verifyEmail',
    'changeEmail',
  ])
  await forAccount(services, { emailKey: owner.key }, async (tx) => {
    const user = await claimLink(tx, link)
    if (link.purpose === 'verifyEmail') await markVerified(services, tx, client, user)
    else await moveAccount(services, tx, client, user, link.payload)
  })
}

async function markVerified(services: Services, tx: Tx, client: Client, user: UserRow) {
  const userId = user.id
  await updateUser(tx, services.now(), userId, { emailVerified: true })
  await dropLinks(tx, userId, 'verifyEmail')
  // The link shows who owns the address, and not who chose the password.
  await mailLink(services, tx, { kind: 'emailVerified', userId, to: emailOf(user) })
  await audit(tx, client, services.now(), 'email.verified', { userId })
}

async function moveAccount(
  services: Services,
  tx: Tx,
  client: Client,
  user: UserRow,
  address: string,
) {
  const now = services.now()
  const userId = user.id
  await updateUser(tx, now, userId, { ...toEmailColumns(parseEmail(address)), emailVerified: true })
  await endAccess(tx, 'emailChange', { userId, now })

  const values = { new_email: address }
  await queueNotice(services, tx, 'emailChanged', emailOf(user), values)
  // Under no quota, which a thief could use up first.
  await mailLink(services, tx, { kind: 'undoEmailChange', userId, to: emailOf(user), values })
  await audit(tx, client, now, 'email.changed', {
    userId,
    detail: { old_email: user.email, ...values },
  })
}
