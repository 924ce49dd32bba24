import { and, eq } from 'drizzle-orm'
import { Email, PersonName } from '#openapi/generated/schemas.ts'
import { ApiError } from '#openapi/runtime/api-error.ts'
import { type EmailAddress, parseEmail } from '#openapi/runtime/input.ts'
import type { Tx } from '../../../platform/db/database.ts'
import { identities } from '../../../platform/db/schema.ts'
import type { Services } from '../../../platform/services.ts'
import { audit } from '../../../records/audit.ts'
import type { Client } from '../../../records/caller.ts'
import { mailLink } from '../../../records/links.ts'
import { reclaimAccount } from '../../../records/reclaim.ts'
import {
  findUserByEmail,
  insertUser,
  lockUser,
  type Names,
  type UserRow,
} from '../../../records/users.ts'
import type { GoogleClaims } from './provider.ts'

const provider = 'google'

/** Finds, links or creates the user of a Google account, and locks them. */
export async function userOfGoogleAccount(
  services: Services,
  tx: Tx,
  client: Client,
  claims: GoogleClaims,
): Promise<UserRow> {
  const now = services.now()
  const subject = claims.sub
  const returning = await findBySubject(tx, subject)
  if (returning) return returning

  const email = emailIn(claims)
  // Elsewhere `email_verified` says only that the address was the person's at some time.
  const authoritative =
    claims.email_verified === true && (email.key.endsWith('@gmail.com') || Boolean(claims.hd))
  const link = (userId: string) =>
    tx.insert(identities).values({ provider, subject, userId, createdAt: now })

  const existing = await findUserByEmail(tx, email.key)
  if (!existing) {
    const user = { email, emailVerified: authoritative, passwordHash: null, names: namesIn(claims) }
    const userId = await insertUser(tx, client, now, user)
    await link(userId)
    if (!authoritative) await mailLink(services, tx, 'verifyEmail', userId, email)
    return lockUser(tx, userId, 'GOOGLE_FAILED')
  }

  if (!authoritative) throw new ApiError('USE_PASSWORD')
  const user = await lockUser(tx, existing.id, 'GOOGLE_FAILED')
  if (user.emailKey !== email.key) throw new ApiError('GOOGLE_FAILED')
  if (!user.isActive) return user
  // Whoever registered the address never proved that it is theirs.
  if (!user.emailVerified) await reclaimAccount(tx, now, user, null)
  await link(user.id)
  await audit(tx, client, now, 'google.linked', { userId: user.id })
  return lockUser(tx, user.id, 'GOOGLE_FAILED')
}

async function findBySubject(tx: Tx, subject: string): Promise<UserRow | undefined> {
  const key = and(eq(identities.provider, provider), eq(identities.subject, subject))
  const [identity] = await tx.select().from(identities).where(key)
  if (!identity) return undefined
  const user = await lockUser(tx, identity.userId, 'GOOGLE_FAILED')
  // A reset may have unlinked the identity while this waited for the lock.
  const stillLinked = await tx.$count(identities, and(key, eq(identities.userId, user.id)))
  return stillLinked ? user : undefined
}

function emailIn({ email }: GoogleClaims): EmailAddress {
  try {
    return parseEmail(Email.parse(email))
  } catch {
    throw new ApiError('GOOGLE_FAILED')
  }
}

/** A name that Keyturn would refuse is left out; it is no reason to turn the user away. */
function namesIn({ given_name, family_name, name }: GoogleClaims): Names {
  const usable = (value: unknown) => PersonName.safeParse(value).data
  return { first_name: usable(given_name), last_name: usable(family_name), name: usable(name) }
}
