import { and, eq } from 'drizzle-orm'
import { parseEmail } from '#openapi/runtime/input.ts'
import type { Tx } from '../../platform/db/database.ts'
import { changedAny, later, plusOne } from '../../platform/db/queries.ts'
import { users } from '../../platform/db/schema.ts'
import type { LinkRequest } from '../../platform/mail/outbox.ts'
import type { Services } from '../../platform/services.ts'
import { audit } from '../../records/audit.ts'
import type { Client } from '../../records/caller.ts'
import { LINK_LIFETIME_MS, mailLink } from '../../records/links.ts'
import { emailOf, findUserByEmail } from '../../records/users.ts'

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
  // Locked by address, so that no link goes to one that the user is just now leaving.
  const active = and(eq(users.emailKey, emailKey), eq(users.isActive, true))
  const lock = tx
    .update(users)
    .set({ revision: plusOne(users.revision) })
    .where(active)
  const user = (await changedAny(lock)) && (await findUserByEmail(tx, emailKey))
  if (!user || (purpose === 'verifyEmail' && user.emailVerified)) return

  const refusal = await mailLink(services, tx, purpose, user.id, emailOf(user))
  if (purpose === 'resetPassword' && !refusal) {
    await audit(tx, { ip }, services.now(), 'password.reset_requested', { userId: user.id })
  }
}
