import { LATE, within } from './deadline.ts'
import type { Dial } from './dial.ts'
import { type Connection, ROW_LOCK_WAIT_SECONDS, SESSION_SETUP } from './driver.ts'
import { DatabaseError, isOutage } from './errors.ts'
import type { Wire } from './wire.ts'

/** The server gets this long to stop a slow statement itself, before it is killed. */
const SERVER_HEAD_START_MS = 500
const KILL_TIMEOUT_MS = 1000
/** The server ends a connection that is silent this long, and so frees the locks of a lost client. */
export const MAX_SILENCE_SECONDS = 60

/** A connection that is set up for Keyturn, and on which no statement runs past its time limit. */
export interface Session extends Pick<Wire, 'query' | 'isOpen' | 'cut'> {
  /** Kills the statement under way, if there is one. */
  close(): Promise<void>
}

/** The client's address tells a thread from one of the same number on another node of a cluster. */
type Thread = [id: number, clientAddress: string]

export async function openSession(dial: Dial, timeoutMs: number | undefined): Promise<Session> {
  const wire = await dial()
  const statementMs = timeoutMs && timeoutMs + SERVER_HEAD_START_MS
  let thread: Thread | undefined
  let isBusy = false

  async function abandon() {
    wire.cut()
    // A server does not notice that its client has left until the statement is over.
    if (thread) await within(KILL_TIMEOUT_MS, kill(dial, thread)).catch(() => {})
  }

  const query: Connection['query'] = async (...statement) => {
    isBusy = true
    try {
      const result = await within(statementMs, wire.query(...statement))
      if (result !== LATE) return result
      await abandon()
      throw new DatabaseError({ code: 'QUERY_TIMEOUT' })
    } catch (error) {
      // It may lead to a node that has left its cluster or turned read-only. A new one may not.
      if (isOutage(error)) wire.cut()
      throw error
    } finally {
      isBusy = false
    }
  }

  try {
    await setUp(query, timeoutMs)
    thread = await findOwnThread(query)
  } catch (error) {
    wire.cut()
    throw error
  }
  return { ...wire, query, close: () => (isBusy ? abandon() : wire.close()) }
}

async function setUp(query: Connection['query'], timeoutMs: number | undefined): Promise<void> {
  for (const statement of SESSION_SETUP) await query(statement)

  const seconds = Math.ceil((timeoutMs ?? 0) / 1000)
  const wanted: Record<string, number> = {
    // A Galera node may lag behind the others, and a revoked token must not pass there.
    wsrep_sync_wait: 7,
    // MariaDB's limit covers every statement, and MySQL's only SELECT.
    max_statement_time: seconds,
    max_execution_time: timeoutMs ?? 0,
    ...(timeoutMs && {
      // Table locks, and the global read lock behind which even a COMMIT waits.
      lock_wait_timeout: seconds,
      innodb_lock_wait_timeout: Math.min(seconds, ROW_LOCK_WAIT_SECONDS),
      wait_timeout: MAX_SILENCE_SECONDS,
    }),
  }
  const known = await query(
    'SHOW VARIABLES WHERE Variable_name IN (?)',
    [Object.keys(wanted)],
    true,
  )
  const assignments = (known as [string][]).map(([name]) => `${name} = ${wanted[name]}`)
  if (assignments.length > 0) await query(`SET ${assignments.join(', ')}`)
}

/** Undefined behind a proxy that hides the server's threads. */
async function findOwnThread(query: Connection['query']): Promise<Thread | undefined> {
  try {
    const own = 'SELECT id, host FROM information_schema.processlist WHERE id = connection_id()'
    return ((await query(own, [], true)) as Thread[])[0]
  } catch (error) {
    if (isOutage(error)) throw error
    return undefined
  }
}

async function kill(dial: Dial, thread: Thread): Promise<void> {
  const wire = await dial()
  const timer = setTimeout(wire.cut, KILL_TIMEOUT_MS)
  try {
    const find = 'SELECT id FROM information_schema.processlist WHERE id = ? AND host = ?'
    for (const id of (await wire.query(find, thread, true)) as [number][]) {
      await wire.query('KILL ?', id)
    }
  } finally {
    clearTimeout(timer)
    await wire.close()
  }
}
