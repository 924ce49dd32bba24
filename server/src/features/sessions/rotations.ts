import { limits } from '#openapi/runtime/limits.ts'

/** One past rotation of a session. */
export interface Rotation {
  /** The hash of its Idempotency-Key, or empty if it had none. */
  keyHash: string
  /** When it was carried out, or last answered again. */
  usedAtMs: number
}

// Stored newest first, as `<key hash>.<time in base 36>` with spaces between.

export function parseRotations(text: string): Rotation[] {
  return (text ? text.split(' ') : []).map((entry) => {
    const [keyHash = '', time = ''] = entry.split('.')
    return { keyHash, usedAtMs: Number.parseInt(time, 36) }
  })
}

export function formatRotations(rotations: Rotation[]): string {
  return rotations
    .slice(0, limits.rememberedRotations)
    .map(({ keyHash, usedAtMs }) => `${keyHash}.${usedAtMs.toString(36)}`)
    .join(' ')
}
