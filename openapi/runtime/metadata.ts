import type { Metadata, MetadataChange } from '../generated/schemas.ts'
import { invalidField } from './api-error.ts'

/** As JSON in UTF-8. `app_metadata` is the smaller because it may go into the access token. */
const MAX_BYTES = { user_metadata: 8192, app_metadata: 2048 }
const MAX_DEPTH = 8

export type MetadataField = keyof typeof MAX_BYTES

export const isMetadataField = (name: string) => Object.hasOwn(MAX_BYTES, name)

export const metadataTooDeep = (field: string) =>
  invalidField(field, `must be at most ${MAX_DEPTH} levels deep`)

/** Throws VALIDATION_ERROR unless `metadata` can be stored, and read back the same. */
export function checkMetadata(field: MetadataField, metadata: Metadata): void {
  function check(value: unknown, depth: number): void {
    if (typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER) {
      throw invalidField(field, 'must hold numbers beyond 2^53 as text, or they would be rounded')
    }
    if (typeof value !== 'object' || value === null) return
    if (depth > MAX_DEPTH) throw metadataTooDeep(field)
    for (const inner of Object.values(value)) check(inner, depth + 1)
  }
  check(metadata, 1)
  if (jsonBytes(metadata) > MAX_BYTES[field]) {
    throw invalidField(field, `must be at most ${MAX_BYTES[field]} bytes as JSON`)
  }
}

/** Merges at the top level, so that two writers of different keys do not undo each other. */
export function changeMetadata(
  field: MetadataField,
  stored: Metadata | null,
  change: MetadataChange | undefined,
): Metadata | null {
  if (change === undefined) return stored
  if (change === null) return null
  const merged = Object.entries({ ...stored, ...change }).filter(([key]) => change[key] !== null)
  const result = Object.fromEntries(merged)
  checkMetadata(field, result)
  return merged.length > 0 ? result : null
}

export const jsonBytes = (value: unknown) => new TextEncoder().encode(JSON.stringify(value)).length
