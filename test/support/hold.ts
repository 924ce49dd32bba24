import { onTestFinished, vi } from 'vitest'
import type { Services } from '../../server/src/platform/services.ts'

/**
 * Stops a server's `nth` transaction from now, before it begins or else just before it commits.
 * Only that one waits, so a test can act between a request's checks and its change.
 */
export function holdTransaction(services: Services, nth = 1, at: 'begin' | 'commit' = 'begin') {
  const { transaction } = services
  let [arrive, release] = [() => {}, () => {}]
  const reached = new Promise<void>((resolve) => {
    arrive = resolve
  })
  const released = new Promise<void>((resolve) => {
    release = resolve
  })
  const wait = () => {
    arrive()
    return released
  }

  // Or the locks of a test that failed would fail those after it.
  onTestFinished(release)

  let begun = 0
  const spy = vi.spyOn(services, 'transaction').mockImplementation(async (work) => {
    if (++begun < nth) return transaction(work)
    spy.mockRestore()
    if (at === 'begin') return wait().then(() => transaction(work))
    return transaction(async (tx) => {
      const result = await work(tx)
      tx.beforeCommit('hold', wait)
      return result
    })
  })

  return {
    release,
    /** Resolves once the request is held, and rejects if it is answered instead. */
    holds: (request: Promise<{ status: number }>) =>
      Promise.race([
        reached,
        request.then(({ status }) => Promise.reject(new Error(`${status} before it was held`))),
      ]),
  }
}
