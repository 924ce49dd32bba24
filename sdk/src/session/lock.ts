import { hasWebLocks, lazily } from '../runtime.ts'
import type { Turns } from '../waiting.ts'
import type { GuardedStorage } from './storage.ts'

const WEB_LOCK_WAIT_MS = 5000
const WEB_LOCK_LINGER_MS = 100

/** Turns among all who share the session. A lock that fails or hangs stops no task. */
export function createLock(storage: GuardedStorage, name: () => string): Turns {
  return async (task) => {
    const run = lazily(task)
    try {
      if (storage.lock) await storage.lock(name(), run)
      else if (hasWebLocks()) await underWebLock(name(), run)
    } catch {
      // Those who go without their turn still send the same token and key.
    }
    return run()
  }
}

/** Resolves when the task has ended. Rejects if a frozen tab holds the lock. */
function underWebLock(name: string, task: () => Promise<unknown>): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const signal = AbortSignal.timeout(WEB_LOCK_WAIT_MS)
    navigator.locks
      .request(name, { signal }, async () => {
        resolve(await task())
        await linger()
      })
      .catch(reject)
  })
}

/**
 * A lock can reach another tab's process before this tab's writes and messages do. But a page that
 * is left with a lock in hand is not kept for the Back button.
 */
function linger(): Promise<void> {
  return new Promise((resolve) => {
    function end() {
      removeEventListener('pagehide', end)
      resolve()
    }
    addEventListener('pagehide', end)
    setTimeout(end, WEB_LOCK_LINGER_MS)
  })
}
