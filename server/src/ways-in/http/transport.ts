import type { Tokens } from '#openapi/generated/schemas.ts'
import { ApiError } from '#openapi/runtime/api-error.ts'
import { isAllowedOrigin } from '../../platform/config/config.ts'
import {
  type RefreshClaims,
  readRefreshToken,
  tryRefreshToken,
} from '../../platform/tokens/refresh-tokens.ts'
import { readCookies, setCookie } from './cookies.ts'
import type { Exchange } from './exchange.ts'

export const REFRESH_COOKIE = { name: 'keyturn_refresh', path: '/api/v1/auth' }
const MAX_TWINS = 8

/** How the refresh token travels in one exchange: in the body, or only in an HttpOnly cookie. */
export interface Transport {
  usesCookie: boolean
  /** Undefined if the request has no refresh token. */
  read(): RefreshClaims | undefined
  deliver(tokens: Required<Tokens>): Tokens
  clear(): void
}

export interface TransportInput {
  'keyturn-transport'?: 'bearer' | 'cookie'
  refresh_token?: string
}

/** Call it before any work: it refuses a cookie-borne request from a foreign origin. */
export function openTransport(exchange: Exchange, input: TransportInput): Transport {
  if (input['keyturn-transport'] === 'cookie') return cookieTransport(exchange)
  const token = input.refresh_token
  return {
    usesCookie: false,
    read: () => (token ? readRefreshToken(exchange.services.secrets, token) : undefined),
    deliver: (tokens) => tokens,
    clear() {},
  }
}

function cookieTransport(exchange: Exchange): Transport {
  const { config, secrets } = exchange.services
  if (!isAllowedOrigin(config, exchange.request.headers.get('origin') ?? '')) {
    throw new ApiError('ORIGIN_NOT_ALLOWED')
  }
  const write = (value: string, maxAge: number) =>
    setCookie(exchange, { ...REFRESH_COOKIE, value, maxAge, sameSite: config.cookieSameSite })

  return {
    usesCookie: true,
    // A browser may also hold a stale twin under another path or domain, which is no theft.
    read() {
      const tokens = readCookies(exchange, REFRESH_COOKIE.name).slice(0, MAX_TWINS)
      if (tokens.length === 0) return undefined
      const [newest] = tokens
        .flatMap((token) => tryRefreshToken(secrets, token) ?? [])
        .sort((a, b) =>
          a.sid === b.sid ? b.gen - a.gen : b.iat - a.iat || (a.sid < b.sid ? 1 : -1),
        )
      if (!newest) throw new ApiError('TOKEN_INVALID')
      return newest
    },
    deliver({ refresh_token, ...tokens }) {
      write(refresh_token, config.refreshTtlSeconds)
      return tokens
    },
    clear: () => write('', 0),
  }
}
