export interface Connection {
  /**
   * Resolves to rows or `{ affectedRows }`, the rows changed. Rejects with a DatabaseError.
   * A statement that `recurs` may be prepared on the server, which then parses it only once.
   */
  query(sql: string, params?: unknown[], rowsAsArray?: boolean, recurs?: boolean): Promise<unknown>
  release(): void
}

/** A source of connections: a pool on a real server, or the embedded database. */
export interface Driver {
  /** The same underlying connection is always the same object. */
  acquire(): Promise<Connection>
  /** A statement that is still under way is stopped. */
  close(): Promise<void>
  /** After this long a statement is given up. Without it there is no limit. */
  timeoutMs?: number
}

export const ROW_LOCK_WAIT_SECONDS = 3

/**
 * Run on every new connection. mysql2 escapes on the client, which NO_BACKSLASH_ESCAPES or another
 * character set would defeat. READ COMMITTED takes no gap locks; use cases lock rows themselves.
 */
export const SESSION_SETUP = [
  `SET NAMES utf8mb4, sql_mode = 'STRICT_ALL_TABLES,NO_ENGINE_SUBSTITUTION', time_zone = '+00:00',
    autocommit = 1, foreign_key_checks = 1, default_storage_engine = InnoDB,
    innodb_lock_wait_timeout = ${ROW_LOCK_WAIT_SECONDS}`,
  'SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED',
]
