import { ApiError } from '#openapi/runtime/api-error.ts'
import { type Quota, quotas } from '#openapi/runtime/caps.ts'
import type { Tx } from '../db/database.ts'
import { sha256 } from '../tokens/random.ts'
import { countHit } from './counters.ts'

/** Counts one use of a quota by whatever `who` names together. */
export async function countUse(tx: Tx, now: Date, quota: Quota, ...who: string[]) {
  const { most, windowMs } = quotas[quota]
  const { hits, endsAtMs } = await countHit(tx, `${quota}:${sha256(who.join(' '))}`, windowMs, now)
  return { isWithinQuota: hits <= most, retryAfterSeconds: (endsAtMs - now.getTime()) / 1000 }
}

/** The same, but past the quota it throws RATE_LIMITED. */
export async function spendQuota(...use: Parameters<typeof countUse>): Promise<void> {
  const { isWithinQuota, retryAfterSeconds } = await countUse(...use)
  if (!isWithinQuota) throw new ApiError('RATE_LIMITED', { retryAfterSeconds })
}
