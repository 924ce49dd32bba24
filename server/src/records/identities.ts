import { and, eq } from 'drizzle-orm'
import { v5 as uuidOf } from 'uuid'
import type { Identity } from '#openapi/generated/schemas.ts'
import { ApiError } from '#openapi/runtime/api-error.ts'
import { requireRoom } from '#openapi/runtime/caps.ts'
import type { Config } from '../platform/config/config.ts'
import type { ProviderSettings } from '../platform/config/provider-settings.ts'
import type { Db, Tx } from '../platform/db/database.ts'
import { isDuplicate } from '../platform/db/errors.ts'
import { identities, passkeys } from '../platform/db/schema.ts'
import { mayMail } from '../platform/mail/queue.ts'
import type { Services } from '../platform/services.ts'
import { sha256 } from '../platform/tokens/random.ts'
import { type Actor, audit } from './audit.ts'
import { mailLink } from './links.ts'
import { emailOf, type UserRow } from './users.ts'

export type IdentityRow = typeof identities.$inferSelect

export type NewIdentity = Omit<IdentityRow, 'userId' | 'createdAt'>

/** So that another issuer, under the same id or with the same subjects, is never taken for this one. */
export const issuerKeyOf = (provider: ProviderSettings): string =>
  provider.kind === 'openid' ? sha256(new URL(provider.issuer).href).slice(0, 16) : provider.id

export const isIdentity = ({ issuerKey, subject }: NewIdentity) =>
  and(eq(identities.issuerKey, issuerKey), eq(identities.subject, subject))

export const providerNameOf = ({ providers }: Config, { providerId }: NewIdentity): string =>
  providers.find(({ id }) => id === providerId)?.name ?? providerId

export const identitiesOf = (db: Db, userId: string): Promise<IdentityRow[]> =>
  db
    .select()
    .from(identities)
    .where(eq(identities.userId, userId))
    .orderBy(identities.createdAt, identities.subject)

export async function insertIdentity(tx: Tx, now: Date, userId: string, identity: NewIdentity) {
  await tx.insert(identities).values({ ...identity, userId, createdAt: now })
}

export async function auditLink(tx: Tx, actor: Actor, now: Date, userId: string, provider: string) {
  if (provider === 'google') await audit(tx, actor, now, 'google.linked', { userId })
  else await audit(tx, actor, now, 'identity.linked', { userId, detail: { provider } })
}

/** Gives a locked user one more way in, and tells them. It changes nothing if it throws an ApiError. */
export async function linkIdentity(
  services: Services,
  tx: Tx,
  actor: Actor,
  user: UserRow,
  identity: NewIdentity,
): Promise<IdentityRow> {
  const now = services.now()
  const userId = user.id
  const [existing] = await tx.select().from(identities).where(isIdentity(identity))
  if (existing?.userId === userId) return existing
  if (existing) throw new ApiError('IDENTITY_EXISTS')
  requireRoom('identitiesPerUser', await tx.$count(identities, eq(identities.userId, userId)))
  await insertIdentity(tx, now, userId, identity).catch((error) => {
    throw isDuplicate(error) ? new ApiError('IDENTITY_EXISTS') : error
  })

  // The earlier ways in stay. They may be a stranger's, whose verification link the owner once opened.
  if (await mayMail(tx, now, 'identityLinked', emailOf(user))) {
    const values = { provider: providerNameOf(services.config, identity) }
    await mailLink(services, tx, { kind: 'identityLinked', userId, to: emailOf(user), values })
  }
  await auditLink(tx, actor, now, userId, identity.providerId)
  return { ...identity, userId, createdAt: now }
}

/** How many ways to sign in a locked user has, among those that are turned on. */
async function countWaysIn(config: Config, tx: Tx, user: UserRow): Promise<number> {
  const issuers = config.providers.map(issuerKeyOf)
  const linked = (await identitiesOf(tx, user.id)).filter(({ issuerKey }) =>
    issuers.includes(issuerKey),
  )
  const keys = config.passkeyRpId ? await tx.$count(passkeys, eq(passkeys.userId, user.id)) : 0
  return Number(user.passwordHash !== null) + Number(config.emailCode) + linked.length + keys
}

/** Runs `remove`, and throws, which undoes it, if that took a locked user's last way to sign in. */
export async function keepingAWayIn(
  config: Config,
  tx: Tx,
  user: UserRow,
  remove: () => Promise<unknown>,
) {
  const before = await countWaysIn(config, tx, user)
  await remove()
  if (before > 0 && (await countWaysIn(config, tx, user)) === 0)
    throw new ApiError('LAST_SIGN_IN_METHOD')
}

/** Its id follows from its key, so an identity that was stored without one has one too. */
export const toIdentity = (row: IdentityRow): Identity => ({
  id: uuidOf(`${row.issuerKey} ${row.subject} ${row.userId}`, uuidOf.URL),
  provider: row.providerId,
  email: row.email,
  created_at: row.createdAt.toISOString(),
})
