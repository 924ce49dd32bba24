import type { AuthStorage } from '@keyturn/sdk'

/**
 * A storage that belongs to one tab, so that an app on the same origin neither shares the session
 * nor finds it in localStorage. It is in memory, and in sessionStorage only between two page loads:
 * a duplicated tab would copy it from there, and two copies of a session end each other.
 */
export function createTabStorage(name: string) {
  let items = take()

  function take(): Map<string, string> {
    try {
      const parked = sessionStorage.getItem(name)
      sessionStorage.removeItem(name)
      return new Map(JSON.parse(parked ?? '[]'))
    } catch {
      // Site data is blocked, so the session lasts until the page is left.
      return new Map()
    }
  }

  addEventListener('pagehide', () => {
    if (items.size > 0) sessionStorage.setItem(name, JSON.stringify([...items]))
  })
  // While this page was kept for the Back button, a later one may have refreshed or signed out.
  addEventListener('pageshow', ({ persisted }) => {
    if (persisted) items = take()
  })

  return {
    getItem: (key) => items.get(key),
    setItem: (key, value) => items.set(key, value),
    removeItem: (key) => items.delete(key),
  } satisfies AuthStorage
}
