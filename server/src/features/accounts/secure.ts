import { and, gte } from 'drizzle-orm'
import { ApiError } from '#openapi/runtime/api-error.ts'
import { parseEmail } from '#openapi/runtime/input.ts'
import { details } from '#openapi/runtime/messages.ts'
import { links } from '../../platform/db/schema.ts'
import type { Services } from '../../platform/services.ts'
import { handToOwner } from '../../records/access.ts'
import { audit } from '../../records/audit.ts'
import type { Client } from '../../records/caller.ts'
import { claimLink, findLink, isLinkOf, mailLink } from '../../records/links.ts'
import { forAccount } from '../../records/turns.ts'
import { findUserByEmail, toEmailColumns, updateUser } from '../../records/users.ts'

/** Gives an account back to the address that a security notice went to. */
export async function secureAccount(
  services: Services,
  client: Client,
  token: string,
): Promise<void> {
  const { link, owner } = await findLink(services.db, services.now(), token, ['secureAccount'])
  const email = parseEmail(link.payload)

  await forAccount(services, { emailKey: owner.key }, async (tx) => {
    const now = services.now()
    const { id: userId, email: oldEmail } = await claimLink(tx, link)
    const holder = await findUserByEmail(tx, email.key)
    if (holder && holder.id !== userId) {
      throw new ApiError('EMAIL_EXISTS', { detail: details.addressTakenSince })
    }

    await updateUser(tx, now, userId, { ...toEmailColumns(email), emailVerified: true })
    await handToOwner(tx, now, 'reclaim', { id: userId, emailKey: email.key })
    // A later link may have gone to a thief. An earlier one stays, in case this one did.
    await tx
      .delete(links)
      .where(and(isLinkOf(userId, 'secureAccount'), gte(links.expiresAt, link.expiresAt)))

    await mailLink(services, tx, { kind: 'resetPassword', userId, to: email })
    const detail = { old_email: oldEmail, new_email: email.address }
    await audit(tx, client, now, 'user.secured', { userId, detail })
  })
}
