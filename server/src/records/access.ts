import { eq } from 'drizzle-orm'
import type { AnyMySqlColumn } from 'drizzle-orm/mysql-core'
import { type Access, type Cause, endedBy } from '#openapi/runtime/access.ts'
import type { Tx } from '../platform/db/database.ts'
import * as tables from '../platform/db/schema.ts'
import { queueNotice } from '../platform/mail/queue.ts'
import type { Services } from '../platform/services.ts'
import { dropEmailCodeOf, forgetWrongEmailCodes } from './email-codes.ts'
import { dropLinks } from './links.ts'
import { forgetFailures } from './lockout.ts'
import { dropSecondFactor } from './second-factors.ts'
import { endAllSessions, endOtherSessions } from './sessions.ts'
import { emailOf, toPasswordColumns, type UserRow, updateUser } from './users.ts'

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
  sessions: (tx, { userId, now, sparedSessionId }) =>
    sparedSessionId
      ? endOtherSessions(tx, now, userId, sparedSessionId)
      : endAllSessions(tx, now, userId),
  passkeys: rowsBy(tables.passkeys.userId),
  secondFactor: (tx, { userId }) => dropSecondFactor(tx, userId),
  emailCode: (tx, { userId }) => dropEmailCodeOf(tx, userId),
  identities: rowsBy(tables.identities.userId),
  knownNetworks: rowsBy(tables.knownNetworks.userId),
  invitations: rowsBy(tables.invitations.invitedBy),
  roles: rowsBy(tables.userRoles.userId),
  memberships: rowsBy(tables.memberships.userId),
  verifyEmail: linksFor('verifyEmail'),
  changeEmail: linksFor('changeEmail'),
  resetPassword: linksFor('resetPassword'),
  challenge: linksFor('challenge'),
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
  cause: 'reset' | 'reclaim' | 'securing',
  { id, emailKey }: Pick<UserRow, 'id' | 'emailKey'>,
): Promise<void> {
  await endAccess(tx, cause, { userId: id, now })
  await forgetFailures(tx, emailKey)
  await forgetWrongEmailCodes(tx, emailKey)
}

/** Hands over an account whose address was never verified: whoever registered it may be a stranger. */
export async function reclaim(
  services: Services,
  tx: Tx,
  user: UserRow,
  by: 'google' | 'other',
): Promise<void> {
  const authProvider = by === 'google' ? 'google' : 'password'
  await handToOwner(tx, services.now(), 'reclaim', user)
  await updateUser(tx, services.now(), user.id, { authProvider, emailVerified: true })
  const notice = by === 'google' && user.passwordHash ? 'passwordRemoved' : 'accountReclaimed'
  await queueNotice(services, tx, notice, emailOf(user))
}
