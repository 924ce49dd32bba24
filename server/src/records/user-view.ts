import { eq, inArray } from 'drizzle-orm'
import type { User } from '#openapi/generated/schemas.ts'
import { ApiError } from '#openapi/runtime/api-error.ts'
import { displayName } from '#openapi/runtime/input.ts'
import type { Db, Tx } from '../platform/db/database.ts'
import { roles, userRoles, users } from '../platform/db/schema.ts'
import type { Account, UserRow } from './account.ts'
import { announce } from './events.ts'
import { roleColumns } from './roles.ts'

// A user as the API and its webhooks show them.

export function toUser({ user, roles, organization }: Account): User {
  return {
    id: user.id,
    email: user.email,
    first_name: user.firstName,
    last_name: user.lastName,
    name: displayName(user),
    is_active: user.isActive,
    email_verified: user.emailVerified,
    auth_provider: user.authProvider,
    has_password: user.passwordHash !== null,
    second_factor: user.hasSecondFactor,
    external_id: user.externalId,
    user_metadata: user.userMetadata ?? {},
    app_metadata: user.appMetadata ?? {},
    last_login: user.lastLogin?.toISOString() ?? null,
    roles,
    organization,
    created_at: user.createdAt.toISOString(),
    updated_at: user.updatedAt?.toISOString() ?? null,
  }
}

/** Reads the roles of many users at once. An active organization belongs to a session, so none shows. */
export async function presenterFor(db: Db, rows: UserRow[]): Promise<(user: UserRow) => User> {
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

export async function getUser(db: Db, id: string): Promise<User> {
  const [user] = await db.select().from(users).where(eq(users.id, id))
  if (!user) throw new ApiError('NOT_FOUND')
  return (await presenterFor(db, [user]))(user)
}

/** However often a transaction changes a user, it announces them once, as it leaves them. */
export function announceUser(tx: Tx, now: Date, type: 'user.created' | 'user.updated', id: string) {
  tx.beforeCommit(`announce ${id}`, () =>
    announce(tx, now, type, async () => [await getUser(tx, id)]),
  )
}
