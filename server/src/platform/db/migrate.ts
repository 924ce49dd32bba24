import { randomUUID } from 'node:crypto'
import { readdir, readFile } from 'node:fs/promises'
import { setTimeout as sleep } from 'node:timers/promises'
import { eq, sql } from 'drizzle-orm'
import { boolean, mysqlTable, varchar } from 'drizzle-orm/mysql-core'
import { StartupError } from '../startup-error.ts'
import type { Db } from './database.ts'
import { databaseErrorOf, isTransient } from './errors.ts'
import { changedAny } from './queries.ts'

const MIGRATIONS = new URL('../../../migrations/', import.meta.url)
const LEASE_SECONDS = 10
/** A table, column, index, constraint or row is already there, or already gone. */
const ALREADY_APPLIED = [1005, 1022, 1050, 1051, 1060, 1061, 1062, 1091, 1826]

/** DDL commits itself, so progress is recorded for each statement and not for each file. */
const progress = mysqlTable('keyturn_migrations', {
  step: varchar('step', { length: 190 }).primaryKey(),
  done: boolean('done').notNull(),
})

interface Step {
  name: string
  statement: string
}

/**
 * Brings the database up to date and returns how many statements that took. Instances may call it
 * together, and a run that was cut short is finished by the next.
 */
export async function migrate(db: Db, folder = MIGRATIONS): Promise<number> {
  const steps = await readSteps(folder)
  await db.execute(sql`CREATE TABLE IF NOT EXISTS ${progress}
    (step varchar(190) PRIMARY KEY, done boolean NOT NULL)`)
  if ((await findPending(db, steps)).length === 0) return 0

  return withLease(db, async () => {
    const pending = await findPending(db, steps)
    for (const step of pending) await apply(db, step)
    return pending.length
  })
}

async function readSteps(folder: URL): Promise<Step[]> {
  const steps: Step[] = []
  for (const file of (await readdir(folder)).filter((name) => name.endsWith('.sql')).sort()) {
    const statements = (await readFile(new URL(file, folder), 'utf8')).split(
      '--> statement-breakpoint',
    )
    steps.push(...statements.map((statement, i) => ({ name: `${file}#${i + 1}`, statement })))
  }
  return steps
}

async function findPending(db: Db, steps: Step[]) {
  const recorded = new Map((await db.select().from(progress)).map((row) => [row.step, row.done]))
  const unknown = [...recorded.keys()].find((name) => !steps.some((step) => step.name === name))
  if (unknown) {
    throw new StartupError(
      `The database is newer than this program: it has the migration ${unknown}. Upgrade Keyturn.`,
    )
  }
  return steps
    .filter(({ name }) => !recorded.get(name))
    .map((step) => ({ ...step, interrupted: recorded.has(step.name) }))
}

async function apply(db: Db, { name, statement, interrupted }: Step & { interrupted: boolean }) {
  if (!interrupted) await db.insert(progress).values({ step: name, done: false })
  try {
    await db.execute(sql.raw(statement))
  } catch (error) {
    const cause = databaseErrorOf(error)
    if (!interrupted || !ALREADY_APPLIED.includes(cause?.errno ?? 0)) {
      // Unless the outcome is unknown, the next run must not take this for an interruption.
      if (!isTransient(error)) await db.delete(progress).where(eq(progress.step, name))
      throw new StartupError(`The migration ${name} failed. ${cause?.message ?? error}.`)
    }
  }
  await db.update(progress).set({ done: true }).where(eq(progress.step, name))
}

/** A lease in a row, timed by the database. GET_LOCK would hold on one Galera node only. */
async function withLease<T>(db: Db, work: () => Promise<T>): Promise<T> {
  const holder = randomUUID()
  const renew = () =>
    db.execute(sql`UPDATE keyturn_migration_lease
      SET holder = ${holder}, expires_at = NOW(3) + INTERVAL ${LEASE_SECONDS} SECOND
      WHERE id = 1 AND (holder IN ('', ${holder}) OR expires_at < NOW(3))`)

  await db.execute(sql`CREATE TABLE IF NOT EXISTS keyturn_migration_lease
    (id int PRIMARY KEY, holder varchar(36) NOT NULL, expires_at datetime(3) NOT NULL)`)
  await db.execute(sql`INSERT IGNORE INTO keyturn_migration_lease VALUES (1, '', NOW(3))`)
  while (!(await changedAny(renew()))) await sleep(200)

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
