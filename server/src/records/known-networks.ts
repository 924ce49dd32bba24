import { and, eq, gt } from 'drizzle-orm'
import { caps } from '#openapi/runtime/caps.ts'
import { limits } from '#openapi/runtime/limits.ts'
import type { Db, Tx } from '../platform/db/database.ts'
import { later, params, statement } from '../platform/db/queries.ts'
import { knownNetworks } from '../platform/db/schema.ts'

export async function isKnownNetwork(db: Db, now: Date, userId: string, network: string) {
  const known = and(
    eq(knownNetworks.userId, userId),
    eq(knownNetworks.network, network),
    gt(knownNetworks.expiresAt, now),
  )
  return (await db.$count(knownNetworks, known)) > 0
}

const upsertNetwork = statement((db) =>
  db
    .insert(knownNetworks)
    .values(params('userId', 'network', 'expiresAt'))
    .onDuplicateKeyUpdate({ set: params('expiresAt') })
    .prepare(),
)

export async function rememberNetwork(tx: Tx, now: Date, userId: string, network: string) {
  const expiresAt = later(now, limits.knownNetworkMs)
  const [{ affectedRows }] = await upsertNetwork(tx).execute({ userId, network, expiresAt })

  // MySQL counts an insert as one row, and an update in its place as two.
  const isNew = affectedRows === 1
  const own = eq(knownNetworks.userId, userId)
  if (isNew && (await tx.$count(knownNetworks, own)) > caps.networksPerUser) {
    await tx.delete(knownNetworks).where(own).orderBy(knownNetworks.expiresAt).limit(1)
  }
}
