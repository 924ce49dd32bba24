import { and, eq } from 'drizzle-orm'
import { ApiError } from '#openapi/runtime/api-error.ts'
import type { EmailAddress } from '#openapi/runtime/input.ts'
import type { Tx } from '../../../platform/db/database.ts'
import { identities } from '../../../platform/db/schema.ts'
import type { Services } from '../../../platform/services.ts'
import { reclaim } from '../../../records/access.ts'
import type { Client } from '../../../records/caller.ts'
import {
  auditLink,
  insertIdentity,
  isIdentity,
  linkIdentity,
  type NewIdentity,
} from '../../../records/identities.ts'
import { mailVerificationLink } from '../../../records/links.ts'
import { findUserByEmail, lockUser, readUser, type UserRow } from '../../../records/users.ts'
import { admit } from '../admission.ts'
import type { Visitor } from './provider.ts'

interface Found {
  user: UserRow
  /** The identity, if it may be linked only after the second factor. */
  pending?: NewIdentity
}

/** Finds, links or creates the user of an account at a provider, and locks them. */
export async function userOfVisitor(
  services: Services,
  tx: Tx,
  client: Client,
  visitor: Visitor,
): Promise<Found> {
  const { identity, email } = visitor
  const returning = await findByIdentity(tx, identity)
  if (returning) return { user: returning }

  if (!email) throw new ApiError('PROVIDER_NO_EMAIL')
  const existing = await findUserByEmail(tx, email.key)
  if (!existing) return { user: await createUser(services, tx, client, visitor, email) }

  if (!visitor.isAuthoritative) throw new ApiError('USE_PASSWORD')
  const user = await lockUser(tx, existing.id, 'PROVIDER_FAILED')
  if (user.emailKey !== email.key) throw new ApiError('PROVIDER_FAILED')
  if (!user.isActive) return { user }

  if (!user.emailVerified) {
    await reclaim(services, tx, user, identity.providerId === 'google' ? 'google' : 'other')
    await insertIdentity(tx, services.now(), user.id, identity)
    await auditLink(tx, client, services.now(), user.id, identity.providerId)
    return { user: await readUser(tx, user.id, 'PROVIDER_FAILED') }
  }
  if (user.hasSecondFactor) return { user, pending: identity }

  await linkIdentity(services, tx, client, user, identity).catch((error) => {
    throw error instanceof ApiError ? new ApiError('PROVIDER_FAILED') : error
  })
  return { user }
}

async function findByIdentity(tx: Tx, identity: NewIdentity): Promise<UserRow | undefined> {
  const [found] = await tx.select().from(identities).where(isIdentity(identity))
  if (!found) return undefined
  const user = await lockUser(tx, found.userId, 'PROVIDER_FAILED')
  // A reset may have unlinked the identity while this waited for the lock.
  const stillLinked = await tx.$count(
    identities,
    and(isIdentity(identity), eq(identities.userId, user.id)),
  )
  return stillLinked ? user : undefined
}

async function createUser(
  services: Services,
  tx: Tx,
  client: Client,
  { identity, isAuthoritative, names }: Visitor,
  email: EmailAddress,
): Promise<UserRow> {
  const user = await admit(services, tx, client, {
    email,
    emailVerified: isAuthoritative,
    passwordHash: null,
    authProvider: identity.providerId === 'google' ? 'google' : 'password',
    names,
  })
  await insertIdentity(tx, services.now(), user.id, identity)
  if (!isAuthoritative) await mailVerificationLink(services, tx, user.id, email)
  return user
}
