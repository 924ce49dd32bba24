import { and, eq, gt, max } from 'drizzle-orm'
import { ApiError } from '#openapi/runtime/api-error.ts'
import type { EmailAddress } from '#openapi/runtime/input.ts'
import { limits } from '#openapi/runtime/limits.ts'
import type { Db, Tx } from '../platform/db/database.ts'
import { changedAny, later } from '../platform/db/queries.ts'
import { type LinkPurpose, links, users } from '../platform/db/schema.ts'
import { mayMail, queueMail } from '../platform/mail/queue.ts'
import type { Services } from '../platform/services.ts'
import { randomToken, sha256 } from '../platform/tokens/random.ts'
import { forAccount } from './turns.ts'
import { lockUser, type UserRow } from './users.ts'

export const LINK_LIFETIME_MS = {
  verifyEmail: limits.verificationLinkMs,
  changeEmail: limits.verificationLinkMs,
  resetPassword: limits.resetLinkMs,
  secureAccount: limits.secureAccountLinkMs,
  signIn: limits.signInCodeMs,
  challenge: limits.challengeMs,
} satisfies Record<LinkPurpose, number>

/** The mails that carry a link, and what the link is for. */
const PURPOSE_OF = {
  verifyEmail: 'verifyEmail',
  changeEmail: 'changeEmail',
  resetPassword: 'resetPassword',
  choosePassword: 'resetPassword',
  undoEmailChange: 'secureAccount',
  emailVerified: 'secureAccount',
  identityLinked: 'secureAccount',
} as const satisfies Record<string, LinkPurpose>

type Link = typeof links.$inferSelect

export async function createLink(
  tx: Tx,
  now: Date,
  link: Pick<Link, 'userId' | 'purpose' | 'payload'> & Partial<Pick<Link, 'via'>>,
  lifetimeMs: number = LINK_LIFETIME_MS[link.purpose],
) {
  const token = randomToken()
  const due = later(now, lifetimeMs)
  const expiresAt =
    link.purpose === 'secureAccount' ? await afterTheOthers(tx, link.userId, due) : due
  await tx.insert(links).values({ ...link, tokenHash: sha256(token), expiresAt })
  return { token, expiresAt }
}

/** A securing link cancels those that end after it, so their ends keep their order on any clock. */
async function afterTheOthers(tx: Tx, userId: string, due: Date): Promise<Date> {
  const [{ latest } = {}] = await tx
    .select({ latest: max(links.expiresAt) })
    .from(links)
    .where(isLinkOf(userId, 'secureAccount'))
  return latest && latest >= due ? later(latest, 1) : due
}

interface LinkMail {
  kind: keyof typeof PURPOSE_OF
  userId: string
  to: EmailAddress
  values?: Record<string, string>
}

/** Mails a single-use link. It is for the caller to see that this cannot happen too often. */
export async function mailLink(services: Services, tx: Tx, { kind, userId, to, values }: LinkMail) {
  const link = { userId, purpose: PURPOSE_OF[kind], payload: to.address }
  // Nobody has asked for this one, so nobody is waiting for it.
  const lifetimeMs = kind === 'choosePassword' ? limits.firstPasswordLinkMs : undefined
  await queueMail(services, tx, kind, to, {
    ...(await createLink(tx, services.now(), link, lifetimeMs)),
    values,
  })
}

/** Does nothing for an address that has just had several such links. */
export async function mailVerificationLink(
  services: Services,
  tx: Tx,
  userId: string,
  to: EmailAddress,
) {
  if (await mayMail(tx, services.now(), 'verifyEmail', to)) {
    await mailLink(services, tx, { kind: 'verifyEmail', userId, to })
  }
}

/** A link that can be used, and the address that its user has now. */
export async function findLink(db: Db, now: Date, token: string, purposes: LinkPurpose[]) {
  const [found] = await db
    .select({ link: links, owner: { address: users.email, key: users.emailKey } })
    .from(links)
    .innerJoin(users, eq(users.id, links.userId))
    .where(and(eq(links.tokenHash, sha256(token)), gt(links.expiresAt, now)))
  if (!found || !purposes.includes(found.link.purpose)) throw new ApiError(refusalFor(purposes))
  return found
}

/** The transaction that uses a mail link. `work` gets the link's user, locked. */
export function redeemLink(
  services: Services,
  { link, owner }: Awaited<ReturnType<typeof findLink>>,
  work: (tx: Tx, user: UserRow) => Promise<void>,
): Promise<void> {
  const redeem = async (tx: Tx) => work(tx, await claimLink(tx, link))
  return forAccount(services, { emailKey: owner.key }, redeem, 'link')
}

/** Uses a link up and locks its user. Two requests can both find a link; only one can claim it. */
export async function claimLink(tx: Tx, { userId, tokenHash, purpose }: Link): Promise<UserRow> {
  const refusal = refusalFor([purpose])
  const user = await lockUser(tx, userId, refusal)
  // A sign-in code goes on to the gate, which says why it is refused.
  if (!user.isActive && purpose !== 'signIn') throw new ApiError(refusal)
  if (await changedAny(tx.delete(links).where(eq(links.tokenHash, tokenHash)))) return user
  throw new ApiError(refusal)
}

export const isLinkOf = (userId: string, purpose: LinkPurpose) =>
  and(eq(links.userId, userId), eq(links.purpose, purpose))

export async function dropLinks(tx: Tx, userId: string, purpose: LinkPurpose): Promise<void> {
  await tx.delete(links).where(isLinkOf(userId, purpose))
}

function refusalFor(purposes: LinkPurpose[]) {
  if (purposes.includes('challenge')) return 'CHALLENGE_INVALID'
  return purposes.includes('signIn') ? 'CODE_INVALID' : 'LINK_INVALID'
}
