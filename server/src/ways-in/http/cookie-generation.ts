import { tryRefreshToken } from '../../platform/tokens/refresh-tokens.ts'
import type { Caller } from '../../records/caller.ts'
import { readCookies } from './cookies.ts'
import type { Exchange } from './exchange.ts'
import { REFRESH_COOKIE } from './transport.ts'

/**
 * A browser's pages and workers share one refresh cookie, but each keeps its own access token. So
 * the cookie, where it is sent, tells better which of the session's refreshes the caller has seen.
 */
export function withCookieGeneration(exchange: Exchange & { caller: Caller }): Caller {
  const { caller, services } = exchange
  const holdsCurrent = readCookies(exchange, REFRESH_COOKIE.name).some((cookie) => {
    const claims = tryRefreshToken(services.secrets, cookie)
    return claims?.sid === caller.session.id && claims.gen === caller.session.generation
  })
  return holdsCurrent
    ? { ...caller, token: { ...caller.token, gen: caller.session.generation } }
    : caller
}
