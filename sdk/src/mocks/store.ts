import { LOCAL_CLIENT } from './model/client.ts'
import { announce } from './model/events.ts'
import type { Settings } from './model/settings.ts'
import { emptyState, type State } from './model/state.ts'
import { sweep } from './model/sweep.ts'
import { toUser } from './model/users.ts'
import type { World } from './model/world.ts'
import { seed } from './seed.ts'
import type { AuthMockOptions } from './settings.ts'

/** Raise it when `State` changes shape, so that what an earlier release stored is left behind. */
const STATE_VERSION = 4

export interface Slot<Value> {
  /** The stored value, if someone else has written it since this slot last looked. */
  readIfChanged(): Value | undefined
  write(value: Value): void
}

/**
 * One JSON value in the mock's storage. A value that was stored for other seeds, or is corrupt,
 * counts as absent; without a working storage, the mock lives in memory.
 */
export function createSlot<Value>(options: AuthMockOptions, name: string): Slot<Value> {
  const { storage, baseUrl, users, roles, organizations } = options
  const key = `keyturn-mock:${name}:${baseUrl}`
  const origin = JSON.stringify([STATE_VERSION, users, roles, organizations])
  let seen: string | null | undefined

  return {
    readIfChanged() {
      try {
        const text = storage?.getItem(key)
        if (!text || text === seen) return
        seen = text
        const stored: { origin: string; value: Value } = JSON.parse(text)
        return stored.origin === origin ? stored.value : undefined
      } catch {
        return
      }
    },
    write(value) {
      if (!storage) return
      try {
        const text = JSON.stringify({ origin, value })
        storage.setItem(key, text)
        seen = text
      } catch {
        // The storage is full or forbidden. `seen` keeps its older value from coming back.
      }
    },
  }
}

export type Store = ReturnType<typeof createStore>

export function createStore(options: AuthMockOptions, settings: Settings) {
  const slot = createSlot<State>(options, 'state')
  let state = emptyState()
  const world = (client: World['client']): World => ({
    state,
    settings,
    client,
    changedUsers: new Map(),
    now: Date.now() + state.clockOffsetMs,
  })

  seed(world(LOCAL_CLIENT), options)
  const seeded = JSON.stringify(state)

  return {
    /** Runs `work` on the newest state, another tab's included, and stores what it leaves. */
    update<Result>(work: (world: World) => Result, client = LOCAL_CLIENT): Result {
      state = slot.readIfChanged() ?? state
      const current = world(client)
      try {
        sweep(current)
        return work(current)
      } finally {
        for (const [user, type] of current.changedUsers)
          announce(current, type, toUser(current, user))
        slot.write(state)
      }
    },
    reset() {
      state = JSON.parse(seeded)
      slot.write(state)
    },
  }
}
