import { ApiError } from '#openapi/runtime/api-error.ts'
import { type EmailAddress, parseEmail } from '#openapi/runtime/input.ts'
import type { Tx } from '../../platform/db/database.ts'
import { queueMail, reserveMail } from '../../platform/mail/queue.ts'
import type { Services } from '../../platform/services.ts'
import { audit } from '../../records/audit.ts'
import type { Caller, Client } from '../../records/caller.ts'
import { claimLink, dropLinks, findLink, mailLink } from '../../records/links.ts'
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
  const confirm = await demandProof(services, caller, password, 'password')

  await services.transaction(async (tx) => {
    const user = await confirm(tx)
    if (await findUserByEmail(tx, email.key)) throw new ApiError('EMAIL_EXISTS')
    // An earlier request may have gone to a mistyped address.
    await dropLinks(tx, user.id, ['changeEmail'])
    const refusal = await mailLink(services, tx, 'changeEmail', user.id, email)
    if (refusal) throw refusal
    await tellOldAddress(services, tx, 'emailChangeRequested', user, email)
    await audit(tx, caller, services.now(), 'email.change_requested', { userId: user.id })
  })
}

/** Completes a verification or a change of address, whichever the link was for. */
export function verifyEmail(services: Services, client: Client, token: string): Promise<void> {
  return services.transaction(async (tx) => {
    const now = services.now()
    const link = await findLink(tx, now, token, ['verifyEmail', 'changeEmail'])
    const user = await claimLink(tx, link)
    const userId = user.id

    if (link.purpose === 'verifyEmail') {
      await updateUser(tx, now, userId, { emailVerified: true })
      await dropLinks(tx, userId, ['verifyEmail'])
      return audit(tx, client, now, 'email.verified', { userId })
    }

    const email = parseEmail(link.payload)
    await updateUser(tx, now, userId, { ...toEmailColumns(email), emailVerified: true })
    await dropLinks(tx, userId, 'all')
    await tellOldAddress(services, tx, 'emailChanged', user, email)
    return audit(tx, client, now, 'email.changed', { userId })
  })
}

async function tellOldAddress(
  services: Services,
  tx: Tx,
  kind: 'emailChangeRequested' | 'emailChanged',
  user: UserRow,
  { address }: EmailAddress,
): Promise<void> {
  if (await reserveMail(tx, services.now(), kind, emailOf(user))) return
  await queueMail(services, tx, kind, emailOf(user), { values: { new_email: address } })
}
