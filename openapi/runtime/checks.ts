import * as z from 'zod'

/** JSON Schema counts code points, where `length` counts UTF-16 units. */
export function countCodePoints(text: string): number {
  let count = 0
  for (const _ of text) count++
  return count
}

export function expected(what: string) {
  return {
    error: ({ input }: { input?: unknown }) =>
      input === undefined ? 'is required' : `must be ${what}`,
  }
}

export function minLength(min: number) {
  const message = min === 1 ? 'must not be empty' : `must have at least ${min} characters`
  return z.refine<string>((text) => text.length >= 2 * min || countCodePoints(text) >= min, message)
}

export function maxLength(max: number) {
  const message = `must have at most ${max} characters`
  return z.refine<string>((text) => text.length <= max || countCodePoints(text) <= max, message)
}

/** Stricter than `Number`, which also reads "", "0x10" and "1e2". */
export function integerFromText(value: unknown): unknown {
  return typeof value === 'string' && /^-?\d+$/.test(value) ? Number(value) : value
}

/** Passes the object on as it is. `z.record` would copy it, and drop a key named `__proto__`. */
export function anyObject() {
  const isObject = (value: unknown) =>
    typeof value === 'object' && value !== null && !Array.isArray(value)
  return z.custom<Record<string, unknown>>(isObject, expected('an object'))
}
