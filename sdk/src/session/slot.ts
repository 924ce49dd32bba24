import { parseJson } from '../encoding.ts'
import type { GuardedStorage } from './storage.ts'

const FORMAT_VERSION = 1

/** Undefined if nothing is stored; null if what is stored holds no value for this version. */
type Content<T> = T | null | undefined

export interface Reading<T> {
  /** The newest value, which may be in memory only. */
  value: Content<T>
  /** What the storage held when it was last seen. */
  saved: Content<T>
  /** False if the storage failed just now, so that it may hold something newer. */
  isFresh: boolean
}

export interface Slot<T> {
  read(): Promise<Reading<T>>
  /** Resolves to false if the storage refused. Reads give the value either way. */
  write(value: Content<T>): Promise<boolean>
  /** Changes what reads give, until the storage changes. */
  remember(value: Content<T>): void
}

interface Envelope<T> {
  version: number
  value: T | null
}

/** One versioned value in a storage. Memory takes over while that is failing or corrupt. */
export function createSlot<T>(storage: GuardedStorage, key: () => string): Slot<T> {
  let value: Content<T>
  let saved: Content<T>
  // The storage counts only when its text changes, so that a read does not undo a failed write.
  let savedText: string | undefined

  function adopt(text: string): void {
    if (text === savedText) return
    const envelope = parseJson<Envelope<T>>(text)
    savedText = text
    saved = envelope && (envelope.version === FORMAT_VERSION ? envelope.value : null)
    const isCorrupt = text !== '' && !envelope
    if (!isCorrupt) value = saved
  }

  return {
    async read() {
      try {
        adopt(await storage.get(key()))
        return { value, saved, isFresh: true }
      } catch {
        return { value, saved, isFresh: false }
      }
    },

    async write(next) {
      value = next
      const text =
        next === undefined ? '' : JSON.stringify({ version: FORMAT_VERSION, value: next })
      try {
        await storage.put(key(), text)
        // Only a look shows that it was saved: some storages drop a write in silence.
        adopt(await storage.get(key()).catch(() => text))
        return true
      } catch {
        return false
      }
    },

    remember(next) {
      value = next
    },
  }
}
