import { lazily } from '../runtime.ts'
import { createQueue } from '../waiting.ts'
import { createListeners, type Listener } from './listeners.ts'
import type { Reading, Slot } from './slot.ts'
import { newSignIn, type Stored } from './stored.ts'
import { joinTabs } from './tabs.ts'

export type Store = ReturnType<typeof createStore>

interface Snapshot extends Reading<Stored> {
  session: Stored | undefined
}

/** What the cookie transport keeps out of the storage and hands from tab to tab instead. */
type Held = Pick<Stored, 'id' | 'access_token' | 'receivedAt'>

/** The session as every tab sees it. Each read goes to the storage, so none is out of date. */
export function createStore(slot: Slot<Stored>, name: () => string, usesCookie: boolean) {
  const inTurn = createQueue()
  const listeners = createListeners()
  let held: Held | undefined

  const tabs = lazily(() =>
    joinTabs<Held>(name, (message) => {
      if (message?.access_token) held = message
      inTurn(load)
    }),
  )

  function withHeldToken(stored: Stored): Stored {
    if (held?.id !== stored.id) return stored
    return { ...stored, access_token: held.access_token, receivedAt: held.receivedAt }
  }

  function toStore(session: Stored | undefined): Stored | null | undefined {
    if (!usesCookie) return session
    // Null records a sign-out, so that a cookie which outlived an offline logout is not tried.
    return session ? { ...session, access_token: undefined, refresh_token: undefined } : null
  }

  async function load(): Promise<Snapshot> {
    tabs()
    const reading = await slot.read()
    const session = reading.value?.key ? withHeldToken(reading.value) : undefined
    listeners.notice(session)
    return { ...reading, session }
  }

  /** Resolves to whether the storage took it. */
  async function save(next: Stored | undefined, { session, saved, isFresh }: Snapshot) {
    if (usesCookie) held = next
    const value = toStore(next)
    const mayOverwriteNewerToken = !isFresh && next !== undefined && next.id === saved?.id
    let isSaved = false
    if (mayOverwriteNewerToken) slot.remember(value)
    else isSaved = await slot.write(value)

    // The sign-in that this one replaces must not come back at the next start.
    if (!isSaved && value !== undefined && next?.id !== session?.id) {
      await slot.write(undefined)
      slot.remember(value)
    }
    tabs()(held)
    listeners.notice(next)
    return isSaved
  }

  return {
    /** The session, and what is known of the storage. */
    inspect: () => inTurn(load),

    /** With the cookie transport, the access token that this tab has, at once. */
    heldToken: () => held?.access_token,

    read: async () => (await inTurn(load)).session,

    /** As `read`. But script cannot see a cookie, so where nothing is stored, one is presumed. */
    readOrPresume: () =>
      inTurn(async () => {
        const snapshot = await load()
        if (!usesCookie || snapshot.value !== undefined) return snapshot.session
        const presumed = newSignIn()
        // A storage that could not be read may hold the key of a refresh that is under way.
        if (snapshot.isFresh) await save(presumed, snapshot)
        else slot.remember(presumed)
        return presumed
      }),

    /** Replaces the session by what `change` returns, with no other use of this store between. */
    update: (change: (current: Stored | undefined) => Stored | undefined) =>
      inTurn(async () => {
        const snapshot = await load()
        const next = change(snapshot.session)
        if (next !== snapshot.session) await save(next, snapshot)
        return next
      }),

    /** Resolves to false if the storage refused, and is known to hold a session still. */
    clear: (applies: (current: Stored | undefined) => boolean = () => true) =>
      inTurn(async () => {
        const snapshot = await load()
        const holdsSession = Boolean(snapshot.saved?.key)
        const isClear = !snapshot.session && !holdsSession && snapshot.isFresh && !usesCookie
        if (isClear || !applies(snapshot.session)) return true
        return (await save(undefined, snapshot)) || !holdsSession
      }),

    subscribe(listener: Listener): () => void {
      // Changes count from what the storage holds now.
      inTurn(load)
      return listeners.add(listener)
    },
  }
}
