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
}

export type Tx = Db & {
  /** Runs `step` when the transaction's own work is done. Of several with one name, the first runs. */
  beforeCommit(name: string, step: () => Promise<void>): void
  afterCommit(callback: () => void): void
}

export interface Database {
  /** Each statement commits by itself. Never use it inside `transaction`. */
  db: Db
  /** Runs `work` atomically. It runs again after a conflict, so it must only touch the database. */
  transaction<T>(work: (tx: Tx) => Promise<T>): Promise<T>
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

  const overConnection = new WeakMap<Connection, Db>()

  return {
    driver,
    db: overClient(runAlone),
    transaction: (work) =>
      withConnection(async (connection) => {
        const db = overConnection.get(connection) ?? overClient(connection.query)
        overConnection.set(connection, db)
        const callbacks: (() => void)[] = []
        const afterCommit = (callback: () => void) => void callbacks.push(callback)

        const lastSteps = new Map<string, () => Promise<void>>()
        const beforeCommit: Tx['beforeCommit'] = (name, step) => {
          if (!lastSteps.has(name)) lastSteps.set(name, step)
        }

        const result = await atomically(connection, async () => {
          const result = await work(Object.assign(db, { beforeCommit, afterCommit }))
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
    return drizzle({ client: client as unknown as Mysql2Connection }) as unknown as Db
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
