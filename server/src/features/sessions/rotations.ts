import { limits } from '#openapi/runtime/limits.ts'

/** One past rotation of a session. */
export interface Rotation {
  /** The hash of its Idempotency-Key, or empty if it had none. */
  keyHash: string
  /** When it was carried out, or last answered again. */
  usedAtMs: number
}

// Stored newest first, as `<key hash>.<time in base 36>` with spaces between.

const entriesOf = (rotations: string) => (rotations ? rotations.split(' ') : [])

const format = ({ keyHash, usedAtMs }: Rotation) => `${keyHash}.${usedAtMs.toString(36)}`

function parse(entry: string): Rotation {
  const [keyHash = '', time = ''] = entry.split('.')
  return { keyHash, usedAtMs: Number.parseInt(time, 36) }
}

/** The rotation that `later` others have followed, if it is still remembered. */
export function findRotation(rotations: string, later: number): Rotation | undefined {
  const entry = entriesOf(rotations)[later]
  return entry === undefined ? undefined : parse(entry)
}

export function withRotation(rotations: string, newest: Rotation): string {
  return [format(newest), ...entriesOf(rotations)].slice(0, limits.rememberedRotations).join(' ')
}

/** A repeat is a use of the newest rotation too, and may itself have a copy on the way. */
export function withRepeat(rotations: string, usedAtMs: number): string {
  const [newest = '', ...earlier] = entriesOf(rotations)
  return [format({ ...parse(newest), usedAtMs }), ...earlier].join(' ')
}
