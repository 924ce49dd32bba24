import { ApiError, invalidField } from '#openapi/runtime/api-error.ts'
import { CHOSEN_CLAIMS, type ChosenClaim } from '#openapi/runtime/claims.ts'
import { details } from '#openapi/runtime/messages.ts'
import { toRedirectRule } from '#openapi/runtime/origins.ts'
import { BUILT_IN_PROVIDERS, isBuiltIn, type ProviderInfo } from '#openapi/runtime/providers.ts'
import type { RegistrationPolicy } from '#openapi/runtime/registration.ts'
import { LOOPBACK_HOSTS } from '#openapi/runtime/webhooks.ts'
import type { Settings } from './model/settings.ts'
import type { OrganizationSeed, RoleSeed, UserSeed } from './seed.ts'

export interface AuthMockOptions {
  /** The server that the mock stands in for: the `baseUrl` of the client. */
  baseUrl: string
  users?: UserSeed[]
  roles?: RoleSeed[]
  organizations?: OrganizationSeed[]
  /** Keeps the state across a reload, and shares it between tabs: `localStorage`, for example. */
  storage?: Pick<Storage, 'getItem' | 'setItem'>
  /** Where mail links and provider sign-ins lead. By default the page's origin, or else `baseUrl`. */
  appUrl?: string
  /** The origins that may use the cookie transport or be redirected to. By default, any. */
  allowedOrigins?: string[]
  accessTtlSeconds?: number
  refreshTtlSeconds?: number
  refreshGraceSeconds?: number
  sessionMaxAgeSeconds?: number
  requireVerifiedEmail?: boolean
  unverifiedCanInvite?: boolean
  /** Credential requests a minute for each client address. Off by default. */
  rateLimit?: number
  /** Signed-in requests a minute for each session. By default 600 with `rateLimit`, else off. */
  sessionRateLimit?: number
  /** With false, the mock is a server on which Google sign-in is not set up. */
  google?: boolean
  /** The others, by default `github`, `microsoft` and `apple`. Any other id is an OpenID provider of your own. */
  providers?: (string | { id: string; name?: string; domains?: string[] })[]
  /** These three are on by default, as under `keyturn dev`. */
  totp?: boolean
  emailCode?: boolean
  /** By default the host of `appUrl`. Null turns passkeys off. */
  passkeyRpId?: string | null
  adminSecondFactor?: boolean
  registration?: RegistrationPolicy
  tokenClaims?: ChosenClaim[]
  /** By default loopback, as under `keyturn dev`. */
  webhookAllowedHosts?: string[]
  /** By default the host of `appUrl`. */
  appName?: string
}

export function readSettings(options: AuthMockOptions): Settings {
  const baseUrl = absoluteUrl('baseUrl', options.baseUrl)
  const count = (option: keyof AuthMockOptions, fallback = 0, min = 0) => {
    const value = options[option] ?? fallback
    if (typeof value === 'number' && Number.isInteger(value) && value >= min) return value
    throw new TypeError(`createAuthMock: ${option} must be a whole number from ${min} up.`)
  }
  const appUrl = absoluteUrl('appUrl', options.appUrl ?? pageOrigin() ?? baseUrl)
  const { host, hostname } = new URL(appUrl)
  const { appName = host, passkeyRpId = hostname } = options
  return {
    baseUrl,
    appUrl,
    appName,
    allowedOrigins: options.allowedOrigins?.map((url) => absoluteUrl('allowedOrigins', url)),
    accessTtlSeconds: count('accessTtlSeconds', 15 * 60, 1),
    refreshTtlSeconds: count('refreshTtlSeconds', 7 * 24 * 60 * 60, 1),
    refreshGraceSeconds: count('refreshGraceSeconds'),
    requireVerifiedEmail: options.requireVerifiedEmail ?? false,
    sessionMaxAgeSeconds: count('sessionMaxAgeSeconds'),
    unverifiedCanInvite: options.unverifiedCanInvite ?? true,
    rateLimits: {
      credentials: count('rateLimit'),
      session: count('sessionRateLimit', options.rateLimit ? 600 : 0),
    },
    providers: readProviders(options),
    totp: options.totp ?? true,
    emailCode: options.emailCode ?? true,
    passkeyRpId,
    adminSecondFactor: options.adminSecondFactor ?? false,
    registration: oneOf(
      'registration',
      ['open', 'invited', 'closed'],
      options.registration ?? 'open',
    ),
    tokenClaims: (options.tokenClaims ?? []).map((name) =>
      oneOf('tokenClaims', CHOSEN_CLAIMS, name),
    ),
    webhookAllowedHosts: options.webhookAllowedHosts ?? LOOPBACK_HOSTS,
  }
}

function oneOf<Value extends string>(
  option: string,
  values: readonly Value[],
  given: Value,
): Value {
  if (values.includes(given)) return given
  throw new TypeError(`createAuthMock: ${option} takes only ${values.join(', ')}.`)
}

function readProviders({
  google = true,
  providers = ['github', 'microsoft', 'apple'],
}: AuthMockOptions) {
  const listed = providers.map((given) => (typeof given === 'string' ? { id: given } : given))
  const addsGoogle = google && !listed.some(({ id }) => id === 'google')
  return [...(addsGoogle ? [{ id: 'google' }] : []), ...listed].map((provider) => ({
    name: isBuiltIn(provider.id) ? BUILT_IN_PROVIDERS[provider.id] : provider.id,
    ...provider,
  }))
}

export function isAllowedOrigin(settings: Settings, origin: string | undefined): boolean {
  const { allowedOrigins, appUrl, baseUrl } = settings
  if (!allowedOrigins) return true
  return [...allowedOrigins, appUrl, baseUrl].some((url) => new URL(url).origin === origin)
}

export function requireProvider({ providers }: Settings, id: string): ProviderInfo {
  const provider = providers.find((candidate) => candidate.id === id)
  if (!provider) throw new ApiError('NOT_CONFIGURED', { detail: details.providerOff })
  return provider
}

/** Where a sign-in may come back to. An app's own scheme is allowed wherever every origin is. */
export function checkAppUrl(
  settings: Settings,
  given = `${settings.appUrl}/auth/callback`,
): string {
  const webUrl = parseHttpUrl(given)
  if (webUrl && isAllowedOrigin(settings, webUrl.origin)) return webUrl.href
  const isOwnScheme =
    !webUrl && !settings.allowedOrigins && toRedirectRule(given.replace(/[?#].*/s, ''))
  if (isOwnScheme) return new URL(given).href
  throw invalidField('redirect_uri', 'must be a URL on an allowed origin')
}

export function pageOrigin(): string | undefined {
  const origin = globalThis.location?.origin
  return origin?.startsWith('http') ? origin : undefined
}

function parseHttpUrl(text: string, base?: string): URL | undefined {
  const url = URL.canParse(text, base) ? new URL(text, base) : undefined
  return url && /^https?:$/.test(url.protocol) ? url : undefined
}

function absoluteUrl(option: string, text: unknown): string {
  const url = typeof text === 'string' && parseHttpUrl(text, pageOrigin())
  if (url) return `${url.origin}${url.pathname}`.replace(/\/+$/, '')
  throw new TypeError(
    `createAuthMock: ${option} must be an http(s) URL, not ${JSON.stringify(text)}.`,
  )
}
