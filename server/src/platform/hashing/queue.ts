import { ApiError } from '#openapi/runtime/api-error.ts'

/** Runs `concurrency` tasks at a time and lets `capacity` wait. Any more get UNAVAILABLE. */
export function createQueue(concurrency: number, capacity: number) {
  const waiting: (() => void)[] = []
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
    }
  }

  return { run, isFull }
}
