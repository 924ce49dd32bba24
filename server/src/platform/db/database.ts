import { setTimeout as sleep } from 'node:timers/promises'
import { drizzle, type MySql2Database } from 'drizzle-orm/mysql2'
import type { Connection as Mysql2Connection } from 'mysql2/promise'
import type { Connection, Driver } from './driver.ts'
import { isConflict } from './errors.ts'

const MAX_ATTEMPTS = 10
const MAX_RETRY_MS = 5000
const IS_READ = /^\s*(select|show)\b/i

export type Db = Omit<MySql2Database, 'transaction' | 'query'> & {
  /** The same, for the few statements that run again and again. See `statement`. */
  recurring: Db
  /** A recurring SELECT's rows, as the driver gives them. See `columnGroups`. */
  rows(sql: string, params: unknown[]): Promise<unknown[][]>
}

export type Tx = Db & {
  /** Runs `step` when the transaction's own work is done. Of several with one name, the first runs. */
  beforeCommit(name: string, step: () => Promise<void>): void
  afterCommit(callback: () => void): void
}

export interface Database {
  /** Each statement stands alone, and a write that was given up is undone. Never use it inside `transaction`. */
  db: Db
  /** Runs `work` atomically. It runs again after a conflict, so it must only touch the database. */
  transaction<T>(work: (tx: Tx) => Promise<T>): Promise<T>
  /**
   * Runs `work` on one connection without BEGIN and COMMIT, which saves two round trips. It runs again
   * after a conflict, and a write that was given up may still take effect, so both must be harmless.
   */
  autocommit<T>(work: (db: Db) => Promise<T>): Promise<T>
  driver: Driver
}

/** All that a use case needs when it touches only the database, as those of the command line do. */
export interface Store extends Database {
  now(): Date
}

export function createDatabase(driver: Driver): Database {
  const retryMs = Math.min(MAX_RETRY_MS, driver.timeoutMs ?? MAX_RETRY_MS)
  const withConnection = <T>(work: (connection: Connection) => Promise<T>) =>
    retryConflicts(retryMs, async () => {
      const connection = await driver.acquire()
      try {
        return await work(connection)
      } finally {
        connection.release()
      }
    })

  const runAlone: Connection['query'] = (sql, ...rest) =>
    withConnection((connection) => {
      const run = () => connection.query(sql, ...rest)
      // A write that committed by itself could still do so after it had been given up.
      return driver.timeoutMs && !IS_READ.test(sql) ? atomically(connection, run) : run()
    })

  const dbs = new WeakMap<Connection, Db>()
  function dbOf(connection: Connection): Db {
    const db = dbs.get(connection) ?? overClient(connection.query)
    dbs.set(connection, db)
    return db
  }

  return {
    driver,
    db: overClient(runAlone),
    autocommit: (work) => withConnection((connection) => work(dbOf(connection))),
    transaction: (work) =>
      withConnection(async (connection) => {
        const callbacks: (() => void)[] = []
        const afterCommit = (callback: () => void) => void callbacks.push(callback)

        const lastSteps = new Map<string, () => Promise<void>>()
        const beforeCommit: Tx['beforeCommit'] = (name, step) => {
          if (!lastSteps.has(name)) lastSteps.set(name, step)
        }

        const result = await atomically(connection, async () => {
          const result = await work(Object.assign(dbOf(connection), { beforeCommit, afterCommit }))
          for (const step of lastSteps.values()) await step()
          return result
        })
        for (const callback of callbacks) callback()
        return result
      }),
  }
}

async function atomically<T>(connection: Connection, work: () => Promise<T>): Promise<T> {
  try {
    await connection.query('BEGIN')
    const result = await work()
    await connection.query('COMMIT')
    return result
  } catch (error) {
    // If this fails too, the connection is gone, and the server rolls back by itself.
    await connection.query('ROLLBACK').catch(() => {})
    throw error
  }
}

/** Leaves out drizzle's `typeCast` option: it slows mysql2 down, and `dateStrings` does its job. */
function overClient(query: Connection['query']): Db {
  function open(recurs: boolean) {
    const client = {
      query: async (options: { sql: string; rowsAsArray?: boolean }, params?: unknown[]) => [
        await query(options.sql, params, options.rowsAsArray, recurs),
      ],
    }
    const db = drizzle({ client: client as unknown as Mysql2Connection }) as unknown as Db
    db.rows = (sql, params) => query(sql, params, true, true) as Promise<unknown[][]>
    return db
  }
  const recurring = open(true)
  recurring.recurring = recurring
  return Object.assign(open(false), { recurring })
}

async function retryConflicts<T>(forMs: number, work: () => Promise<T>): Promise<T> {
  const deadline = performance.now() + forMs
  for (let attempt = 1; ; attempt++) {
    try {
      return await work()
    } catch (error) {
      const mayRetry = attempt < MAX_ATTEMPTS && performance.now() < deadline
      if (!mayRetry || !isConflict(error)) throw error
      await sleep(Math.random() * 2 ** attempt)
    }
  }
}
