import { LATE, within } from './deadline.ts'
import { ConnectError } from './errors.ts'

const WAITING_PER_TURN = 200

/** Lets `size` callers go on at a time. The rest wait in order, each for at most `timeoutMs`. */
export function createSemaphore(size: number, timeoutMs: number | undefined) {
  const waiting = new Set<() => void>()
  let taken = 0

  return {
    async take(): Promise<void> {
      if (taken < size) return void taken++
      if (waiting.size >= size * WAITING_PER_TURN) throw new ConnectError({ code: 'POOL_FULL' })

      let wake = () => {}
      const woken = new Promise<void>((resolve) => {
        wake = resolve
      })
      waiting.add(wake)
      const isLate = (await within(timeoutMs, woken)) === LATE
      // One who is no longer in the queue has been given a turn, however late.
      if (isLate && waiting.delete(wake)) throw new ConnectError({ code: 'POOL_TIMEOUT' })
    },

    giveBack(): void {
      const [next] = waiting
      if (!next) return void taken--
      waiting.delete(next)
      next()
    },
  }
}
