import { and, eq, gt, inArray } from 'drizzle-orm'
import { ApiError } from '#openapi/runtime/api-error.ts'
import type { EmailAddress } from '#openapi/runtime/input.ts'
import { limits } from '#openapi/runtime/limits.ts'
import type { Db, Tx } from '../platform/db/database.ts'
import { changedAny, later } from '../platform/db/queries.ts'
import { type LinkPurpose, links } from '../platform/db/schema.ts'
import { queueMail, reserveMail } from '../platform/mail/queue.ts'
import type { Services } from '../platform/services.ts'
import { randomToken, sha256 } from '../platform/tokens/random.ts'
import { lockUser, type UserRow } from './users.ts'

export const LINK_LIFETIME_MS = {
  verifyEmail: limits.verificationLinkMs,
  changeEmail: limits.verificationLinkMs,
  resetPassword: limits.resetLinkMs,
  signIn: limits.signInCodeMs,
} satisfies Record<LinkPurpose, number>

type Link = typeof links.$inferSelect

export async function createLink(
  tx: Tx,
  now: Date,
  link: Pick<Link, 'userId' | 'purpose' | 'payload'>,
) {
  const token = randomToken()
  const expiresAt = later(now, LINK_LIFETIME_MS[link.purpose])
  await tx.insert(links).values({ ...link, tokenHash: sha256(token), expiresAt })
  return { token, expiresAt }
}

/** Mails a single-use link. If the address has had too many, it resolves to the refusal instead. */
export async function mailLink(
  services: Services,
  tx: Tx,
  purpose: Exclude<LinkPurpose, 'signIn'>,
  userId: string,
  to: EmailAddress,
): Promise<ApiError | undefined> {
  const refusal = await reserveMail(tx, services.now(), purpose, to)
  if (refusal) return refusal
  const link = await createLink(tx, services.now(), { userId, purpose, payload: to.address })
  await queueMail(services, tx, purpose, to, link)
}

export async function findLink(
  db: Db,
  now: Date,
  token: string,
  purposes: LinkPurpose[],
): Promise<Link> {
  const usable = and(inArray(links.purpose, purposes), gt(links.expiresAt, now))
  const [link] = await db
    .select()
    .from(links)
    .where(and(eq(links.tokenHash, sha256(token)), usable))
  if (!link) throw new ApiError(refusalFor(purposes))
  return link
}

/** Uses a link up and locks its user. Two requests can both find a link; only one can claim it. */
export async function claimLink(tx: Tx, { userId, tokenHash, purpose }: Link): Promise<UserRow> {
  const refusal = refusalFor([purpose])
  const user = await lockUser(tx, userId, refusal)
  if (await changedAny(tx.delete(links).where(eq(links.tokenHash, tokenHash)))) return user
  throw new ApiError(refusal)
}

export async function dropLinks(
  tx: Tx,
  userId: string,
  which: LinkPurpose[] | 'all',
): Promise<void> {
  const purpose = which === 'all' ? undefined : inArray(links.purpose, which)
  await tx.delete(links).where(and(eq(links.userId, userId), purpose))
}

const refusalFor = (purposes: LinkPurpose[]) =>
  purposes.includes('signIn') ? 'CODE_INVALID' : 'LINK_INVALID'
