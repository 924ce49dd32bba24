import { base64url, randomKey } from '../encoding.ts'
import type { Slot } from '../session/slot.ts'
import { createQueue, type Turns } from '../waiting.ts'

/** The server gives a sign-in ten minutes, and its code one more. */
const LIFE_MS = 15 * 60_000

interface Pending {
  verifier: string
  /** How many sign-ins have begun with it and not finished. */
  count: number
  lastBegunAt: number
}

/** The first release stored the verifier alone. */
export type StoredPending = Pending | string

export type Pkce = ReturnType<typeof createPkce>

/**
 * Keeps the verifier of the sign-ins that are away at a provider. Those that overlap share one,
 * since a code does not say which sign-in it belongs to, and a wrong guess spends it.
 */
export function createPkce(slot: Slot<StoredPending>, lock: Turns) {
  const inTurn = createQueue()

  async function read(): Promise<Pending | undefined> {
    const { value } = await slot.read()
    if (typeof value === 'string') return { verifier: value, count: 1, lastBegunAt: Date.now() }
    return value && Math.abs(Date.now() - value.lastBegunAt) < LIFE_MS ? value : undefined
  }

  const exclusively: Turns = (task) => inTurn(() => lock(task))

  return {
    /** Resolves to the challenge for a new sign-in. */
    async begin(): Promise<string> {
      if (!globalThis.crypto?.subtle) {
        throw new TypeError(
          'This sign-in needs Web Crypto (crypto.subtle): use HTTPS or localhost, or a polyfill.',
        )
      }
      const verifier = await exclusively(async () => {
        const { verifier = randomKey(), count = 0 } = (await read()) ?? {}
        await slot.write({ verifier, count: count + 1, lastBegunAt: Date.now() })
        return verifier
      })
      const hash = await crypto.subtle.digest('SHA-256', new TextEncoder().encode(verifier))
      return base64url(new Uint8Array(hash))
    },

    verifier: async () => (await inTurn(read))?.verifier,

    finish: () =>
      exclusively(async () => {
        const pending = await read()
        const othersRemain = pending !== undefined && pending.count > 1
        await slot.write(othersRemain ? { ...pending, count: pending.count - 1 } : undefined)
      }),
  }
}
