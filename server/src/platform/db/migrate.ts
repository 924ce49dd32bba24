import { readdir, readFile } from 'node:fs/promises'
import { eq, sql } from 'drizzle-orm'
import { boolean, mysqlTable, varchar } from 'drizzle-orm/mysql-core'
import { StartupError } from '../startup-error.ts'
import type { Db } from './database.ts'
import { databaseErrorOf, isMissingTable, isTransient } from './errors.ts'
import { adviceFor } from './explain.ts'
import { withLease } from './migration-lease.ts'

const MIGRATIONS = new URL('../../../migrations/', import.meta.url)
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
export async function migrate(db: Db, onWait?: (reason: string) => void): Promise<number> {
  if ((await findPending(db)).length === 0) return 0
  await db.execute(sql`CREATE TABLE IF NOT EXISTS ${progress}
    (step varchar(190) PRIMARY KEY, done boolean NOT NULL)`)

  const onQueue = () => onWait?.('Another instance is migrating the database')
  return withLease(db, onQueue, async () => {
    const pending = await findPending(db)
    if (pending.length > 0) onWait?.('The database is being migrated')
    for (const step of pending) await apply(db, step)
    return pending.length
  })
}

async function readSteps(): Promise<Step[]> {
  const steps: Step[] = []
  for (const file of (await readdir(MIGRATIONS)).filter((name) => name.endsWith('.sql')).sort()) {
    const statements = (await readFile(new URL(file, MIGRATIONS), 'utf8')).split(
      '--> statement-breakpoint',
    )
    steps.push(...statements.map((statement, i) => ({ name: `${file}#${i + 1}`, statement })))
  }
  return steps
}

async function readProgress(db: Db): Promise<Map<string, boolean>> {
  try {
    return new Map((await db.select().from(progress)).map((row) => [row.step, row.done]))
  } catch (error) {
    if (isMissingTable(error)) return new Map()
    throw error
  }
}

/** The steps that the database lacks. It only reads, so it needs no right to change the schema. */
export async function findPending(db: Db) {
  const steps = await readSteps()
  const recorded = await readProgress(db)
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
      const why = cause ? (adviceFor(cause) ?? `${cause.message}.`) : `${error}.`
      throw new StartupError(`The migration ${name} failed. ${why}`)
    }
  }
  await db.update(progress).set({ done: true }).where(eq(progress.step, name))
}
