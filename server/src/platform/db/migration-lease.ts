import { randomUUID } from 'node:crypto'
import { setTimeout as sleep } from 'node:timers/promises'
import { sql } from 'drizzle-orm'
import type { Db } from './database.ts'
import { changedAny } from './queries.ts'

const LEASE_SECONDS = 10
const POLL_MS = 200

/** A lease in a row, timed by the database. GET_LOCK would hold on one Galera node only. */
export async function withLease<T>(db: Db, onWait: () => void, work: () => Promise<T>): Promise<T> {
  const holder = randomUUID()
  const renew = () =>
    db.execute(sql`UPDATE keyturn_migration_lease
      SET holder = ${holder}, expires_at = NOW(3) + INTERVAL ${LEASE_SECONDS} SECOND
      WHERE id = 1 AND (holder IN ('', ${holder}) OR expires_at < NOW(3))`)

  await db.execute(sql`CREATE TABLE IF NOT EXISTS keyturn_migration_lease
    (id int PRIMARY KEY, holder varchar(36) NOT NULL, expires_at datetime(3) NOT NULL)`)
  await db.execute(sql`INSERT IGNORE INTO keyturn_migration_lease VALUES (1, '', NOW(3))`)
  for (let attempt = 1; !(await changedAny(renew())); attempt++) {
    if (attempt === 1) onWait()
    await sleep(POLL_MS)
  }

  // A fault here is met by the migration's own next statement too, which reports it.
  const heartbeat = setInterval(() => renew().catch(() => {}), (LEASE_SECONDS * 1000) / 4)
  try {
    return await work()
  } finally {
    clearInterval(heartbeat)
    await db
      .execute(
        sql`UPDATE keyturn_migration_lease SET holder = '' WHERE id = 1 AND holder = ${holder}`,
      )
      .catch(() => {})
  }
}
