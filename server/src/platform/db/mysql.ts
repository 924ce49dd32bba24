import { readFileSync } from 'node:fs'
import { createPool, type Pool, type PoolConnection, type SslOptions } from 'mysql2'
import type { DatabaseAddress } from '../config/database-url.ts'
import { StartupError } from '../startup-error.ts'
import { type Connection, type Driver, SESSION_SETUP } from './driver.ts'
import { DatabaseError, isConflict, isTransient } from './errors.ts'

const CONNECT_TIMEOUT_MS = 5000
const WAITING_PER_CONNECTION = 200
/** The server gets this long to stop a slow statement itself, before its connection is dropped. */
const SERVER_HEAD_START_MS = 500

interface Limits {
  poolSize: number
  /** For one statement, and for the wait for a connection. Without it there is no limit. */
  timeoutMs?: number
}

export function connectMysql(address: DatabaseAddress, { poolSize, timeoutMs }: Limits): Driver {
  const { tlsMode, caFile, ...target } = address
  const pool = createPool({
    ...target,
    ssl: tlsOptions(address),
    connectionLimit: poolSize,
    queueLimit: poolSize * WAITING_PER_CONNECTION,
    connectTimeout: CONNECT_TIMEOUT_MS,
    enableKeepAlive: true,
    timezone: 'Z',
    dateStrings: true,
    trace: false,
    // Count rows changed instead of rows matched, as the embedded database does.
    flags: ['-FOUND_ROWS'],
  })
  const prepared = new WeakMap<PoolConnection, Connection>()

  return {
    async acquire() {
      const raw = await takeConnection(pool, timeoutMs)
      const connection = prepared.get(raw) ?? (await prepare(raw, timeoutMs))
      prepared.set(raw, connection)
      return connection
    },
    close: () => new Promise((resolve) => pool.end(() => resolve())),
  }
}

function tlsOptions({ tlsMode, caFile }: DatabaseAddress): SslOptions | undefined {
  if (tlsMode === 'DISABLED') return undefined
  try {
    return {
      ca: caFile && readFileSync(caFile),
      rejectUnauthorized: tlsMode !== 'REQUIRED',
      verifyIdentity: tlsMode === 'VERIFY_IDENTITY',
    }
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException
    throw new StartupError(`The ssl-ca file of DATABASE_URL, ${caFile}, cannot be read (${code}).`)
  }
}

function takeConnection(pool: Pool, timeoutMs: number | undefined): Promise<PoolConnection> {
  return new Promise((resolve, reject) => {
    let gaveUp = false
    const timer = after(timeoutMs, () => {
      gaveUp = true
      reject(new DatabaseError({ code: 'POOL_TIMEOUT' }))
    })
    pool.getConnection((error, raw) => {
      clearTimeout(timer)
      // Without its SQLSTATE, a refused connection is never taken for a fault of the statement.
      if (error) reject(new DatabaseError({ code: error.code, errno: error.errno }))
      else if (gaveUp) raw.release()
      else resolve(raw)
    })
  })
}

async function prepare(raw: PoolConnection, timeoutMs: number | undefined): Promise<Connection> {
  const connection: Connection = {
    query: (sql, values, rowsAsArray) =>
      new Promise((resolve, reject) => {
        function fail(source: unknown) {
          const error = new DatabaseError(source)
          // It may lead to a node that has left its cluster or turned read-only. A new one may not.
          if (isTransient(error) && !isConflict(error)) raw.destroy()
          reject(error)
        }
        const timer = after(timeoutMs && timeoutMs + SERVER_HEAD_START_MS, () =>
          fail({ code: 'QUERY_TIMEOUT' }),
        )
        raw.query({ sql, values, rowsAsArray }, (error, result) => {
          clearTimeout(timer)
          if (error) fail(error)
          else resolve(result)
        })
      }),
    release: () => raw.release(),
  }
  try {
    for (const statement of SESSION_SETUP) await connection.query(statement)
    await setWhereKnown(connection, {
      // A Galera node may lag behind the others, and a revoked token must not pass there.
      wsrep_sync_wait: 7,
      // MariaDB's name for it, in seconds, and MySQL's, in milliseconds.
      max_statement_time: (timeoutMs ?? 0) / 1000,
      max_execution_time: timeoutMs ?? 0,
    })
    return connection
  } catch (error) {
    raw.destroy()
    throw error
  }
}

async function setWhereKnown({ query }: Connection, variables: Record<string, number>) {
  const known = await query(
    'SHOW VARIABLES WHERE Variable_name IN (?)',
    [Object.keys(variables)],
    true,
  )
  for (const [name] of known as [string][]) await query(`SET SESSION ${name} = ${variables[name]}`)
}

const after = (ms: number | undefined, callback: () => void) =>
  ms ? setTimeout(callback, ms) : undefined
