const DUPLICATE_ENTRY = 1062
const MISSING_PARENT_ROW = 1452
/** Deadlock or Galera certification failure, lock wait timeout, and row changed since it was read. */
const CONFLICTS = [1213, 1205, 1020]
/** The SQLSTATE classes that blame the statement: cardinality, data, constraint and syntax. */
const STATEMENT_FAULT = /^(21|22|23|42)/

/** A driver's error without its message, which can quote an address, a hash or a token. */
export class DatabaseError extends Error {
  readonly errno: number | undefined
  readonly code: string | undefined
  readonly sqlState: string | undefined

  constructor(source: unknown) {
    const { errno, code, sqlState, sqlstate } = source as Partial<DatabaseError> & {
      sqlstate?: string
    }
    super(`Database error ${code ?? errno ?? 'without a code'}`)
    this.name = 'DatabaseError'
    this.errno = errno
    this.code = code
    this.sqlState = sqlState ?? sqlstate
  }
}

/** Finds the driver's error under drizzle's wrapper, whose message lists the query's parameters. */
export function databaseErrorOf(error: unknown): DatabaseError | undefined {
  if (error instanceof DatabaseError) return error
  return error instanceof Error ? databaseErrorOf(error.cause) : undefined
}

export function isDuplicate(error: unknown): boolean {
  return databaseErrorOf(error)?.errno === DUPLICATE_ENTRY
}

/** Whether another transaction was in the way, so that running this one again may succeed. */
export function isConflict(error: unknown): boolean {
  return CONFLICTS.includes(databaseErrorOf(error)?.errno ?? 0)
}

/** Whether the fault lies with the database or with timing, and not with our statement. */
export function isTransient(error: unknown): boolean {
  const cause = databaseErrorOf(error)
  if (!cause) return false
  return cause.errno === MISSING_PARENT_ROW || !STATEMENT_FAULT.test(cause.sqlState ?? '')
}
