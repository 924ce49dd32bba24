import { ApiError } from '#openapi/runtime/api-error.ts'

/**
 * Runs the tasks of one name in order, `atOnce` at a time, and those of different names side by
 * side. A task that has waited `maxWaitMs` gets UNAVAILABLE, and never runs.
 */
export function createTurns(maxWaitMs: number) {
  /** A name is here while one of its tasks runs. */
  const queues = new Map<string, { running: number; waiting: Set<() => void> }>()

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

  return async function inTurn<T>(name: string, task: () => Promise<T>, atOnce = 1): Promise<T> {
    const queue = queues.get(name) ?? { running: 0, waiting: new Set() }
    queues.set(name, queue)
    if (queue.running < atOnce) queue.running++
    else await waitIn(queue.waiting)

    try {
      return await task()
    } finally {
      const [startNext] = queue.waiting
      if (startNext) startNext()
      else if (--queue.running === 0) queues.delete(name)
    }
  }
}
