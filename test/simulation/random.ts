export type Random = ReturnType<typeof seededRandom>

/** The Park-Miller generator. */
export function seededRandom(seed: number) {
  let state = (seed % 2_147_483_646) + 1
  function next(): number {
    state = (state * 48_271) % 2_147_483_647
    return state / 2_147_483_647
  }
  // Seeds that are close give first numbers that are close.
  for (let i = 0; i < 3; i++) next()
  return { next, pick: <T>(items: T[]) => items[Math.floor(next() * items.length)] as T }
}

/** By the global timer, which may be virtual. */
export const pause = (ms: number) => new Promise<void>((resolve) => setTimeout(resolve, ms))

export const forever = () => new Promise<never>(() => {})

export function tally(counts: Record<string, number>, name: string, more = 1): void {
  counts[name] = (counts[name] ?? 0) + more
}
