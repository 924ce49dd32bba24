const DUPLICATE_ENTRY = 1062
const MISSING_TABLE = 1146
const MISSING_PARENT_ROW = 1452
/** Deadlock or failed certification, lock wait timeout, and row changed since it was read. */
const CONFLICTS = [1213, 3101, 1205, 1020]
/** The statement was stopped, by KILL or the server's time limit, or its table was being rebuilt. */
const INTERRUPTIONS = [1317, 1969, 3024, 1412]
export const READ_ONLY = [1036, 1290, 1792, 1836, 1874]

/** By number, since the SQLSTATE HY000 covers outages and faults of the statement alike. */
const OUTAGES = [
  ...READ_ONLY,
  // Out of disk, memory, threads, locks or quota.
  ...[3, 5, 1021, 1030, 1037, 1038, 1041, 1114, 1135, 1197, 1203, 1206, 1226, 1637],
  // The commit failed in the engine, the binary log or the replication group.
  ...[1026, 1180, 1181, 1598, 3098, 3100, 3796],
  // The server is going down or offline, or has ended the connection.
  ...[1927, 3032, 3169, 4031],
  // A proxy has lost its server.
  ...[1105, 2002, 2003, 2006, 2013, 9001, 9002],
]
const CONNECTION_EXCEPTION = /^08/

interface DriverError {
  errno?: number
  code?: string
  sqlState?: string
  sqlstate?: string
  message?: string
}

/** A driver's error without its message, which can quote an address, a hash or a token. */
export class DatabaseError extends Error {
  readonly errno: number | undefined
  readonly code: string | undefined
  readonly sqlState: string | undefined
  /** The privilege for want of which the statement was refused. */
  readonly missingGrant: string | undefined
  /** The unique index that already had the value. */
  readonly duplicateOf: string | undefined

  constructor(source: unknown) {
    const { errno, code, sqlState, sqlstate, message = '' } = source as DriverError
    super(`Database error ${code ?? errno ?? 'without a code'}`)
    this.name = 'DatabaseError'
    this.errno = errno
    this.code = code
    this.sqlState = sqlState ?? sqlstate
    this.missingGrant = /^([A-Z, ]+) command denied/.exec(message)?.[1]
    // In whatever language the server speaks, the index's name comes last.
    this.duplicateOf = errno === DUPLICATE_ENTRY ? /(\w+)'[^']*$/.exec(message)?.[1] : undefined
  }
}

/** No connection was to be had, which is never the fault of a statement. */
export class ConnectError extends DatabaseError {}

/** Finds the driver's error under drizzle's wrapper, whose message lists the query's parameters. */
export function databaseErrorOf(error: unknown): DatabaseError | undefined {
  if (error instanceof DatabaseError) return error
  return error instanceof Error ? databaseErrorOf(error.cause) : undefined
}

export const hasErrno = (error: unknown, numbers: number[]) =>
  numbers.includes(databaseErrorOf(error)?.errno ?? 0)

export const isDuplicate = (error: unknown) => hasErrno(error, [DUPLICATE_ENTRY])

export const isMissingTable = (error: unknown) => hasErrno(error, [MISSING_TABLE])

/** Whether another transaction was in the way, so that running this one again may succeed. */
export const isConflict = (error: unknown) => hasErrno(error, CONFLICTS)

/** Whether the server, or the way to it, has failed, so that another connection may do better. */
export function isOutage(error: unknown): boolean {
  const cause = databaseErrorOf(error)
  if (!cause) return false
  // The system's numbers are negative, and the driver's own errors have none.
  const isFromServer = (cause.errno ?? 0) > 0
  return (
    !isFromServer ||
    cause instanceof ConnectError ||
    hasErrno(cause, OUTAGES) ||
    CONNECTION_EXCEPTION.test(cause.sqlState ?? '')
  )
}

/** Whether the fault lies with the database or with timing, and not with our statement. */
export function isTransient(error: unknown): boolean {
  return isOutage(error) || hasErrno(error, [...CONFLICTS, ...INTERRUPTIONS, MISSING_PARENT_ROW])
}
