import { and, eq, inArray } from 'drizzle-orm'
import { ADMIN_ROLE } from '#openapi/runtime/limits.ts'
import type { Store, Tx } from '../../platform/db/database.ts'
import { isDuplicate, isMissingTable } from '../../platform/db/errors.ts'
import { newId } from '../../platform/db/queries.ts'
import { identities, roles, userRoles, users } from '../../platform/db/schema.ts'
import { audit, COMMAND_LINE } from '../../records/audit.ts'
import type { UserRecord } from './user-record.ts'

const MAX_ATTEMPTS = 5
const issuerKey = 'google'

/** For each record: it is new, its account is there already, or why it cannot be stored. */
export type Verdict = 'new' | 'existing' | { fault: string }

/** Stores the new records of a batch, all or none, and changes no account that exists. */
export async function storeBatch(
  { transaction, now }: Store,
  records: UserRecord[],
  dryRun: boolean,
): Promise<Verdict[]> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await transaction(async (tx) => {
        const verdicts = await judge(tx, records)
        const fresh = records.filter((_, index) => verdicts[index] === 'new')
        if (fresh.length > 0 && !dryRun) await insert(tx, now(), fresh)
        return verdicts
      })
    } catch (error) {
      // A dry run does not migrate, and a database without tables has no accounts.
      if (dryRun && isMissingTable(error)) return records.map(() => 'new')
      // Someone registered between the look and the write. The next look sees them.
      if (!isDuplicate(error) || attempt === MAX_ATTEMPTS) throw error
    }
  }
}

async function judge(tx: Tx, records: UserRecord[]): Promise<Verdict[]> {
  async function accountsBy<Key extends 'emailKey' | 'id' | 'numericId'>(key: Key) {
    const wanted = records.flatMap(
      ({ columns }) => (columns[key] as string | number | undefined) ?? [],
    )
    const { id, numericId, emailKey } = users
    const rows = await tx
      .select({ id, numericId, emailKey })
      .from(users)
      .where(inArray(users[key], wanted as never[]))
    return new Map<unknown, (typeof rows)[number]>(rows.map((row) => [row[key], row]))
  }
  const [byEmail, byId, byNumber] = [
    await accountsBy('emailKey'),
    await accountsBy('id'),
    await accountsBy('numericId'),
  ]
  const subjects = records.flatMap(({ googleSubjects }) => googleSubjects)
  const linked = await tx
    .select({ subject: identities.subject })
    .from(identities)
    .where(and(eq(identities.issuerKey, issuerKey), inArray(identities.subject, subjects)))

  return records.map(({ columns: { emailKey, id, numericId }, googleSubjects }) => {
    const account = byEmail.get(emailKey)
    if (account) {
      const same =
        (id ?? account.id) === account.id && (numericId ?? account.numericId) === account.numericId
      return same ? 'existing' : { fault: 'an account with this address exists under another id' }
    }
    if (byId.has(id)) return { fault: `the id ${id} belongs to another account` }
    if (byNumber.has(numericId))
      return {
        fault: `the integer id ${numericId} belongs to another account; without it, the user gets a new one`,
      }
    const isLinked = linked.some(({ subject }) => googleSubjects.includes(subject))
    return isLinked ? { fault: 'its Google account belongs to another account' } : 'new'
  })
}

async function insert(tx: Tx, now: Date, records: UserRecord[]): Promise<void> {
  const rows = records.map((record) => ({ ...record, userId: record.columns.id ?? newId() }))
  await tx.insert(users).values(
    rows.map(({ columns, userId }) => ({
      ...columns,
      id: userId,
      createdAt: columns.createdAt ?? now,
    })),
  )

  const linked = rows.flatMap(({ googleSubjects, userId }) =>
    googleSubjects.map((subject) => ({ issuerKey, subject, userId, createdAt: now })),
  )
  if (linked.length > 0) await tx.insert(identities).values(linked)

  const roleIds = await ensureRoles(tx, now, [...new Set(rows.flatMap(({ roles }) => roles))])
  const held = rows.flatMap(({ roles, userId }) =>
    roles.map((name) => ({ userId, roleId: roleIds.get(name) ?? '' })),
  )
  if (held.length > 0) await tx.insert(userRoles).values(held)

  await audit(tx, COMMAND_LINE, now, 'users.imported', { detail: { count: String(rows.length) } })
  for (const { userId } of held.filter(({ roleId }) => roleId === ADMIN_ROLE.id)) {
    await audit(tx, COMMAND_LINE, now, 'role.assigned', {
      userId,
      detail: { role: ADMIN_ROLE.name },
    })
  }
}

async function ensureRoles(tx: Tx, now: Date, names: string[]): Promise<Map<string, string>> {
  const known = await tx.select().from(roles).where(inArray(roles.name, names))
  const ids = new Map(known.map(({ name, id }) => [name, id]))
  for (const name of names.filter((name) => !ids.has(name))) {
    const id = newId()
    await tx.insert(roles).values({ id, name, description: '' })
    await audit(tx, COMMAND_LINE, now, 'role.created', { detail: { role: name } })
    ids.set(name, id)
  }
  return ids
}
