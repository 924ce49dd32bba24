import { vi } from 'vitest'
import { Headers, Request, Response } from 'whatwg-fetch'
import type { Random } from './random.ts'

/**
 * Runs `work` with no real waiting, and with `random` for every chance, so that a seed repeats it.
 * Requests are those of React Native's polyfill, which cost a fraction of Node's.
 */
export async function inVirtualTime<T>(random: Random, work: () => Promise<T>): Promise<T> {
  const realRandom = Math.random
  Math.random = random.next
  vi.useFakeTimers({ now: 0, toFake: ['setTimeout', 'clearTimeout', 'Date', 'performance'] })
  for (const [name, type] of Object.entries({ Request, Response, Headers })) {
    vi.stubGlobal(name, type)
  }
  try {
    let isDone = false
    const result = work().finally(() => (isDone = true))
    result.catch(() => {})
    while (!isDone) {
      await new Promise(setImmediate)
      if (!isDone && vi.getTimerCount() === 0) throw new Error('The simulation waits for nothing.')
      vi.advanceTimersToNextTimer()
    }
    return await result
  } finally {
    vi.unstubAllGlobals()
    vi.useRealTimers()
    Math.random = realRandom
  }
}
