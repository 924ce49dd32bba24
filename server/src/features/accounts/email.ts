import { ApiError } from '#openapi/runtime/api-error.ts'
import { parseEmail } from '#openapi/runtime/input.ts'
import type { Tx } from '../../platform/db/database.ts'
import { spendQuota } from '../../platform/limits/quotas.ts'
import { queueNotice } from '../../platform/mail/queue.ts'
import { asAddress } from '../../platform/mail/quoting.ts'
import type { Services } from '../../platform/services.ts'
import { endAccess } from '../../records/access.ts'
import { audit } from '../../records/audit.ts'
import type { Caller, Client } from '../../records/caller.ts'
import { dropInvitationsTo } from '../../records/invitations.ts'
import { dropLinks, findLink, mailLink, redeemLink } from '../../records/links.ts'
import { forgetFailures } from '../../records/lockout.ts'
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
    const values = { new_email: asAddress(email.address) }
    await queueNotice(services, tx, 'emailChangeRequested', emailOf(user), values)
    await audit(tx, caller, now, 'email.change_requested', { userId, detail })
  })
}

/** Completes a verification or a change of address, whichever the link was for. */
export async function verifyEmail(
  services: Services,
  client: Client,
  token: string,
): Promise<void> {
  const found = await findLink(services.db, services.now(), token, ['verifyEmail', 'changeEmail'])
  const { link } = found
  await redeemLink(services, found, async (tx, user) => {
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
  const email = parseEmail(address)
  await updateUser(tx, now, userId, { ...toEmailColumns(email), emailVerified: true })
  await forgetFailures(tx, email.key)
  await endAccess(tx, 'emailChange', { userId, now })
  // Or the invitation that admitted this account would admit another, and so on.
  if (services.config.registration === 'invited') await dropInvitationsTo(tx, user.emailKey)

  const values = { new_email: asAddress(address) }
  await queueNotice(services, tx, 'emailChanged', emailOf(user), values)
  // Under no quota, which a thief could use up first.
  await mailLink(services, tx, { kind: 'undoEmailChange', userId, to: emailOf(user), values })
  // The account may be a stranger's, who has talked this address's owner into opening the link.
  await mailLink(services, tx, { kind: 'emailVerified', userId, to: email })
  await audit(tx, client, now, 'email.changed', {
    userId,
    detail: { old_email: user.email, new_email: address },
  })
}
