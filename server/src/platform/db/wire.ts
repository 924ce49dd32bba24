import { once } from 'node:events'
import { connect, type Socket } from 'node:net'
import { createConnection, type QueryOptions, type SslOptions } from 'mysql2'
import type { DatabaseAddress } from '../config/database-url.ts'
import type { Connection } from './driver.ts'
import { ConnectError, DatabaseError, hasErrno } from './errors.ts'

const CONNECT_TIMEOUT_MS = 5000
const GOODBYE_TIMEOUT_MS = 1000
const KEEP_ALIVE_MS = 30_000
/**
 * The server or a proxy has lost a prepared statement, takes none, has no room for more, or keeps
 * dropping its tables from a small cache. In each case the statement has not run.
 */
const CANNOT_PREPARE = [1243, 1295, 1461, 1615]

/** One logged-in connection, with no time limit of its own. */
export interface Wire {
  query: Connection['query']
  isOpen(): boolean
  /** Says goodbye, which keeps the server from logging an aborted connection. */
  close(): Promise<void>
  /** Drops the socket and what it has not yet delivered. A statement under way rejects. */
  cut(): void
}

export async function openWire(address: DatabaseAddress, ssl?: SslOptions): Promise<Wire> {
  const { host, port, socketPath, user, password, database } = address
  // The socket is ours because mysql2's `destroy` only half-closes it, and waits for the peer.
  const socket = socketPath
    ? connect(socketPath)
    : connect({
        host: host || 'localhost',
        port,
        noDelay: true,
        keepAlive: true,
        keepAliveInitialDelay: KEEP_ALIVE_MS,
      })
  const raw = createConnection({
    stream: socket,
    host,
    port,
    socketPath,
    user,
    password,
    database,
    ssl,
    // Without TLS, MySQL 8 takes a first login only encrypted to its key. Whoever could forge that
    // key could take over the unencrypted connection anyway.
    allowPublicKeyRetrieval: address.allowPublicKeyRetrieval ?? true,
    connectTimeout: CONNECT_TIMEOUT_MS,
    timezone: 'Z',
    dateStrings: true,
    trace: false,
    // Count rows changed instead of rows matched, as the embedded database does.
    flags: ['-FOUND_ROWS'],
  })
  const closed = new Promise<void>((resolve) => socket.once('close', () => resolve()))
  const cut = () => (socketPath ? void socket.destroy() : reset(socket))
  raw.on('error', cut)

  await once(raw, 'connect').catch((error) => {
    throw new ConnectError(error)
  })

  const send = (method: 'query' | 'execute', options: QueryOptions) =>
    new Promise((resolve, reject) => {
      raw[method](options, (error, result) =>
        error ? reject(new DatabaseError(error)) : resolve(result),
      )
    })
  let mayPrepare = true

  return {
    async query(sql, values, rowsAsArray, recurs) {
      const options = { sql, values, rowsAsArray }
      // A list can only be written into the statement's text.
      if (!recurs || !mayPrepare || values?.some(Array.isArray)) return send('query', options)
      try {
        return await send('execute', { ...options, values: values?.map((value) => value ?? null) })
      } catch (error) {
        if (!hasErrno(error, CANNOT_PREPARE)) throw error
        mayPrepare = false
        return send('query', options)
      }
    },
    isOpen: () => raw.state === 'authenticated' && !socket.destroyed,
    async close() {
      const timer = setTimeout(cut, GOODBYE_TIMEOUT_MS)
      raw.end(() => {})
      await closed
      clearTimeout(timer)
    },
    cut,
  }
}

/** After an ordinary close, the system would go on trying to deliver a COMMIT that was given up. */
function reset(socket: Socket): void {
  if (socket.readyState === 'open') socket.resetAndDestroy()
  else socket.destroy()
}
