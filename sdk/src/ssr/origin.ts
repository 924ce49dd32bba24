import type { Site } from './site.ts'

const SAFE_METHODS = ['GET', 'HEAD', 'OPTIONS']

export const FOREIGN_ORIGIN = "The request's Origin is neither appUrl nor among allowedOrigins."

/** A WebSocket opens with a GET, and CORS keeps no page from using it. */
export const mayChangeSomething = ({ method, headers }: Request) =>
  !SAFE_METHODS.includes(method) || headers.has('upgrade')

/**
 * Whether a page of another origin sent this. `SameSite=Lax` is not enough: it lets a sibling
 * subdomain use the cookie, and any site sign the visitor in to an account of its choosing.
 */
export function isFromForeignPage({ origins }: Site, headers: Headers): boolean {
  const origin = headers.get('origin')
  // The browser's own word also holds for an app with several hosts, or with `no-referrer`.
  if (origin === null || headers.get('sec-fetch-site') === 'same-origin') return false
  return !origins.includes(origin)
}
