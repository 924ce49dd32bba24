import { and, eq, gt, type SQL } from 'drizzle-orm'
import type { Db, Tx } from '../platform/db/database.ts'
import { invitations, users } from '../platform/db/schema.ts'
import { sha256 } from '../platform/tokens/random.ts'

async function findOpen(db: Db, now: Date, which: SQL) {
  const { id, organizationId, emailKey, role } = invitations
  const [invitation] = await db
    .select({ id, organizationId, emailKey, role })
    .from(invitations)
    .innerJoin(users, and(eq(users.id, invitations.invitedBy), eq(users.isActive, true)))
    .where(and(which, gt(invitations.expiresAt, now)))
    .limit(1)
  return invitation
}

export const findInvitation = (db: Db, now: Date, token: string) =>
  findOpen(db, now, eq(invitations.tokenHash, sha256(token)))

export const findInvitationTo = (db: Db, now: Date, emailKey: string) =>
  findOpen(db, now, eq(invitations.emailKey, emailKey))

export const dropInvitationsTo = (tx: Tx, emailKey: string) =>
  tx.delete(invitations).where(eq(invitations.emailKey, emailKey))
