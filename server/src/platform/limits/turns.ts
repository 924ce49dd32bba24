import { ApiError } from '#openapi/runtime/api-error.ts'

/**
 * Runs the tasks of one name one after another, and those of different names side by side. A task
 * that has waited `maxWaitMs` gets UNAVAILABLE, and never runs.
 */
export function createTurns(maxWaitMs: number) {
  /** A name is here while one of its tasks runs. */
  const waitingByName = new Map<string, Set<() => void>>()

  const waitIn = (waiting: Set<() => void>) =>
    new Promise<void>((resolve, reject) => {
      const giveUp = setTimeout(() => {
        waiting.delete(start)
        reject(new ApiError('UNAVAILABLE'))
      }, maxWaitMs)
      function start() {
        clearTimeout(giveUp)
        waiting.delete(start)
        resolve()
      }
      waiting.add(start)
    })

  return async function inTurn<T>(name: string, task: () => Promise<T>): Promise<T> {
    const waiting = waitingByName.get(name) ?? new Set()
    if (waitingByName.has(name)) await waitIn(waiting)
    else waitingByName.set(name, waiting)

    try {
      return await task()
    } finally {
      const [startNext] = waiting
      if (startNext) startNext()
      else waitingByName.delete(name)
    }
  }
}
