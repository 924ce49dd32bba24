import { type Config, loadConfig } from '../platform/config/config.ts'
import type { Store } from '../platform/db/database.ts'
import { explain } from '../platform/db/explain.ts'
import { type OpenDatabase, type OpenOptions, openDatabase } from '../platform/db/open.ts'
import { readEnvironment } from './environment.ts'

/** Runs a command's work on the database at DATABASE_URL, or else on that of `keyturn dev`. */
export async function withStore<T>(
  work: (store: Store & OpenDatabase, config: Config) => Promise<T>,
  { dryRun }: Pick<OpenOptions, 'dryRun'> = {},
): Promise<T> {
  const config = loadConfig(readEnvironment(), 'command')
  for (const warning of config.warnings) console.error(warning)
  const database = await openDatabase(config, { dryRun })
  try {
    return await work({ ...database, now: () => new Date() }, config)
  } catch (error) {
    throw explain(error, config.database)
  } finally {
    await database.driver.close()
  }
}
