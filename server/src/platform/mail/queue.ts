import type { EmailAddress } from '#openapi/runtime/input.ts'
import type { Tx } from '../db/database.ts'
import { later } from '../db/queries.ts'
import { countUse } from '../limits/quotas.ts'
import type { Services } from '../services.ts'
import { MAILS, type MailKind } from './wording.ts'

const NOTICE_LIFETIME_MS = 3 * 86_400_000

export type Mailing = Pick<Services, 'config' | 'outbox' | 'now'>

interface Content {
  token?: string
  /** When sending stops being worth a try. */
  expiresAt?: Date
  values?: Record<string, string>
}

export function queueMail(
  { config, outbox, now }: Mailing,
  tx: Tx,
  kind: MailKind,
  { address }: EmailAddress,
  { token, expiresAt = later(now(), NOTICE_LIFETIME_MS), ...content }: Content,
): Promise<void> {
  const values: Record<string, string> = { ...content.values, email: address }
  const { page } = MAILS[kind]
  // An app is not asked to have a page for this link.
  const site = page === 'secure-account' ? config.publicUrl : (config.appUrl ?? config.publicUrl)
  if (page) values.link = `${site}/auth/${page}?token=${token}`
  return outbox.add(tx, { type: 'mail', kind, to: address, values }, expiresAt)
}

/** Counts a mail to an address, and resolves to whether that may still get one of this kind. */
export async function mayMail(tx: Tx, now: Date, kind: MailKind, to: EmailAddress) {
  return (await countUse(tx, now, 'mails', kind, to.key)).isWithinQuota
}

/** Queues a mail without a link, unless the address has just been told the same several times. */
export async function queueNotice(
  services: Mailing,
  tx: Tx,
  kind: MailKind,
  to: EmailAddress,
  values?: Content['values'],
): Promise<void> {
  if (await mayMail(tx, services.now(), kind, to))
    await queueMail(services, tx, kind, to, { values })
}
