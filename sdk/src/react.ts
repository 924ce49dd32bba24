'use client'

import {
  createContext,
  createElement,
  type ReactElement,
  type ReactNode,
  useContext,
  useEffect,
  useMemo,
  useSyncExternalStore,
} from 'react'
import type { AuthClient } from './client.ts'
import type { Session } from './types.ts'

export type SessionState =
  | { status: 'loading'; session: null }
  | { status: 'signed-out'; session: null }
  | { status: 'signed-in'; session: Session }

export interface AuthProviderProps {
  /** Make it once, outside any component. */
  client: AuthClient
  children?: ReactNode
}

const LOADING: SessionState = { status: 'loading', session: null }
const SIGNED_OUT: SessionState = { status: 'signed-out', session: null }

const AuthContext = createContext<ReturnType<typeof watch> | undefined>(undefined)

/** Gives its children `useSession` and `useAuth`. Rendering it on a server does no I/O. */
export function AuthProvider({ client, children }: AuthProviderProps): ReactElement {
  const value = useMemo(() => watch(client), [client])
  useEffect(() => value.stop, [value])
  return createElement(AuthContext.Provider, { value }, children)
}

/** The session, kept current across tabs. It is `loading` on the server and during hydration. */
export function useSession(): SessionState {
  const { subscribe, snapshot } = useWatched('useSession')
  return useSyncExternalStore(subscribe, snapshot, () => LOADING)
}

/** The provider's client. */
export function useAuth(): AuthClient {
  return useWatched('useAuth').client
}

function useWatched(hook: string) {
  const watched = useContext(AuthContext)
  if (!watched) throw new Error(`${hook} needs an <AuthProvider> above it.`)
  return watched
}

/**
 * Follows the client from the first `useSession` until the provider goes, so that a page which
 * mounts after another has left starts with the session known.
 */
function watch(client: AuthClient) {
  const components = new Set<() => void>()
  let state = LOADING
  let unsubscribe: (() => void) | undefined
  let changes = 0

  function show(session: Session | null): void {
    changes++
    if (state !== LOADING && JSON.stringify(session) === JSON.stringify(state.session)) return
    state = session ? { status: 'signed-in', session } : SIGNED_OUT
    for (const rerender of components) rerender()
  }

  async function ask(): Promise<void> {
    const changesBefore = changes
    const session = await client.getSession()
    // A change that was announced meanwhile is newer than this answer.
    if (changes === changesBefore) show(session)
  }

  return {
    client,
    snapshot: () => state,

    subscribe(rerender: () => void) {
      unsubscribe ??= client.subscribe(show)
      if (components.size === 0) ask()
      components.add(rerender)
      return () => void components.delete(rerender)
    },

    stop(): void {
      unsubscribe?.()
      unsubscribe = undefined
    },
  }
}
