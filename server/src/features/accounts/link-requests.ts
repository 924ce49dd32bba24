import { and, gt } from 'drizzle-orm'
import { parseEmail } from '#openapi/runtime/input.ts'
import type { Tx } from '../../platform/db/database.ts'
import { later } from '../../platform/db/queries.ts'
import { links } from '../../platform/db/schema.ts'
import type { LinkRequest } from '../../platform/mail/outbox.ts'
import { mayMail } from '../../platform/mail/queue.ts'
import type { Services } from '../../platform/services.ts'
import { type Actor, audit } from '../../records/audit.ts'
import type { Client } from '../../records/caller.ts'
import { isLinkOf, LINK_LIFETIME_MS, mailLink, mailVerificationLink } from '../../records/links.ts'
import { emailOf, lockUserByEmail, type UserRow } from '../../records/users.ts'

// A request only writes a job, the same for every address, so neither the answer nor its timing
// tells whether the address is registered. The courier looks the user up later.

export const resendVerification = (services: Services, client: Client, email: string) =>
  requestLink(services, client, 'verifyEmail', email)

export const requestPasswordReset = (services: Services, client: Client, email: string) =>
  requestLink(services, client, 'resetPassword', email)

function requestLink(
  { transaction, outbox, now }: Services,
  { ip }: Client,
  purpose: LinkRequest['purpose'],
  email: string,
): Promise<void> {
  const job: LinkRequest = { type: 'linkRequest', purpose, emailKey: parseEmail(email).key, ip }
  return transaction((tx) => outbox.add(tx, job, later(now(), LINK_LIFETIME_MS[purpose])))
}

export async function answerLinkRequest(
  services: Services,
  tx: Tx,
  request: LinkRequest,
): Promise<void> {
  const { purpose, emailKey, ip } = request
  const user = await lockUserByEmail(tx, emailKey)
  if (!user?.isActive) return

  if (purpose === 'resetPassword') await mailResetLink(services, tx, user, { ip })
  else if (!user.emailVerified) await mailVerificationLink(services, tx, user.id, emailOf(user))
}

/** The quota holds only while an earlier link works, or a thief could use it up and cancel those. */
async function mailResetLink(
  services: Services,
  tx: Tx,
  user: UserRow,
  actor: Actor,
): Promise<void> {
  const now = services.now()
  const [userId, to] = [user.id, emailOf(user)]
  const working = and(isLinkOf(userId, 'resetPassword'), gt(links.expiresAt, now))
  if (!(await mayMail(tx, now, 'resetPassword', to)) && (await tx.$count(links, working)) > 0)
    return

  await mailLink(services, tx, { kind: 'resetPassword', userId, to })
  await audit(tx, actor, now, 'password.reset_requested', { userId })
}
