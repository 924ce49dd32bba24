import { ApiError } from '#openapi/runtime/api-error.ts'

const GROUP = 12

/**
 * Runs `concurrency` tasks at a time and lets `capacity` wait. Any more get UNAVAILABLE.
 *
 * Under a backlog, results are handed back in groups. A hash empties the processor's caches, so
 * what follows one costs far less when several requests do it together, in one transaction.
 */
export function createQueue(concurrency: number, capacity: number) {
  const waiting: (() => void)[] = []
  const finished: (() => void)[] = []
  let running = 0

  const isFull = () => waiting.length >= capacity

  async function run<T>(task: () => Promise<T>): Promise<T> {
    if (running < concurrency) running++
    else if (!isFull()) await new Promise<void>((start) => waiting.push(start))
    else throw new ApiError('UNAVAILABLE')

    try {
      return await task()
    } finally {
      const next = waiting.shift()
      if (next) next()
      else running--
      await new Promise<void>((resume) => {
        const groupIsComplete = finished.push(resume) >= GROUP || waiting.length < concurrency * 2
        if (groupIsComplete) for (const each of finished.splice(0)) each()
      })
    }
  }

  return { run, isFull }
}
