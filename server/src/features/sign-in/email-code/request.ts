import { parseEmail } from '#openapi/runtime/input.ts'
import { limits } from '#openapi/runtime/limits.ts'
import type { Tx } from '../../../platform/db/database.ts'
import { later } from '../../../platform/db/queries.ts'
import type { CodeRequest } from '../../../platform/mail/outbox.ts'
import { mayMail, queueMail } from '../../../platform/mail/queue.ts'
import type { Services } from '../../../platform/services.ts'
import { createEmailCode, hasEmailCode } from '../../../records/email-codes.ts'
import { mayProveByEmailCode } from '../../../records/proofs.ts'
import { emailOf, lockUserByEmail } from '../../../records/users.ts'

// As with a reset, a request only writes a job, so neither its answer nor its timing tells whether
// the address has an account.

export function requestEmailCode(
  { transaction, outbox, now }: Services,
  email: string,
): Promise<void> {
  const { key: emailKey, address } = parseEmail(email)
  const job: CodeRequest = { type: 'linkRequest', purpose: 'emailCode', emailKey, address }
  return transaction((tx) => outbox.add(tx, job, later(now(), limits.emailCodeMs)))
}

export async function answerCodeRequest(
  services: Services,
  tx: Tx,
  { emailKey, address }: CodeRequest,
): Promise<void> {
  const { config } = services
  const now = services.now()
  const user = await lockUserByEmail(tx, emailKey)
  const hasUse = user ? mayProveByEmailCode(config, user) : config.emailCode
  if (!hasUse) return

  // The quota holds only while an earlier code works, or a stranger could use it up.
  const to = user ? emailOf(user) : { key: emailKey, address }
  if (!(await mayMail(tx, now, 'emailCode', to)) && (await hasEmailCode(tx, now, emailKey))) return

  const { code, expiresAt } = await createEmailCode(services, tx, emailKey)
  await queueMail(services, tx, 'emailCode', to, { expiresAt, values: { code } })
}
