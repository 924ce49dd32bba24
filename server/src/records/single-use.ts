import type { Tx } from '../platform/db/database.ts'
import { countHit } from '../platform/limits/counters.ts'
import type { Services } from '../platform/services.ts'
import { randomToken } from '../platform/tokens/random.ts'
import type { Purpose } from '../platform/tokens/secrets.ts'

/** Tokens that work once. They are sealed and not stored, so only using one writes anything. */
export function singleUse<Content extends object>(purpose: Purpose, lifeMs: number) {
  return {
    issue({ secrets, now }: Services, content: Content): string {
      const expiresAtMs = now().getTime() + lifeMs
      return secrets.seal(purpose, { ...content, nonce: randomToken(), expiresAtMs })
    },

    /** Undefined for one that is not ours, is late or has been used. A rollback leaves it unused. */
    async spend({ secrets, now }: Services, tx: Tx, sealed: string): Promise<Content | undefined> {
      const token = secrets.open<Content & { nonce: string; expiresAtMs: number }>(purpose, sealed)
      if (!token || token.expiresAtMs <= now().getTime()) return undefined
      // Remembered for twice its life, for an instance whose clock is behind.
      const { hits } = await countHit(tx, `used:${token.nonce}`, 2 * lifeMs, now())
      return hits === 1 ? token : undefined
    },
  }
}
