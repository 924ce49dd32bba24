import { eq, sql } from 'drizzle-orm'
import type { Tx } from '../db/database.ts'
import { later } from '../db/queries.ts'
import { counters } from '../db/schema.ts'

export interface Window {
  hits: number
  endsAtMs: number
}

/** Counts one hit in a window that begins with its first hit and holds across instances. */
export async function countHit(tx: Tx, name: string, windowMs: number, now: Date): Promise<Window> {
  const expiresAt = later(now, windowMs)
  const over = sql`${counters.expiresAt} <= ${now}`
  await tx
    .insert(counters)
    .values({ name, hits: 1, expiresAt })
    .onDuplicateKeyUpdate({
      // `hits` is assigned first, while `expires_at` still has its old value.
      set: {
        hits: sql`if(${over}, 1, ${counters.hits} + 1)`,
        expiresAt: sql`if(${over}, ${expiresAt}, ${counters.expiresAt})`,
      },
    })
  const [row] = await tx.select().from(counters).where(eq(counters.name, name))
  if (!row) throw new Error('A counter vanished inside its transaction.')
  return { hits: row.hits, endsAtMs: row.expiresAt.getTime() }
}
