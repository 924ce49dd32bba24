import type { AuthClientOptions } from '../types.ts'
import { absoluteUrl, checkApiOrigins } from '../urls.ts'
import { createTokenVerifier, type TokenVerifierOptions } from '../verify/token-verifier.ts'

const DEFAULT_TIMEOUT_MS = 5000

export interface ServerAuthOptions
  extends Pick<TokenVerifierOptions, 'baseUrl' | 'issuer' | 'audience' | 'clockToleranceSeconds'>,
    Pick<AuthClientOptions, 'apiOrigins' | 'retry' | 'refreshOn401' | 'fetch' | 'interceptors'> {
  /** Where visitors reach the app. With https, the cookie is `Secure` and `__Host-`. */
  appUrl: string
  /** The origins besides the app's from which a browser may send more than GET, HEAD and OPTIONS. */
  allowedOrigins?: string[] | undefined
  /** Default "keyturn". Apps on one host need different names, even if their ports differ. */
  cookieName?: string | undefined
  /** As the client's. Default 5,000, because a visitor is waiting. */
  timeoutMs?: number | undefined
}

/** What all requests to an app share. Nothing in it belongs to a user. */
export type Site = ReturnType<typeof createSite>

export function createSite(options: ServerAuthOptions) {
  const baseUrl = absoluteUrl(webUrl('baseUrl', options?.baseUrl).href)
  const appUrl = webUrl('appUrl', options.appUrl)
  const { cookieName = 'keyturn', allowedOrigins = [], timeoutMs = DEFAULT_TIMEOUT_MS } = options
  if (!/^[a-z][\w-]{0,63}$/i.test(cookieName)) {
    throw new TypeError(`cookieName must be letters, digits, "-" and "_", not "${cookieName}".`)
  }
  if (!Array.isArray(allowedOrigins)) throw new TypeError('allowedOrigins must be an array.')
  if (options.issuer !== undefined) webUrl('issuer', options.issuer)
  checkApiOrigins(options.apiOrigins ?? [])

  const isSecure = appUrl.protocol === 'https:'
  return {
    options,
    baseUrl,
    timeoutMs,
    isSecure,
    cookieName: isSecure ? `__Host-${cookieName}` : cookieName,
    origins: [appUrl.origin, ...allowedOrigins.map((url) => webUrl('allowedOrigins', url).origin)],
    verifier: createTokenVerifier({ ...options, baseUrl, timeoutMs }),
  }
}

function webUrl(option: string, value: string): URL {
  if (/^https?:\/\/[^*]+$/i.test(value) && URL.canParse(value)) return new URL(value)
  throw new TypeError(`${option} needs a URL such as "https://example.com", not "${value}".`)
}
