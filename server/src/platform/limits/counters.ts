import { eq, sql } from 'drizzle-orm'
import type { Db } from '../db/database.ts'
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
      // `hits` is assigned first, while `expires_at` still has its old value. `last_insert_id`
      // makes the server report the sum, which a later read could find raised by others.
      set: {
        hits: sql`last_insert_id(if(${isOver}, 0, ${counters.hits}) + ${param('hits')})`,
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

interface Options {
  hits?: number
  /** The end of the open window, if the caller knows it, which saves a read. */
  endsAtMs?: number | undefined
}

/** Counts a hit, or several, in a window that begins with its first hit and holds across instances. */
export async function countHit(
  db: Db,
  name: string,
  windowMs: number,
  now: Date,
  { hits = 1, endsAtMs }: Options = {},
): Promise<Window> {
  const expiresAt = later(now, windowMs)
  const newWindow = { hits, endsAtMs: expiresAt.getTime() }
  const [result] = await addHits(db).execute({ name, hits, now, expiresAt })
  // MySQL counts an insert as one row, and an update in its place as two.
  const sum = result.affectedRows === 1 ? hits : result.insertId
  if (sum === hits) return newWindow
  if (sum && endsAtMs) return { hits: sum, endsAtMs }

  // The embedded database reports no sum. A row that is gone has just been swept.
  const [row] = await selectCounter(db).execute({ name })
  return row ? { hits: sum || row.hits, endsAtMs: row.expiresAt.getTime() } : newWindow
}
