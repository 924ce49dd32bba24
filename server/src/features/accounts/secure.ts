import { and, gte } from 'drizzle-orm'
import { ApiError } from '#openapi/runtime/api-error.ts'
import { deadAddressOf, parseEmail } from '#openapi/runtime/input.ts'
import { details } from '#openapi/runtime/messages.ts'
import type { Tx } from '../../platform/db/database.ts'
import { later } from '../../platform/db/queries.ts'
import { links } from '../../platform/db/schema.ts'
import { queueNotice } from '../../platform/mail/queue.ts'
import type { Services } from '../../platform/services.ts'
import { endAccess, handToOwner } from '../../records/access.ts'
import { audit } from '../../records/audit.ts'
import type { Client } from '../../records/caller.ts'
import { findLink, isLinkOf, LINK_LIFETIME_MS, mailLink, redeemLink } from '../../records/links.ts'
import {
  emailOf,
  lockUserByEmail,
  toEmailColumns,
  type UserRow,
  updateUser,
} from '../../records/users.ts'
import { giveUpGains } from './gains.ts'

/** Gives an account back to the address that a security notice went to. */
export async function secureAccount(
  services: Services,
  client: Client,
  token: string,
): Promise<void> {
  const found = await findLink(services.db, services.now(), token, ['secureAccount'])
  const { payload, expiresAt } = found.link
  const email = parseEmail(payload)

  await redeemLink(services, found, async (tx, user) => {
    const now = services.now()
    const userId = user.id
    if (user.emailKey !== email.key) {
      const holder = await lockUserByEmail(tx, email.key)
      if (holder) await displace(tx, client, now, holder)
      await giveUpGains(tx, client, now, userId, later(expiresAt, -LINK_LIFETIME_MS.secureAccount))
      await queueNotice(services, tx, 'emailChangeUndone', emailOf(user))
    }

    await updateUser(tx, now, userId, { ...toEmailColumns(email), emailVerified: true })
    await handToOwner(tx, now, 'securing', { id: userId, emailKey: email.key })
    // A later link may have gone to a thief. An earlier one stays, in case this one did.
    await tx
      .delete(links)
      .where(and(isLinkOf(userId, 'secureAccount'), gte(links.expiresAt, expiresAt)))

    await mailLink(services, tx, { kind: 'resetPassword', userId, to: email })
    const detail = { old_email: user.email, new_email: email.address }
    await audit(tx, client, now, 'user.secured', { userId, detail })
  })
}

/** A thief can register the address that they moved an account from, but cannot verify it. */
async function displace(tx: Tx, client: Client, now: Date, holder: UserRow): Promise<void> {
  if (holder.emailVerified)
    throw new ApiError('EMAIL_EXISTS', { detail: details.addressTakenSince })
  const userId = holder.id
  const dead = deadAddressOf(userId)
  await updateUser(tx, now, userId, toEmailColumns(dead))
  await endAccess(tx, 'reclaim', { userId, now })
  const detail = { old_email: holder.email, new_email: dead.address }
  await audit(tx, client, now, 'email.changed', { userId, detail })
}
