import { ApiError } from '#openapi/runtime/api-error.ts'
import type { EmailAddress } from '#openapi/runtime/input.ts'
import { limits } from '#openapi/runtime/limits.ts'
import type { Tx } from '../db/database.ts'
import { later } from '../db/queries.ts'
import { countHit } from '../limits/counters.ts'
import type { Services } from '../services.ts'
import { sha256 } from '../tokens/random.ts'
import { MAILS, type MailKind } from './wording.ts'

const NOTICE_LIFETIME_MS = 3 * 86_400_000

/** Counts a mail against the cap for its kind and address. Past the cap, resolves to the refusal. */
export const reserveMail = (tx: Tx, now: Date, kind: MailKind, to: EmailAddress) =>
  reserve(tx, now, `${kind}:${sha256(to.key)}`, limits.mailsPerWindow)

/** The same for what one user sends, since an invitation can go to anyone. */
export const reserveInvitation = (tx: Tx, now: Date, senderId: string) =>
  reserve(tx, now, `inviter:${senderId}`, limits.invitationsPerWindow)

async function reserve(
  tx: Tx,
  now: Date,
  name: string,
  cap: number,
): Promise<ApiError | undefined> {
  const { hits, endsAtMs } = await countHit(tx, name, limits.mailWindowMs, now)
  if (hits <= cap) return undefined
  return new ApiError('RATE_LIMITED', { retryAfterSeconds: (endsAtMs - now.getTime()) / 1000 })
}

interface Content {
  token?: string
  /** When sending stops being worth a try. */
  expiresAt?: Date
  values?: Record<string, string>
}

export function queueMail(
  { config, outbox, now }: Services,
  tx: Tx,
  kind: MailKind,
  { address }: EmailAddress,
  { token, expiresAt = later(now(), NOTICE_LIFETIME_MS), ...content }: Content,
): Promise<void> {
  const values: Record<string, string> = { ...content.values, email: address }
  const { page } = MAILS[kind]
  if (page) values.link = `${config.appUrl ?? config.publicUrl}/auth/${page}?token=${token}`
  return outbox.add(tx, { type: 'mail', kind, to: address, values }, expiresAt)
}
