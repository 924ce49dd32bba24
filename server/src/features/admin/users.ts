import { and, eq, inArray, like, or, type SQL, sql } from 'drizzle-orm'
import type { User, UserPage } from '#openapi/generated/schemas.ts'
import { parseEmailPrefix } from '#openapi/runtime/input.ts'
import type { Db, Store } from '../../platform/db/database.ts'
import { after, type PageRequest, toPage } from '../../platform/db/queries.ts'
import { roles, userRoles, users } from '../../platform/db/schema.ts'
import { roleColumns } from '../../records/roles.ts'
import { readUser, toUser, type UserRow, userColumns } from '../../records/users.ts'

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

function beginsWith(typed: string): SQL | undefined {
  const text = typed.trim().normalize('NFC')
  if (!text) return undefined
  const prefix = (text: string) => `${text.replace(/[\\%_]/g, '\\$&')}%`
  const { address, key } = parseEmailPrefix(text)
  const localPart = address.replace(/@.*/s, '')
  return or(
    like(users.emailKey, prefix(key)),
    // Only the key has an index, and it shares its local part with the address.
    and(like(users.emailKey, prefix(`${localPart}@`)), like(users.email, prefix(address))),
    // The database lower-cased the name, and its rules for İ and Σ are not JavaScript's.
    like(users.searchName, sql`lower(${prefix(text)} collate utf8mb4_bin)`),
  )
}

/** Reads the roles of many users at once. An active organization belongs to a session, so none shows. */
async function presenterFor(db: Db, rows: UserRow[]): Promise<(user: UserRow) => User> {
  const held = await db
    .select({ userId: userRoles.userId, role: roleColumns })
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
