import { eq, type SQL } from 'drizzle-orm'
import { requireLiveKey } from '#openapi/runtime/service-keys.ts'
import type { Db, Tx } from '../platform/db/database.ts'
import { plusOne } from '../platform/db/queries.ts'
import { serviceKeys } from '../platform/db/schema.ts'
import { sha256 } from '../platform/tokens/random.ts'

export type ServiceKeyRow = typeof serviceKeys.$inferSelect

async function readLiveKey(db: Db, now: Date, which: SQL): Promise<ServiceKeyRow> {
  const [key] = await db.select().from(serviceKeys).where(which)
  return requireLiveKey(key, ({ revokedAt, expiresAt }) => ({
    isRevoked: revokedAt !== null,
    hasExpired: expiresAt !== null && expiresAt <= now,
  }))
}

/** Never cached, so that a revocation holds at once on every instance. */
export const authenticateKey = (db: Db, now: Date, key: string) =>
  readLiveKey(db, now, eq(serviceKeys.keyHash, sha256(key)))

/** Throws unless the key still holds, and keeps it from being revoked until `tx` has ended. */
export async function confirmKey(tx: Tx, now: Date, id: string): Promise<void> {
  const which = eq(serviceKeys.id, id)
  await tx
    .update(serviceKeys)
    .set({ revision: plusOne(serviceKeys.revision) })
    .where(which)
  await readLiveKey(tx, now, which)
}
