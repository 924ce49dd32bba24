import { mkdir } from 'node:fs/promises'
import { join, resolve } from 'node:path'
import type { Config } from '../config/config.ts'
import type { DatabaseAddress } from '../config/database-url.ts'
import { StartupError } from '../startup-error.ts'
import { createDatabase, type Database } from './database.ts'
import type { Driver } from './driver.ts'
import { openEmbedded } from './embedded.ts'
import { databaseErrorOf } from './errors.ts'
import { lockFolder } from './folder-lock.ts'
import { migrate } from './migrate.ts'
import { connectMysql } from './mysql.ts'

export type OpenDatabase = Database & {
  /** How many migration steps this process applied. */
  migratedSteps: number
}

/** Opens and migrates the database at DATABASE_URL, or else the embedded one. */
export async function openDatabase({
  database,
  databaseLimits,
  dataDir,
}: Config): Promise<OpenDatabase> {
  if (!database) return openInFolder(dataDir)
  const migratedSteps = await migrateServer(database)
  return { ...createDatabase(connectMysql(database, databaseLimits)), migratedSteps }
}

/** On connections of its own, which have no time limit: a migration may rebuild a large table. */
async function migrateServer(address: DatabaseAddress): Promise<number> {
  const driver = connectMysql(address, { poolSize: 2 })
  try {
    return await migrate(createDatabase(driver).db)
  } catch (error) {
    const cause = databaseErrorOf(error)
    if (!cause) throw error
    const { host, port, database } = address
    throw new StartupError(
      `The database at ${host}:${port}/${database} cannot be used (${cause.code ?? cause.errno}). Check DATABASE_URL${/SSL|CERT|TLS/.test(cause.code ?? '') ? ', and its ssl-mode and ssl-ca' : ''}.`,
    )
  } finally {
    await driver.close()
  }
}

async function openInFolder(dataDir: string): Promise<OpenDatabase> {
  const folder = join(resolve(dataDir), 'database')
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
    return { ...database, migratedSteps: await migrate(database.db) }
  } catch (error) {
    await close()
    throw error
  }
}
