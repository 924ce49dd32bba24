import { existsSync } from 'node:fs'
import { mkdir } from 'node:fs/promises'
import { join, resolve } from 'node:path'
import type { Config } from '../config/config.ts'
import type { DatabaseAddress } from '../config/database-url.ts'
import { StartupError } from '../startup-error.ts'
import { createDatabase, type Database, type Db } from './database.ts'
import type { Driver } from './driver.ts'
import { openEmbedded } from './embedded.ts'
import { explain } from './explain.ts'
import { lockFolder } from './folder-lock.ts'
import { findPending, migrate } from './migrate.ts'
import { connectMysql } from './mysql.ts'

export type OpenDatabase = Database & {
  /** How many migration steps this process applied. */
  migratedSteps: number
}

export interface OpenOptions {
  /** Leaves the database as it is, so its tables may be missing or out of date. */
  dryRun?: boolean
  /** Is told, in a sentence, what the start is waiting for. */
  onWait?: (reason: string) => void
  /** Stops a migration on a server. The next start finishes it. */
  signal?: AbortSignal
}

/** Opens and migrates the database at DATABASE_URL, or else the embedded one. */
export async function openDatabase(
  { database, databaseLimits, dataDir }: Config,
  options: OpenOptions = {},
): Promise<OpenDatabase> {
  if (!database) return openInFolder(dataDir, options)
  const migratedSteps = await migrateServer(database, options)
  return { ...createDatabase(connectMysql(database, databaseLimits)), migratedSteps }
}

async function prepare(db: Db, { dryRun, onWait }: OpenOptions): Promise<number> {
  if (!dryRun) return migrate(db, onWait)
  // This still refuses a database that is newer than the program.
  await findPending(db)
  return 0
}

/** On connections of its own, which have no time limit: a migration may rebuild a large table. */
async function migrateServer(address: DatabaseAddress, options: OpenOptions): Promise<number> {
  const { signal } = options
  signal?.throwIfAborted()
  const driver = connectMysql(address, { poolSize: 2 })
  signal?.addEventListener('abort', driver.close)
  try {
    return await prepare(createDatabase(driver).db, options)
  } catch (error) {
    throw explain(error, address)
  } finally {
    signal?.removeEventListener('abort', driver.close)
    await driver.close()
  }
}

async function openInFolder(dataDir: string, options: OpenOptions): Promise<OpenDatabase> {
  const folder = join(resolve(dataDir), 'database')
  if (options.dryRun && !existsSync(folder)) {
    return { ...createDatabase(await openEmbedded()), migratedSteps: 0 }
  }
  await mkdir(folder, { recursive: true, mode: 0o700 }).catch((error: NodeJS.ErrnoException) => {
    throw new StartupError(
      `The folder ${folder} cannot be made (${error.code}). Check KEYTURN_DATA_DIR.`,
    )
  })
  const unlock = await lockFolder(dataDir)
  let engine: Driver | undefined
  const close = async () => {
    await engine?.close()
    unlock()
  }
  try {
    engine = await openEmbedded(folder)
    const database = createDatabase({ ...engine, close })
    return { ...database, migratedSteps: await prepare(database.db, options) }
  } catch (error) {
    await close()
    throw error
  }
}
