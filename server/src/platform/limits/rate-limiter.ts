import { LRUCache } from 'lru-cache'
import type { Config } from '../config/config.ts'
import type { Database, Db } from '../db/database.ts'
import { countHit, type Window } from './counters.ts'
import { createTurns } from './turns.ts'

export const WINDOW_MS = 60_000
const REMEMBERED_WINDOWS = 50_000

interface Group {
  hits: number
  counted: Promise<Window>
}

export type RateLimiter = ReturnType<typeof createRateLimiter>

export function createRateLimiter(config: Config, { autocommit }: Database, clock: () => number) {
  const windows = new LRUCache<string, Window>({ max: REMEMBERED_WINDOWS })
  const openWindow = (name: string) => {
    const window = windows.get(name)
    return window && window.endsAtMs > clock() ? window : undefined
  }

  const inTurn = createTurns(config.databaseLimits.timeoutMs ?? WINDOW_MS)

  // One network's hits wait for each other at its row, where each would hold a connection. So they
  // wait here instead, and those that have gathered are counted in one statement.
  const gathering = new Map<string, Group>()

  function gather(name: string): Group {
    const count = (db: Db) =>
      countHit(db, name, WINDOW_MS, new Date(clock()), {
        hits: group.hits,
        endsAtMs: openWindow(name)?.endsAtMs,
      })
    const close = () => gathering.get(name) === group && gathering.delete(name)
    // Not at once: a free turn would close the group before its first hit had joined.
    const counted = Promise.resolve().then(() =>
      inTurn(name, () => {
        close()
        return autocommit(count)
      }),
    )
    const group: Group = { hits: 0, counted: counted.finally(close) }
    gathering.set(name, group)
    return group
  }

  async function countInGroup(name: string): Promise<Window> {
    const group = gathering.get(name) ?? gather(name)
    const place = ++group.hits
    const { hits, endsAtMs } = await group.counted
    return { hits: hits - group.hits + place, endsAtMs }
  }

  return {
    inTurn,

    /** Counted in the database. A client that is over its limit is refused from memory. */
    async hitNetwork(network: string): Promise<Window> {
      const name = `credentials:${network}`
      const known = openWindow(name)
      if (known && known.hits > config.rateLimit) return known
      const window = await countInGroup(name)
      // Most networks come once in a window, and would only push the others out.
      if (window.hits > 1) windows.set(name, window)
      return window
    },

    /** Counted in this process, so that signed-in calls cost no write. */
    hitInProcess(name: string): Window {
      const window = openWindow(name) ?? { hits: 0, endsAtMs: clock() + WINDOW_MS }
      if (++window.hits === 1) windows.set(name, window)
      return window
    },
  }
}
