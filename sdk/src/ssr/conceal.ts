import type { AuthClient } from '../client.ts'

type Method = (...args: unknown[]) => Promise<unknown>

/** Where a refresh token can be: in a session, or in the `data` or `data.tokens` of an outcome. */
const MAY_HOLD_TOKEN = ['data', 'tokens']

/**
 * The client, with no refresh token in what it hands out. An action's result and a loader's data
 * go to the browser, and it is natural to return an outcome or a session as it is.
 */
export function concealRefreshToken({ fetch, api, subscribe, ...methods }: AuthClient): AuthClient {
  const concealing = Object.entries(methods).map(([name, method]) => [
    name,
    async (...args: unknown[]) => conceal(await (method as Method)(...args)),
  ])
  return {
    ...(Object.fromEntries(concealing) as typeof methods),
    fetch,
    api,
    subscribe: (listener) => subscribe((session) => listener(conceal(session))),
  }
}

function conceal<T>(value: T): T {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value
  const { refresh_token, ...rest } = value as Record<string, unknown>
  for (const name of MAY_HOLD_TOKEN) if (name in rest) rest[name] = conceal(rest[name])
  return rest as T
}
