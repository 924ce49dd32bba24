export interface Argon2Cost {
  memoryCost: number
  timeCost: number
  parallelism: number
}

/** Both libraries write argon2id in the PHC format by default, and each reads the other's. */
export interface Argon2 {
  hash(password: string, cost: Argon2Cost): Promise<string>
  verify(hash: string, password: string): Promise<boolean>
}

/** The optional @node-rs/argon2 is faster where it loads; argon2 works everywhere. */
export function loadArgon2(): Promise<Argon2> {
  return import('@node-rs/argon2').catch(() => import('argon2'))
}

/** The cost that a hash names. A part that it lacks is NaN. */
export function costOf(hash: string): Argon2Cost {
  const parameter = (name: string) => Number(new RegExp(`[$,]${name}=(\\d+)`).exec(hash)?.[1])
  return { memoryCost: parameter('m'), timeCost: parameter('t'), parallelism: parameter('p') }
}

/** Whether a hash is argon2id of the current version at no less than `cost`. */
export function meetsCost(hash: string, cost: Argon2Cost): boolean {
  const { memoryCost, timeCost, parallelism } = costOf(hash)
  return (
    hash.startsWith('$argon2id$v=19$') &&
    memoryCost >= cost.memoryCost &&
    timeCost >= cost.timeCost &&
    parallelism >= cost.parallelism
  )
}
