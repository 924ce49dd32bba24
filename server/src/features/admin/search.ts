import { and, eq, like, or, type SQL } from 'drizzle-orm'
import type { UserPage } from '#openapi/generated/schemas.ts'
import { parseEmailPrefix } from '#openapi/runtime/input.ts'
import type { Store } from '../../platform/db/database.ts'
import { after, lowerPrefix, type PageRequest, prefix, toPage } from '../../platform/db/queries.ts'
import { users } from '../../platform/db/schema.ts'
import { presenterFor } from '../../records/user-view.ts'
import { userColumns } from '../../records/users.ts'

export async function listUsers(
  { db }: Store,
  { q = '', external_id, ...page }: PageRequest & { q?: string; external_id?: string },
): Promise<UserPage> {
  const rows = await db
    .select(userColumns)
    .from(users)
    .where(
      and(
        beginsWith(q),
        external_id ? eq(users.externalId, external_id) : undefined,
        after(users.id, page),
      ),
    )
    .orderBy(users.id)
    .limit(page.limit + 1)
  return toPage(rows, page, await presenterFor(db, rows))
}

function beginsWith(typed: string): SQL | undefined {
  const text = typed.trim().normalize('NFC')
  if (!text) return undefined
  const { address, key } = parseEmailPrefix(text)
  const localPart = address.replace(/@.*/s, '')
  return or(
    like(users.emailKey, prefix(key)),
    // Only the key has an index, and it shares its local part with the address.
    and(like(users.emailKey, prefix(`${localPart}@`)), like(users.email, prefix(address))),
    like(users.searchName, lowerPrefix(text)),
  )
}
