import type { Session } from '../types.ts'
import { type Stored, toSession } from './stored.ts'

export type Listener = (session: Session | null) => unknown

/** A listener that throws, hangs or calls the client holds up neither the client nor the others. */
export function createListeners() {
  const listeners = new Set<Listener>()
  let lastState: string | undefined

  return {
    add(listener: Listener): () => void {
      listeners.add(listener)
      return () => void listeners.delete(listener)
    },

    /** Tells the listeners if this is another session or token than the last that was seen. */
    notice(stored: Stored | undefined): void {
      const state = stored?.claims ? `${stored.id} ${stored.access_token}` : 'signed out'
      const isFirstLook = lastState === undefined
      const hasChanged = state !== lastState
      lastState = state
      if (isFirstLook || !hasChanged) return

      for (const listener of listeners) {
        Promise.resolve(toSession(stored)).then(listener).catch(console.error)
      }
    },
  }
}
