import { eq } from 'drizzle-orm'
import type { Tx } from '../platform/db/database.ts'
import { identities, invitations, knownNetworks } from '../platform/db/schema.ts'
import { dropLinks } from './links.ts'
import { forgetFailures } from './lockout.ts'
import { endAllSessions } from './sessions.ts'
import { toPasswordColumns, type UserRow, updateUser } from './users.ts'

/**
 * Hands an account to the person who has just proved that its address is theirs, and closes every
 * way in that someone else may have: password, sessions, Google identities, links, invitations.
 */
export async function reclaimAccount(
  tx: Tx,
  now: Date,
  { id, emailKey }: UserRow,
  passwordHash: string | null,
): Promise<void> {
  await updateUser(tx, now, id, {
    ...toPasswordColumns(passwordHash),
    authProvider: passwordHash ? 'password' : 'google',
    emailVerified: true,
  })
  await endAllSessions(tx, now, id)
  await dropLinks(tx, id, 'all')
  await tx.delete(identities).where(eq(identities.userId, id))
  await tx.delete(invitations).where(eq(invitations.invitedBy, id))
  await tx.delete(knownNetworks).where(eq(knownNetworks.userId, id))
  await forgetFailures(tx, emailKey)
}
