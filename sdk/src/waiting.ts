/** A timer overflows past this, and would fire at once. */
const LONGEST_TIMER_MS = 2 ** 31 - 1

/** Named as the error of `AbortSignal.timeout`, and a TypeError as any failure of `fetch` is. */
export class TimeoutError extends TypeError {
  override name = 'TimeoutError'
}

/** Settles as `work` does, or rejects after `timeoutMs`; 0 is no limit. The work is not stopped. */
export function withinTime<T>(work: Promise<T>, timeoutMs: number): Promise<T> {
  if (!(timeoutMs > 0 && timeoutMs <= LONGEST_TIMER_MS)) return work
  return new Promise((resolve, reject) => {
    const giveUp = () => reject(new TimeoutError(`No answer came within ${timeoutMs} ms.`))
    const timer = setTimeout(giveUp, timeoutMs)
    work.then(resolve, reject).finally(() => clearTimeout(timer))
  })
}

/** Settles as `work` does, or rejects as soon as `signal` aborts. The work is not stopped. */
export function untilAborted<T>(work: Promise<T>, signal: AbortSignal | undefined): Promise<T> {
  if (!signal) return work
  return new Promise((resolve, reject) => {
    const abort = () => reject(abortReason(signal))
    if (signal.aborted) abort()
    signal.addEventListener('abort', abort)
    work.then(resolve, reject).finally(() => signal.removeEventListener('abort', abort))
  })
}

/** React Native's signals have no reason. */
export const abortReason = (signal: AbortSignal): unknown =>
  signal.reason ?? Object.assign(new Error('The request was aborted.'), { name: 'AbortError' })

export function sleep(ms: number, signal?: AbortSignal): Promise<void> {
  let timer: ReturnType<typeof setTimeout>
  const elapsed = new Promise<void>((resolve) => {
    timer = setTimeout(resolve, ms)
  })
  return untilAborted(elapsed, signal).finally(() => clearTimeout(timer))
}

/** Runs a task when its turn has come. */
export type Turns = <T>(task: () => Promise<T>) => Promise<T>

/** Each task starts once those before it have settled. */
export function createQueue(): Turns {
  let last: Promise<unknown> = Promise.resolve()
  return (task) => {
    const result = last.then(task)
    last = result.catch(() => {})
    return result
  }
}
