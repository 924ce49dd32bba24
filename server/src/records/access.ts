import { and, eq, ne } from 'drizzle-orm'
import type { AnyMySqlColumn } from 'drizzle-orm/mysql-core'
import { type Access, type Cause, endedBy } from '#openapi/runtime/access.ts'
import type { Tx } from '../platform/db/database.ts'
import * as tables from '../platform/db/schema.ts'
import { dropLinks } from './links.ts'
import { forgetFailures } from './lockout.ts'
import { endAllSessions, endSessionsWhere } from './sessions.ts'
import { toPasswordColumns, type UserRow } from './users.ts'

interface Ending {
  userId: string
  now: Date
  /** A session that goes on, though the others end. */
  sparedSessionId?: string
}

type End = (tx: Tx, ending: Ending) => Promise<unknown>

const rowsBy =
  (owner: AnyMySqlColumn): End =>
  (tx, { userId }) =>
    tx.delete(owner.table).where(eq(owner, userId))

const linksFor =
  (purpose: tables.LinkPurpose): End =>
  (tx, { userId }) =>
    dropLinks(tx, userId, purpose)

/** How each thing on the list ends. By the two types, a new purpose of a link has to join the list. */
const END: Record<Access | tables.LinkPurpose, End> = {
  password: (tx, { userId }) =>
    tx.update(tables.users).set(toPasswordColumns(null)).where(eq(tables.users.id, userId)),
  sessions(tx, { userId, now, sparedSessionId }) {
    if (!sparedSessionId) return endAllSessions(tx, now, userId)
    const { sessions } = tables
    return endSessionsWhere(
      tx,
      now,
      and(eq(sessions.userId, userId), ne(sessions.id, sparedSessionId)),
    )
  },
  identities: rowsBy(tables.identities.userId),
  knownNetworks: rowsBy(tables.knownNetworks.userId),
  invitations: rowsBy(tables.invitations.invitedBy),
  roles: rowsBy(tables.userRoles.userId),
  memberships: rowsBy(tables.memberships.userId),
  verifyEmail: linksFor('verifyEmail'),
  changeEmail: linksFor('changeEmail'),
  resetPassword: linksFor('resetPassword'),
  signIn: linksFor('signIn'),
  secureAccount: linksFor('secureAccount'),
} satisfies Record<Access, End>

/** Ends what openapi/runtime/access.ts says that `cause` ends. The user's row must be locked. */
export async function endAccess(tx: Tx, cause: Cause, ending: Ending): Promise<void> {
  for (const access of endedBy(cause)) await END[access](tx, ending)
}

/**
 * Hands an account to the person who has just proved that its address is theirs, and closes every
 * way in that someone else may have. The caller gives the account its new way in.
 */
export async function handToOwner(
  tx: Tx,
  now: Date,
  cause: 'reset' | 'reclaim',
  { id, emailKey }: Pick<UserRow, 'id' | 'emailKey'>,
): Promise<void> {
  await endAccess(tx, cause, { userId: id, now })
  await forgetFailures(tx, emailKey)
}
