import { and, eq } from 'drizzle-orm'
import { ApiError } from '#openapi/runtime/api-error.ts'
import { caps } from '#openapi/runtime/caps.ts'
import { readGoogleClaims } from '#openapi/runtime/google.ts'
import type { Tx } from '../../../platform/db/database.ts'
import { identities } from '../../../platform/db/schema.ts'
import { mayMail } from '../../../platform/mail/queue.ts'
import type { Services } from '../../../platform/services.ts'
import { reclaim } from '../../../records/access.ts'
import { audit } from '../../../records/audit.ts'
import type { Client } from '../../../records/caller.ts'
import { mailLink, mailVerificationLink } from '../../../records/links.ts'
import {
  emailOf,
  findUserByEmail,
  insertUser,
  lockUser,
  readUser,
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

  const { email, isAuthoritative, names } = readGoogleClaims(claims)
  const addIdentity = (userId: string) =>
    tx.insert(identities).values({ provider, subject, userId, createdAt: now })

  const existing = await findUserByEmail(tx, email.key)
  if (!existing) {
    const user = {
      email,
      emailVerified: isAuthoritative,
      passwordHash: null,
      authProvider: provider,
      names,
    } as const
    const userId = await insertUser(tx, client, now, user)
    await addIdentity(userId)
    if (!isAuthoritative) await mailVerificationLink(services, tx, userId, email)
    return readUser(tx, userId, 'GOOGLE_FAILED')
  }

  if (!isAuthoritative) throw new ApiError('USE_PASSWORD')
  const user = await lockUser(tx, existing.id, 'GOOGLE_FAILED')
  if (user.emailKey !== email.key) throw new ApiError('GOOGLE_FAILED')
  // The gate will stop these, and nothing is linked for someone who has not passed it.
  if (!user.isActive || (user.emailVerified && user.hasSecondFactor)) return user

  if (user.emailVerified) await announceIdentity(services, tx, user)
  else await reclaim(services, tx, user, provider)
  await addIdentity(user.id)
  await audit(tx, client, now, 'google.linked', { userId: user.id })
  return readUser(tx, user.id, 'GOOGLE_FAILED')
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

/** The earlier ways in stay. They may be a stranger's, whose verification link the owner once opened. */
async function announceIdentity(services: Services, tx: Tx, user: UserRow): Promise<void> {
  const linked = await tx.$count(identities, eq(identities.userId, user.id))
  if (linked >= caps.identitiesPerUser) throw new ApiError('GOOGLE_FAILED')
  if (await mayMail(tx, services.now(), 'googleLinked', emailOf(user))) {
    await mailLink(services, tx, { kind: 'googleLinked', userId: user.id, to: emailOf(user) })
  }
}
