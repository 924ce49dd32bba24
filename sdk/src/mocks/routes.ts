import { type OperationId, operations } from '#openapi/generated/operations.ts'
import type { Operation } from '#openapi/runtime/operation.ts'

export interface Route {
  operation: Operation & { id: OperationId }
  params: Record<string, string>
}

const toPattern = (path: string, parameter: string) =>
  path.replace(/[.*+?^$()|[\]\\]/g, '\\$&').replace(/\{(\w+)\}/g, parameter)

const table = Object.values(operations).map((operation) => ({
  operation,
  pattern: new RegExp(`^${toPattern(operation.path, '(?<$1>[^/]+)')}$`),
}))

/** Matches the spec's paths and no other, so that an app's own API can share the origin. */
export function anyPath(baseUrl: string): RegExp {
  const paths = Object.values(operations).map(({ path }) => toPattern(path, '[^/]+'))
  return new RegExp(`^${toPattern(baseUrl, '$&')}(?:${[...new Set(paths)].join('|')})$`)
}

/** The operations on a URL's path, one for each method. */
export function routesAt(baseUrl: string, { origin, pathname }: URL): Route[] {
  const path = `${origin}${pathname}`.slice(baseUrl.length)
  return table.flatMap(({ operation, pattern }) => {
    const match = pattern.exec(path)
    const params = Object.entries(match?.groups ?? {}).map(([name, text]) => [name, decode(text)])
    return match ? { operation, params: Object.fromEntries(params) } : []
  })
}

function decode(text: string): string {
  try {
    return decodeURIComponent(text)
  } catch {
    return text
  }
}
