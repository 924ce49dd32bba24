import { and, eq, inArray, like, or, type SQL } from 'drizzle-orm'
import type { User, UserPage } from '#openapi/generated/schemas.ts'
import { ApiError } from '#openapi/runtime/api-error.ts'
import { parseEmail } from '#openapi/runtime/input.ts'
import { details } from '#openapi/runtime/messages.ts'
import type { Db, Store } from '../../platform/db/database.ts'
import { after, type PageRequest, toPage } from '../../platform/db/queries.ts'
import { roles, userRoles, users } from '../../platform/db/schema.ts'
import { type Actor, audit } from '../../records/audit.ts'
import { forgetFailures } from '../../records/lockout.ts'
import { endAllSessions } from '../../records/sessions.ts'
import {
  lockUser,
  readUser,
  toUser,
  type UserRow,
  updateUser,
  userColumns,
} from '../../records/users.ts'

export async function listUsers(
  { db }: Store,
  { q = '', ...page }: PageRequest & { q?: string },
): Promise<UserPage> {
  const rows = await db
    .select(userColumns)
    .from(users)
    .where(and(beginsWith(q), after(users.id, page)))
    .orderBy(users.id)
    .limit(page.limit + 1)
  return toPage(rows, page, await presenterFor(db, rows))
}

export async function getUser(db: Db, id: string): Promise<User> {
  const user = await readUser(db, id, 'NOT_FOUND')
  return (await presenterFor(db, [user]))(user)
}

export function deactivateUser(
  { transaction, now }: Store,
  actor: Actor,
  userId: string,
): Promise<User> {
  if (userId === actor.user?.id) {
    throw new ApiError('FORBIDDEN', { detail: details.deactivateSelf })
  }
  return transaction(async (tx) => {
    if ((await lockUser(tx, userId, 'NOT_FOUND')).isActive) {
      await updateUser(tx, now(), userId, { isActive: false })
      await endAllSessions(tx, now(), userId)
      await audit(tx, actor, now(), 'user.deactivated', { userId })
    }
    return getUser(tx, userId)
  })
}

export function reactivateUser(
  { transaction, now }: Store,
  actor: Actor,
  userId: string,
): Promise<User> {
  return transaction(async (tx) => {
    if (!(await lockUser(tx, userId, 'NOT_FOUND')).isActive) {
      await updateUser(tx, now(), userId, { isActive: true })
      await audit(tx, actor, now(), 'user.reactivated', { userId })
    }
    return getUser(tx, userId)
  })
}

export function unlockUser(
  { transaction, now }: Store,
  actor: Actor,
  userId: string,
): Promise<void> {
  return transaction(async (tx) => {
    await forgetFailures(tx, (await readUser(tx, userId, 'NOT_FOUND')).emailKey)
    await audit(tx, actor, now(), 'user.unlocked', { userId })
  })
}

function beginsWith(typed: string): SQL | undefined {
  const text = typed.trim().toLowerCase().normalize('NFC')
  if (!text) return undefined
  const prefix = (text: string) => `${text.replace(/[\\%_]/g, '\\$&')}%`
  return or(like(users.emailKey, prefix(toEmailKey(text))), like(users.searchName, prefix(text)))
}

/** A whole address is found with its domain in either spelling. */
function toEmailKey(text: string): string {
  try {
    return parseEmail(text).key
  } catch {
    return text
  }
}

/** Reads the roles of many users at once. An active organization belongs to a session, so none shows. */
async function presenterFor(db: Db, rows: UserRow[]): Promise<(user: UserRow) => User> {
  const held = await db
    .select({ userId: userRoles.userId, role: roles })
    .from(userRoles)
    .innerJoin(roles, eq(roles.id, userRoles.roleId))
    .where(
      inArray(
        userRoles.userId,
        rows.map(({ id }) => id),
      ),
    )
    .orderBy(roles.name)
  return (user) => {
    const roles = held.flatMap(({ userId, role }) => (userId === user.id ? role : []))
    return toUser({ user, roles, organization: null })
  }
}
