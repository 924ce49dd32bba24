import { onTestFinished } from 'vitest'
import { caps } from '../../openapi/runtime/caps.ts'

/** Lowers a cap until the test ends, for the server and the mocks in this process. */
export function lowerCap(name: keyof typeof caps, most: number): void {
  const stated = caps[name]
  caps[name] = most
  onTestFinished(() => void Object.assign(caps, { [name]: stated }))
}
