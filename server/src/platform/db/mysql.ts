import type { DatabaseAddress } from '../config/database-url.ts'
import { LATE, within } from './deadline.ts'
import { createDial } from './dial.ts'
import type { Connection, Driver } from './driver.ts'
import { ConnectError } from './errors.ts'
import { createSemaphore } from './semaphore.ts'
import { MAX_SILENCE_SECONDS, openSession, type Session } from './session.ts'

/** A connection that has rested longer is tried before use: a NAT may have forgotten it. */
const TRUSTED_IDLE_MS = 500
const PING_TIMEOUT_MS = 1000
/** Spare connections are closed before the server would end them. */
const MAX_IDLE_MS = (MAX_SILENCE_SECONDS * 1000) / 2

interface Limits {
  poolSize: number
  /** For one statement, and for the wait for a connection. Without it there is no limit. */
  timeoutMs?: number
}

interface Member {
  session: Session
  connection: Connection
  idleSinceMs: number
}

/** A pool of connections. mysql2's own can neither choose TLS for each nor try one before use. */
export function connectMysql(address: DatabaseAddress, { poolSize, timeoutMs }: Limits): Driver {
  const dial = createDial(address)
  const turns = createSemaphore(poolSize, timeoutMs)
  const members = new Set<Member>()
  /** The one that was used last is at the end. */
  const idle: Member[] = []
  let closing: Promise<unknown> | undefined

  const idleMs = (member: Member) => performance.now() - member.idleSinceMs

  function dismiss(member: Member) {
    members.delete(member)
    return member.session.close()
  }

  function dismissIdle(forAtLeastMs: number) {
    const rested = idle.filter((member) => idleMs(member) >= forAtLeastMs)
    for (const member of idle.splice(0, rested.length)) void dismiss(member)
  }
  const reaper = setInterval(dismissIdle, MAX_IDLE_MS / 3, MAX_IDLE_MS).unref()

  async function reuse(): Promise<Member | undefined> {
    const member = idle.pop()
    if (!member) return undefined
    const { session } = member
    const restedMs = idleMs(member)
    if (session.isOpen() && (restedMs < TRUSTED_IDLE_MS || (await answers(session)))) return member

    session.cut()
    members.delete(member)
    // Those that have rested longer are no better, and trying each would use up the caller's time.
    dismissIdle(idleMs(member))
    return undefined
  }

  async function enrol(): Promise<Member> {
    if (closing) throw new ConnectError({ code: 'POOL_CLOSED' })
    const session = await openSession(dial, timeoutMs)
    const release = () => {
      member.idleSinceMs = performance.now()
      if (session.isOpen()) idle.push(member)
      else members.delete(member)
      turns.giveBack()
    }
    const member = { session, connection: { query: session.query, release }, idleSinceMs: 0 }
    members.add(member)
    if (!closing) return member
    await dismiss(member)
    throw new ConnectError({ code: 'POOL_CLOSED' })
  }

  return {
    timeoutMs,
    async acquire() {
      await turns.take()
      try {
        return ((await reuse()) ?? (await enrol())).connection
      } catch (error) {
        turns.giveBack()
        throw error
      }
    },
    async close() {
      clearInterval(reaper)
      idle.length = 0
      closing ??= Promise.all([...members].map(dismiss))
      await closing
    },
  }
}

async function answers(session: Session): Promise<boolean> {
  return (await within(PING_TIMEOUT_MS, session.query('SELECT 1')).catch(() => LATE)) !== LATE
}
