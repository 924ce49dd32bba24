import type { Config } from '../platform/config/config.ts'
import type { Database } from '../platform/db/database.ts'
import { explain, unusable } from '../platform/db/explain.ts'
import { checkGrants, findObstacle } from '../platform/db/fitness.ts'
import { openDatabase } from '../platform/db/open.ts'
import type { Logger } from '../platform/log.ts'

const REMINDER_MS = 5000

/** Opens the database, logging what that waits for, and refuses one that Keyturn cannot work on. */
export async function openForServing(
  config: Config,
  log: Logger,
  signal?: AbortSignal,
): Promise<Database> {
  const address = config.database
  if (!address) return openDatabase(config)

  let reason = 'The database is slow to answer, or a table is locked'
  const reminder = setInterval(() => log.warn({ reason }, 'Keyturn is not ready'), REMINDER_MS)
  function onWait(next: string) {
    reason = next
    log.info({ reason }, 'Keyturn is not ready')
  }

  let database: Database | undefined
  try {
    database = await openDatabase(config, { onWait, signal })
    const obstacle = await findObstacle(database.db)
    if (!obstacle) await checkGrants(database.db)
    else if (obstacle.mayPass) log.warn({ reason: obstacle.cause }, 'Keyturn is not ready')
    else throw unusable(address, obstacle.cause)
    return database
  } catch (error) {
    await database?.driver.close()
    throw explain(error, address)
  } finally {
    clearInterval(reminder)
  }
}
