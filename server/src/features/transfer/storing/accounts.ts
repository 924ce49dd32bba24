import { and, eq, inArray, isNull } from 'drizzle-orm'
import type { Db } from '../../../platform/db/database.ts'
import {
  identities,
  passkeys,
  roles,
  totpFactors,
  userRoles,
  type users,
} from '../../../platform/db/schema.ts'

export type StoredAccount = Awaited<ReturnType<typeof withBelongings>>[number]

/** The users, each with all else that an export carries. */
export async function withBelongings(db: Db, rows: (typeof users.$inferSelect)[]) {
  const ids = rows.map(({ id }) => id)
  const rolesOf = byUser(
    await db
      .select({ userId: userRoles.userId, name: roles.name })
      .from(userRoles)
      .innerJoin(roles, eq(roles.id, userRoles.roleId))
      .where(inArray(userRoles.userId, ids)),
  )
  const identitiesOf = byUser(
    await db
      .select()
      .from(identities)
      .where(inArray(identities.userId, ids))
      .orderBy(identities.issuerKey, identities.subject),
  )
  const passkeysOf = byUser(
    await db.select().from(passkeys).where(inArray(passkeys.userId, ids)).orderBy(passkeys.id),
  )
  const factorsOf = byUser(
    await db
      .select()
      .from(totpFactors)
      .where(and(inArray(totpFactors.userId, ids), isNull(totpFactors.enrollingSessionId))),
  )
  return rows.map((user) => ({
    user,
    roles: rolesOf(user.id)
      .map(({ name }) => name)
      .sort(),
    identities: identitiesOf(user.id),
    passkeys: passkeysOf(user.id),
    factor: factorsOf(user.id)[0],
  }))
}

function byUser<Row extends { userId: string }>(rows: Row[]): (userId: string) => Row[] {
  const groups = new Map<string, Row[]>()
  for (const row of rows) groups.set(row.userId, [...(groups.get(row.userId) ?? []), row])
  return (userId) => groups.get(userId) ?? []
}
