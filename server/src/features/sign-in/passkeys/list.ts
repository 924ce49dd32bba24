import { and, eq } from 'drizzle-orm'
import type { Passkey, PasskeyPage } from '#openapi/generated/schemas.ts'
import { ApiError } from '#openapi/runtime/api-error.ts'
import { cleanName } from '#openapi/runtime/input.ts'
import { DEFAULT_PASSKEY_NAME } from '#openapi/runtime/passkey-options.ts'
import type { Store } from '../../../platform/db/database.ts'
import { after, type PageRequest, toPage } from '../../../platform/db/queries.ts'
import { passkeys } from '../../../platform/db/schema.ts'
import { queueNotice } from '../../../platform/mail/queue.ts'
import type { Services } from '../../../platform/services.ts'
import { audit } from '../../../records/audit.ts'
import { withAuthority } from '../../../records/authority.ts'
import type { Caller } from '../../../records/caller.ts'
import { keepingAWayIn } from '../../../records/identities.ts'
import { emailOf } from '../../../records/users.ts'

// These work while passkeys are off, so that users can still clear theirs away.

const isOwn = ({ user }: Caller, id: string) =>
  and(eq(passkeys.id, id), eq(passkeys.userId, user.id))

export async function listPasskeys(
  { db }: Store,
  userId: string,
  page: PageRequest,
): Promise<PasskeyPage> {
  const rows = await db
    .select()
    .from(passkeys)
    .where(and(eq(passkeys.userId, userId), after(passkeys.id, page)))
    .orderBy(passkeys.id)
    .limit(page.limit + 1)
  return toPage(rows, page, toPasskey)
}

export function updatePasskey(
  services: Services,
  caller: Caller,
  id: string,
  name: string,
): Promise<Passkey> {
  return withAuthority(services, caller, async (tx) => {
    await tx
      .update(passkeys)
      .set({ name: cleanName(name) ?? DEFAULT_PASSKEY_NAME })
      .where(isOwn(caller, id))
    const [row] = await tx.select().from(passkeys).where(isOwn(caller, id))
    if (!row) throw new ApiError('NOT_FOUND')
    return toPasskey(row)
  })
}

export function deletePasskey(services: Services, caller: Caller, id: string): Promise<void> {
  return withAuthority(services, caller, async (tx, { user }) => {
    if ((await tx.$count(passkeys, isOwn(caller, id))) === 0) throw new ApiError('NOT_FOUND')
    await keepingAWayIn(services.config, tx, user, () =>
      tx.delete(passkeys).where(isOwn(caller, id)),
    )
    await queueNotice(services, tx, 'passkeyRemoved', emailOf(user))
    await audit(tx, caller, services.now(), 'passkey.removed', {
      userId: user.id,
      detail: { passkey_id: id },
    })
  })
}

export function toPasskey(row: typeof passkeys.$inferSelect): Passkey {
  return {
    id: row.id,
    name: row.name,
    synced: row.synced,
    created_at: row.createdAt.toISOString(),
    last_used_at: row.lastUsedAt?.toISOString() ?? null,
  }
}
