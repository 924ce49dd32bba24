import { sql } from 'drizzle-orm'
import type { Db } from './database.ts'
import { databaseErrorOf, hasErrno, isTransient, READ_ONLY } from './errors.ts'
import { adviceFor, STATEMENT_LOGGING } from './explain.ts'
import { counters } from './schema.ts'

const READ_ONLY_SWITCHES = [
  'read_only',
  'innodb_read_only',
  'transaction_read_only',
  'tx_read_only',
]
const VARIABLES = [
  ...READ_ONLY_SWITCHES,
  'binlog_format',
  'group_replication_group_name',
  'group_replication_single_primary_mode',
]

/** Writes that touch no row. The server judges each as it would a real one. */
const EMPTY_DELETE = sql`DELETE FROM ${counters} WHERE false`
const EMPTY_WRITES = [
  sql`INSERT INTO ${counters} SELECT * FROM ${counters} WHERE false`,
  sql`UPDATE ${counters} SET hits = 0 WHERE false`,
  EMPTY_DELETE,
]

export interface Obstacle {
  cause: string
  /** A read-only server may be promoted at any moment. The rest need an operator. */
  mayPass: boolean
}

/** What keeps Keyturn from working on a server that answers. It rejects if the server does not. */
export async function findObstacle(db: Db): Promise<Obstacle | undefined> {
  // A Galera node that has lost its cluster refuses this, and still shows its variables.
  await db.execute(sql`SELECT 1`)
  const variables = await readVariables(db)
  if (isMultiPrimary(variables)) {
    return {
      cause:
        'It is in a multi-primary replication group, whose members do not see the writes of the others at once, so users would be signed out. Use single-primary mode.',
      mayPass: false,
    }
  }

  // Only a write shows whether a switch binds this account. It is not tried without reason, since
  // it would wait behind a backup's lock.
  const isDoubtful =
    variables.get('binlog_format') === 'STATEMENT' ||
    READ_ONLY_SWITCHES.some((name) => (variables.get(name) ?? 'OFF') !== 'OFF')
  if (!isDoubtful) return undefined
  try {
    await db.execute(EMPTY_DELETE)
    return undefined
  } catch (error) {
    const refusal = databaseErrorOf(error)
    const cause = refusal && adviceFor(refusal)
    if (!cause || !hasErrno(error, [...READ_ONLY, STATEMENT_LOGGING])) throw error
    return { cause, mayPass: hasErrno(error, READ_ONLY) }
  }
}

/** Rejects if the account may not write. A lock or a read-only server leaves the question open. */
export async function checkGrants(db: Db): Promise<void> {
  try {
    for (const write of EMPTY_WRITES) await db.execute(write)
  } catch (error) {
    if (!isTransient(error)) throw error
  }
}

async function readVariables(db: Db): Promise<Map<string, string>> {
  const [rows] = await db.execute(sql`SHOW VARIABLES WHERE Variable_name IN ${VARIABLES}`)
  const shown = rows as unknown as { Variable_name: string; Value: string }[]
  return new Map(shown.map((row) => [row.Variable_name, row.Value]))
}

function isMultiPrimary(variables: Map<string, string>): boolean {
  const isInGroup = Boolean(variables.get('group_replication_group_name'))
  return isInGroup && variables.get('group_replication_single_primary_mode') === 'OFF'
}
