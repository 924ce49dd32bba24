import { hasWebLocks, inPage } from '../runtime.ts'
import type { AuthStorage } from '../types.ts'

const TABLE = 'items'

type Query = (table: IDBObjectStore) => IDBRequest

/** Where a client keeps its session unless it is given a storage. Undefined means in memory. */
export function defaultStorage(usesCookie: boolean): AuthStorage | undefined {
  const local = pageStorage()
  const canReachWorkers = hasWebLocks() && 'indexedDB' in globalThis
  return usesCookie && canReachWorkers ? sharedWithWorkers(local) : local
}

function pageStorage(): Storage | undefined {
  try {
    return inPage() ? localStorage : undefined
  } catch {
    // The user has blocked site data, or the frame is sandboxed.
    return undefined
  }
}

/**
 * Workers share the cookie with pages, so they must share its Idempotency-Key too, and have only
 * IndexedDB to do it by. Pages also keep to localStorage, which serves when that fails or is empty.
 */
function sharedWithWorkers(local: Storage | undefined): AuthStorage {
  async function change(key: string, changeLocal: () => void, query: Query): Promise<void> {
    const shared = inDatabase('readwrite', query).catch(async (cause) => {
      if (!local) throw cause
      // What is left there would hide the newer value in localStorage.
      await inDatabase('readwrite', (table) => table.delete(key)).catch(() => {})
    })
    changeLocal()
    await shared
  }

  return {
    async getItem(key) {
      const shared = await inDatabase('readonly', (table) => table.get(key)).catch(() => undefined)
      return shared ?? local?.getItem(key)
    },
    setItem: (key, value) =>
      change(
        key,
        () => local?.setItem(key, value),
        (table) => table.put(value, key),
      ),
    removeItem: (key) =>
      change(
        key,
        () => local?.removeItem(key),
        (table) => table.delete(key),
      ),
  }
}

/** Opens a connection for one query, since one that stays open can break, or block a deletion. */
function inDatabase(mode: IDBTransactionMode, query: Query): Promise<string | undefined> {
  const opened = new Promise<IDBDatabase>((resolve, reject) => {
    const opening = indexedDB.open('keyturn')
    opening.onupgradeneeded = () => opening.result.createObjectStore(TABLE)
    opening.onsuccess = () => resolve(opening.result)
    opening.onerror = () => reject(opening.error)
  })
  return opened.then(
    (database) =>
      new Promise((resolve, reject) => {
        const transaction = database.transaction(TABLE, mode)
        const request = query(transaction.objectStore(TABLE))
        transaction.oncomplete = () => resolve(request.result)
        transaction.onabort = () => reject(transaction.error)
        database.close()
      }),
  )
}
