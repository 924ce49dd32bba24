import { and, eq, inArray } from 'drizzle-orm'
import type { Cause } from '#openapi/runtime/access.ts'
import { ADMIN_ROLE } from '#openapi/runtime/limits.ts'
import type { Tx } from '../../../platform/db/database.ts'
import { identities, passkeys, roles, userRoles, users } from '../../../platform/db/schema.ts'
import { endAccess } from '../../../records/access.ts'
import { audit, COMMAND_LINE } from '../../../records/audit.ts'
import { isLastAdministrator } from '../../../records/roles.ts'
import { dropSecondFactor, openFactor } from '../../../records/second-factors.ts'
import { lockUserRow, toPasswordColumns } from '../../../records/users.ts'
import type { UserRecord } from '../user-record.ts'
import { type StoredAccount, withBelongings } from './accounts.ts'
import { insertBelongings, type Writing } from './insert.ts'
import { digestOfAccount, formatMark, markOf, parseMark } from './mark.ts'
import { isUpdate, type Verdict } from './verdict.ts'

export const loadAccounts = async (tx: Tx, ids: string[]) =>
  withBelongings(tx, await tx.select().from(users).where(inArray(users.id, ids)))

export function judgeUpdate(account: StoredAccount | undefined, record: UserRecord): Verdict {
  if (!account) return 'kept'
  const mark = parseMark(account.user.importMark)
  if (mark.record === markOf(record).record) return 'existing'
  if (mark.account !== digestOfAccount(account)) return 'kept'
  return record.columns.isActive && !account.user.isActive ? 'reopened' : 'updated'
}

/** Judges again under the user's lock, so that it overwrites no change that is made meanwhile. */
export async function updateAccount(
  writing: Writing,
  seen: StoredAccount,
  record: UserRecord,
): Promise<Verdict> {
  const { tx, now } = writing
  const userId = seen.user.id
  const staysAdmin =
    record.columns.isActive !== false && (record.roles?.includes(ADMIN_ROLE.name) ?? true)
  const stepsDown = seen.roles.includes(ADMIN_ROLE.name) && !staysAdmin
  if (stepsDown && (await isLastAdministrator(tx, userId))) {
    return { fault: 'this would leave no administrator. Make another with `users grant` first' }
  }

  await lockUserRow(tx, userId)
  const [account] = await loadAccounts(tx, [userId])
  const verdict = judgeUpdate(account, record)
  if (!account || !isUpdate(verdict)) return verdict

  const { user } = account
  const [before, after] = [parseMark(user.importMark), markOf(record)]
  const { passwordHash, ...columns } = record.columns
  const hasNewPassword = passwordHash !== undefined && after.password !== before.password
  const hasNewAddress = columns.emailKey !== user.emailKey
  const causes: [Cause, boolean][] = [
    ['passwordChange', hasNewPassword],
    ['emailChange', hasNewAddress],
    ['deactivation', user.isActive && columns.isActive === false],
  ]
  const ending = causes.flatMap(([cause, applies]) => (applies ? cause : []))
  for (const cause of ending) await endAccess(tx, cause, { userId, now })

  const isUser = eq(users.id, userId)
  await replaceBelongings(writing, account, record)
  await tx
    .update(users)
    .set({
      ...columns,
      ...(hasNewAddress && { emailVerified: columns.emailVerified ?? false }),
      ...(hasNewPassword && toPasswordColumns(passwordHash)),
      ...(record.totp && { hasSecondFactor: true }),
      passkeyHandle: record.passkeys?.user_handle,
      updatedAt: now,
    })
    .where(isUser)

  const [updated = account] = await loadAccounts(tx, [userId])
  const password = hasNewPassword ? after.password : before.password
  const importMark = formatMark({ ...after, account: digestOfAccount(updated), password })
  await tx.update(users).set({ importMark }).where(isUser)
  const detail = { update: ending.join(' ') || 'other' }
  await audit(tx, COMMAND_LINE, now, 'users.imported', { userId, detail })
  return verdict
}

async function replaceBelongings(writing: Writing, account: StoredAccount, record: UserRecord) {
  const { tx, secrets } = writing
  const userId = account.user.id
  if (record.identities) await tx.delete(identities).where(eq(identities.userId, userId))
  if (record.passkeys !== undefined) await tx.delete(passkeys).where(eq(passkeys.userId, userId))

  // A factor that stays keeps its spent codes spent.
  const storedSecret = secrets && account.factor && openFactor(secrets, account.factor).secret
  const totp = record.totp && record.totp.secret === storedSecret ? undefined : record.totp
  if (totp !== undefined) await dropSecondFactor(tx, userId)

  const wanted = record.roles ?? account.roles
  const lost = account.roles.filter((name) => !wanted.includes(name))
  if (lost.length > 0) {
    const ids = tx.select({ id: roles.id }).from(roles).where(inArray(roles.name, lost))
    await tx
      .delete(userRoles)
      .where(and(eq(userRoles.userId, userId), inArray(userRoles.roleId, ids)))
  }
  const gained = wanted.filter((name) => !account.roles.includes(name))
  await insertBelongings(writing, [{ ...record, userId, totp, roles: gained }])
}
