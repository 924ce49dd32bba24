import { constants } from 'node:os'

const STOP_SIGNALS = ['SIGINT', 'SIGTERM'] as const

/** As process 1, in a container, a program gets no signal that it does not handle. */
export function endOnSignals(): void {
  if (process.pid !== 1) return
  for (const name of STOP_SIGNALS) {
    process.on(name, () => {
      const isHandledElsewhere = process.listenerCount(name) > 1
      if (!isHandledElsewhere) process.exit(128 + constants.signals[name])
    })
  }
}

/** Aborts at the first SIGINT or SIGTERM. A second one ends the process at once. */
export function stopSignal(): AbortSignal {
  const stopping = new AbortController()
  function stop() {
    for (const name of STOP_SIGNALS) process.off(name, stop)
    stopping.abort()
  }
  for (const name of STOP_SIGNALS) process.on(name, stop)
  return stopping.signal
}
