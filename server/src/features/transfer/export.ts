import { and, eq, gt, inArray, ne } from 'drizzle-orm'
import type { Store } from '../../platform/db/database.ts'
import { identities, passkeys, roles, userRoles, users } from '../../platform/db/schema.ts'
import { userColumns } from '../../records/users.ts'
import type { Column } from './columns.ts'

const BATCH = 500

/** What an export leaves behind, so that it is not lost in silence. */
export async function countUnexported({ db }: Store) {
  return {
    secondFactors: await db.$count(users, eq(users.hasSecondFactor, true)),
    passkeys: await db.$count(passkeys),
    identities: await db.$count(identities, ne(identities.issuerKey, 'google')),
  }
}

/** Every user as a line of JSON, in the order of their ids. */
export async function* exportUsers({ db }: Store): AsyncGenerator<string> {
  for (let lastId = ''; ; ) {
    const rows = await db
      .select(userColumns)
      .from(users)
      .where(gt(users.id, lastId))
      .orderBy(users.id)
      .limit(BATCH)
    if (rows.length === 0) return
    const ids = rows.map(({ id }) => id)
    const held = await db
      .select({ userId: userRoles.userId, text: roles.name })
      .from(userRoles)
      .innerJoin(roles, eq(roles.id, userRoles.roleId))
      .where(inArray(userRoles.userId, ids))
    const linked = await db
      .select({ userId: identities.userId, text: identities.subject })
      .from(identities)
      .where(and(inArray(identities.userId, ids), eq(identities.issuerKey, 'google')))

    for (const user of rows) {
      const own = (list: typeof held) =>
        list.flatMap(({ userId, text }) => (userId === user.id ? text : [])).sort()
      const record: Record<Column, unknown> = {
        id: user.id,
        numeric_id: user.numericId,
        email: user.email,
        password_hash: user.passwordHash,
        first_name: user.firstName,
        last_name: user.lastName,
        name: user.name,
        email_verified: user.emailVerified,
        is_active: user.isActive,
        roles: own(held),
        auth_provider: user.authProvider,
        google_subjects: own(linked),
        created_at: user.createdAt,
        updated_at: user.updatedAt,
        last_login: user.lastLogin,
      }
      yield `${JSON.stringify(record)}\n`
      lastId = user.id
    }
  }
}
