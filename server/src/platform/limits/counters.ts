import { eq, sql } from 'drizzle-orm'
import type { Tx } from '../db/database.ts'
import { later, param, params, statement } from '../db/queries.ts'
import { counters } from '../db/schema.ts'

export interface Window {
  hits: number
  endsAtMs: number
}

const isOver = sql`${counters.expiresAt} <= ${param('now')}`

const addHits = statement((db) =>
  db
    .insert(counters)
    .values(params('name', 'expiresAt', 'hits'))
    .onDuplicateKeyUpdate({
      // `hits` is assigned first, while `expires_at` still has its old value.
      set: {
        hits: sql`if(${isOver}, 0, ${counters.hits}) + ${param('hits')}`,
        expiresAt: sql`if(${isOver}, ${param('expiresAt')}, ${counters.expiresAt})`,
      },
    })
    .prepare(),
)

const selectCounter = statement((db) =>
  db
    .select()
    .from(counters)
    .where(eq(counters.name, param('name')))
    .prepare(),
)

/** Counts a hit, or several, in a window that begins with its first hit and holds across instances. */
export async function countHit(
  tx: Tx,
  name: string,
  windowMs: number,
  now: Date,
  hits = 1,
): Promise<Window> {
  await addHits(tx).execute({ name, hits, now, expiresAt: later(now, windowMs) })
  const [row] = await selectCounter(tx).execute({ name })
  if (!row) throw new Error('A counter vanished inside its transaction.')
  return { hits: row.hits, endsAtMs: row.expiresAt.getTime() }
}
