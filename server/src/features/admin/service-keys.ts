import { randomBytes } from 'node:crypto'
import { eq } from 'drizzle-orm'
import { OrganizationName as ShownName } from '#openapi/generated/schemas.ts'
import { ApiError, invalidField } from '#openapi/runtime/api-error.ts'
import { SERVICE_KEY_PREFIX } from '#openapi/runtime/service-keys.ts'
import type { Store } from '../../platform/db/database.ts'
import { isDuplicate } from '../../platform/db/errors.ts'
import { newId } from '../../platform/db/queries.ts'
import { serviceKeys, webhooks } from '../../platform/db/schema.ts'
import { sha256 } from '../../platform/tokens/random.ts'
import { audit, COMMAND_LINE } from '../../records/audit.ts'
import type { ServiceKeyRow } from '../../records/service-keys.ts'

// Only the command line does these, so that no token and no key can make a key.

export interface KeyTerms {
  readOnly?: boolean | undefined
  expiresAt?: Date | undefined
}

/** Resolves to the key, of which only a hash is kept. */
export async function createServiceKey(
  { transaction, now }: Store,
  typedName: string,
  { readOnly = false, expiresAt }: KeyTerms = {},
): Promise<string> {
  const name = typedName.trim()
  const [issue] = ShownName.safeParse(name).error?.issues ?? []
  if (issue) throw invalidField('The name', issue.message)

  const key = SERVICE_KEY_PREFIX + randomBytes(32).toString('hex')
  const row = { id: newId(), name, heldName: name, keyHash: sha256(key), readOnly, expiresAt }
  await transaction(async (tx) => {
    await tx.insert(serviceKeys).values({ ...row, createdAt: now() })
    await audit(tx, COMMAND_LINE, now(), 'service_key.created', { detail: { id: row.id, name } })
  }).catch((error) => {
    const taken = `"${name}" belongs to another key. Choose another, or revoke that one first`
    throw isDuplicate(error) ? invalidField('The name', taken) : error
  })
  return key
}

export const listServiceKeys = ({ db }: Store): Promise<ServiceKeyRow[]> =>
  db.select().from(serviceKeys).orderBy(serviceKeys.id)

/** `which` is the key's name, its id or the key itself. Resolves to it, and the webhooks that it made or changed. */
export function revokeServiceKey({ transaction, now }: Store, which: string) {
  return transaction(async (tx) => {
    const all = await tx.select().from(serviceKeys).orderBy(serviceKeys.id)
    const key = all.findLast(
      ({ id, name, keyHash }) => [id, name].includes(which) || keyHash === sha256(which),
    )
    if (!key) {
      const detail = 'There is no such service key. `keyturn service-keys list` shows them.'
      throw new ApiError('NOT_FOUND', { detail })
    }
    const { id, name } = key
    if (!key.revokedAt) {
      await tx
        .update(serviceKeys)
        .set({ revokedAt: now(), heldName: null })
        .where(eq(serviceKeys.id, id))
      await audit(tx, COMMAND_LINE, now(), 'service_key.revoked', { detail: { id, name } })
    }
    // After the key's lock, so that a webhook which it was making just now is among them.
    const every = await tx.select().from(webhooks).orderBy(webhooks.id)
    return { key, webhooks: every.filter(({ serviceKeyIds }) => serviceKeyIds.includes(id)) }
  })
}
