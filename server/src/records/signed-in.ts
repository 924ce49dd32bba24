import { and, eq, fillPlaceholders, getTableColumns, sql } from 'drizzle-orm'
import type { Organization, Role } from '#openapi/generated/schemas.ts'
import { batched } from '../platform/db/batch.ts'
import { columnGroups } from '../platform/db/column-groups.ts'
import type { Db } from '../platform/db/database.ts'
import { param, statement } from '../platform/db/queries.ts'
import {
  memberships,
  organizations,
  roles,
  sessions,
  userRoles,
  users,
} from '../platform/db/schema.ts'
import { roleColumns } from './roles.ts'
import { type Account, userColumns } from './users.ts'

const MAX_BATCH = 100

export type SessionRow = Omit<typeof sessions.$inferSelect, 'userAgent' | 'ipAddress'>

/** A session with its user, their roles and the session's active organization. */
export interface SignedIn extends Account {
  session: SessionRow
}

const { userAgent, ipAddress, ...sessionColumns } = getTableColumns(sessions)

const { selection, read } = columnGroups({
  user: userColumns,
  session: sessionColumns,
  organization: {
    id: organizations.id,
    name: organizations.name,
    plan: organizations.plan,
    role: memberships.role,
  },
  role: roleColumns,
})

const selectSessions = statement((db) =>
  db
    .select(selection)
    .from(sessions)
    .innerJoin(users, eq(users.id, sessions.userId))
    .leftJoin(
      memberships,
      and(
        eq(memberships.organizationId, sessions.organizationId),
        eq(memberships.userId, users.id),
      ),
    )
    .leftJoin(organizations, eq(organizations.id, memberships.organizationId))
    .leftJoin(userRoles, eq(userRoles.userId, users.id))
    .leftJoin(roles, eq(roles.id, userRoles.roleId))
    .where(sql`${sessions.id} in (${param('ids')})`)
    .toSQL(),
)

/** The sessions that exist, ended or not, by id. */
export async function readSessions(db: Db, ids: string[]): Promise<Map<string, SignedIn>> {
  const found = new Map<string, SignedIn>()
  const query = selectSessions(db)
  // A lone id goes as a value and not as a list, so that the server can keep the statement prepared.
  const values = fillPlaceholders(query.params, { ids: ids.length === 1 ? ids[0] : ids })
  const rows = await db.rows(query.sql, values)
  for (const { user, session, organization, role } of rows.map(read)) {
    const active: Organization | null = organization.id ? organization : null
    const signedIn = found.get(session.id) ?? {
      user,
      session,
      organization: active,
      roles: [] as Role[],
    }
    if (role.id) signedIn.roles.push(role)
    found.set(session.id, signedIn)
  }
  for (const { roles } of found.values()) roles.sort((a, b) => (a.name < b.name ? -1 : 1))
  return found
}

export const readSession = async (db: Db, id: string) => (await readSessions(db, [id])).get(id)

const loaderOf = statement((db) =>
  batched(MAX_BATCH, async (ids: string[]) => {
    const found = await readSessions(db, ids)
    return ids.map((id) => found.get(id))
  }),
)

/**
 * Sends the look-ups of one turn of the event loop as one query. None joins a query that has
 * already left, so each sees every revocation that was committed before it was asked for.
 */
export const loadSession = (db: Db, id: string): Promise<SignedIn | undefined> => loaderOf(db)(id)
