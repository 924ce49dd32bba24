export const inPage = () => typeof document !== 'undefined'

/** Servers such as workerd and Deno have workers too, but none with IndexedDB. */
const inBrowserWorker = () => 'WorkerGlobalScope' in globalThis && 'indexedDB' in globalThis

/** Node has locks, channels and even a localStorage, but there they would join different users. */
export const inBrowser = () => inPage() || inBrowserWorker()

export const hasWebLocks = () => inBrowser() && Boolean(navigator.locks)

/** Puts off `make` until its value is first needed. */
export function lazily<T>(make: () => T): () => T {
  let made: { value: T } | undefined
  return () => {
    made ??= { value: make() }
    return made.value
  }
}
