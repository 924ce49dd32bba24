import { lazily } from '../runtime.ts'
import type { AuthClientOptions, AuthStorage } from '../types.ts'
import { TimeoutError, withinTime } from '../waiting.ts'
import { defaultStorage } from './default-storage.ts'

/** One call may use the storage many times, and should wait for a hung one only once. */
const STALLED_TIMEOUT_MS = 100
/** The holder of a lock may need all its attempts, so only a far longer wait shows a hung one. */
const TIMEOUTS_FOR_A_LOCK = 10

/** A storage whose every use ends. It rejects when that fails, and the app has then been told. */
export interface GuardedStorage {
  /** An empty text stands for no item. */
  get(key: string): Promise<string>
  put(key: string, text: string): Promise<void>
  lock: ((key: string, task: () => Promise<unknown>) => Promise<unknown>) | undefined
}

export function guardStorage(options: AuthClientOptions, timeoutMs: number): GuardedStorage {
  const storage = lazily(
    () => options.storage ?? defaultStorage(options.transport === 'cookie') ?? memoryStorage(),
  )
  const report = options.onStorageError ?? warnOnce()
  const newestTexts = new Map<string, string>()
  let isStalled = false

  function fail(verb: string, cause: unknown): never {
    const error = new Error(`The storage could not ${verb} the session.`, { cause })
    Promise.resolve(error).then(report).catch(console.error)
    throw error
  }

  async function use<T>(verb: string, operation: () => T | Promise<T>): Promise<T> {
    try {
      const result = operation()
      if (!isPromise(result)) return result
      const settled = Promise.resolve(result).finally(() => {
        isStalled = false
      })
      return await withinTime(settled, isStalled ? STALLED_TIMEOUT_MS : timeoutMs)
    } catch (cause) {
      if (cause instanceof TimeoutError) isStalled = true
      return fail(verb, cause)
    }
  }

  async function put(key: string, text: string): Promise<void> {
    newestTexts.set(key, text)
    await use(text ? 'save' : 'remove', () => {
      const result = text ? storage().setItem(key, text) : storage().removeItem(key)
      if (!isPromise(result)) return result
      return result.then(() => {
        // A write that was given up can still land, on top of a newer one.
        const newest = newestTexts.get(key) ?? text
        if (newest !== text) put(key, newest).catch(() => {})
      })
    })
  }

  async function lock(key: string, task: () => Promise<unknown>): Promise<void> {
    try {
      await withinTime(
        Promise.resolve(storage().lock?.(key, task)),
        TIMEOUTS_FOR_A_LOCK * timeoutMs,
      )
    } catch (cause) {
      fail('lock', cause)
    }
  }

  return {
    get: async (key) => (await use('read', () => storage().getItem(key))) ?? '',
    put,
    lock: options.storage?.lock && lock,
  }
}

const isPromise = <T>(value: T | Promise<T>): value is Promise<T> => 'then' in Object(value)

function memoryStorage(): AuthStorage {
  const items = new Map<string, string>()
  return {
    getItem: (key) => items.get(key),
    setItem: (key, value) => items.set(key, value),
    removeItem: (key) => items.delete(key),
  }
}

/** Without the cause, which may quote the tokens. */
function warnOnce(): (error: Error) => void {
  let hasWarned = false
  return ({ message }) => {
    if (!hasWarned) console.warn(`Keyturn: ${message} The option onStorageError gets the cause.`)
    hasWarned = true
  }
}
