import { ApiError } from '#openapi/runtime/api-error.ts'
import { type Quota, quotas } from '#openapi/runtime/caps.ts'
import type { Counter } from './state.ts'
import type { World } from './world.ts'

/** The counter of that name, from zero again once its window has passed. */
export function counter({ state, now }: World, name: string, windowMs: number): Counter {
  const current = state.counters[name]
  if (current?.count && current.expiresAt > now) return current
  state.counters[name] = { count: 0, expiresAt: now + windowMs }
  return state.counters[name]
}

export const secondsLeft = ({ now }: World, { expiresAt }: Counter) =>
  Math.ceil((expiresAt - now) / 1000)

/** A quota, and the names of whoever uses it. */
type Use = [Quota, ...string[]]

const counterOf = (world: World, use: Use) => counter(world, use.join(' '), quotas[use[0]].windowMs)

/** Counts one use, and returns whether that is within the quota. */
export const countUse = (world: World, ...use: Use) =>
  ++counterOf(world, use).count <= quotas[use[0]].most

/** Counts all of the uses, or throws RATE_LIMITED and counts none. */
export function spendQuotas(world: World, ...uses: Use[]): void {
  for (const use of uses) {
    const used = counterOf(world, use)
    if (used.count >= quotas[use[0]].most) {
      throw new ApiError('RATE_LIMITED', { retryAfterSeconds: secondsLeft(world, used) })
    }
  }
  for (const use of uses) countUse(world, ...use)
}
