import { inject, onTestFinished } from 'vitest'
import { ADMIN_ROLE } from '../../openapi/runtime/limits.ts'
import { loadConfig } from '../../server/src/platform/config/config.ts'
import { createDatabase, type Database } from '../../server/src/platform/db/database.ts'
import { openEmbedded } from '../../server/src/platform/db/embedded.ts'
import { migrate } from '../../server/src/platform/db/migrate.ts'
import { openDatabase } from '../../server/src/platform/db/open.ts'
import { connect, createScratchDatabase, withDatabase } from './sql.ts'

const KEPT = ['keyturn_migrations', 'keyturn_migration_lease', 'keyturn_roles']

let shared: Promise<Database> | undefined
let scratchCount = 0

function realServer() {
  const mysql = inject('mysql')
  if (!mysql) throw new Error('This test needs a real server; run it with `pnpm test:mysql`.')
  return mysql
}

/** The URL of a new, empty database on the run's real server. */
export async function scratchDatabaseUrl(): Promise<string> {
  const { adminUrl, accountUrl, prefix } = realServer()
  const name = `${prefix}_${process.pid}_${++scratchCount}`
  await createScratchDatabase(adminUrl, name)
  return withDatabase(accountUrl, name)
}

/** Another client of the worker's database, which keeps its locks until it is closed or the test ends. */
export async function secondConnection() {
  const { adminUrl } = realServer()
  const [row] = await sql(await sharedDatabase(), 'SELECT database() AS name')
  const connection = await connect(withDatabase(adminUrl, String(row?.name)))
  onTestFinished(connection.cut)
  return connection
}

/** The worker's migrated database: on the real server if the run has one, else the embedded one. */
export function sharedDatabase(): Promise<Database> {
  shared ??= open()
  return shared
}

async function open(): Promise<Database> {
  if (inject('mysql')) {
    return openDatabase(loadConfig({ DATABASE_URL: await scratchDatabaseUrl() }, 'command'))
  }
  const database = createDatabase(await openEmbedded())
  await migrate(database.db)
  return database
}

/** Runs SQL through Keyturn's own driver, on either database. */
export async function sql({ driver }: Pick<Database, 'driver'>, text: string, values?: unknown[]) {
  const connection = await driver.acquire()
  try {
    return (await connection.query(text, values)) as Record<string, unknown>[]
  } finally {
    connection.release()
  }
}

export async function listTables(database: Pick<Database, 'driver'>): Promise<string[]> {
  return (await sql(database, 'SHOW TABLES')).map((row) => String(Object.values(row)[0]))
}

/** Leaves only what the migrations put in, and the tables named in `alsoKept`. */
export async function emptyDatabase(database: Database, alsoKept: string[] = []): Promise<void> {
  for (const table of await listTables(database)) {
    if (![...KEPT, ...alsoKept].includes(table)) await sql(database, 'DELETE FROM ??', [table])
  }
  await sql(database, 'DELETE FROM keyturn_roles WHERE id <> ?', [ADMIN_ROLE.id])
  await sql(database, 'UPDATE keyturn_roles SET description = ?', [ADMIN_ROLE.description])
}

/** Every row of every table, as text to search. */
export async function dumpDatabase(database: Pick<Database, 'driver'>): Promise<string> {
  const tables = await listTables(database)
  return JSON.stringify(
    await Promise.all(tables.map((table) => sql(database, 'SELECT * FROM ??', [table]))),
  )
}

/** The statements that reach the database while `work` runs. */
export async function recordStatements(
  { driver }: Pick<Database, 'driver'>,
  work: () => Promise<unknown>,
) {
  const statements: { sql: string; values?: unknown[] }[] = []
  const { acquire } = driver
  driver.acquire = async () => {
    const { query, release } = await acquire()
    return {
      release,
      query(sql, values, ...rest) {
        statements.push({ sql, values })
        return query(sql, values, ...rest)
      },
    }
  }
  await work().finally(() => Object.assign(driver, { acquire }))
  return statements
}
