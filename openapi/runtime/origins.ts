// Who may call the API from a browser, and where a sign-in may lead. A rule is a URL whose host may
// begin with `*.`, which stands for any subdomain.

/** Schemes that are no app's own: they run script, read files or speak another protocol. */
const FORBIDDEN_SCHEME = /^(about|blob|data|file|ftp|javascript|vbscript|wss?):$/
/** Not a whole top-level domain, where anyone can get a name. */
const WILDCARD_HOST = /^\*\.(localhost|[^*.]+(\.[^*.]+)+)$/
const SUBDOMAIN = /^[\w-]+(\.[\w-]+)*$/

export interface OriginRules {
  /** From `toOriginRule`. */
  origins: readonly string[]
  /** From `toRedirectRule`. */
  redirects: readonly string[]
}

/** An origin as a browser sends it. Undefined for text that is none, such as a URL with a path. */
export function toOriginRule(text: string): string | undefined {
  const url = parseRule(text)
  return url?.host && url.pathname.length <= 1 ? originOf(url) : undefined
}

/** A URL without a query or fragment, which may have an app's own scheme. Otherwise undefined. */
export function toRedirectRule(text: string): string | undefined {
  const url = parseRule(text)
  // `localhost:3000/callback` parses too, as a URL of the scheme "localhost".
  return url && (url.host || url.pathname.startsWith('/')) ? url.href : undefined
}

export function allowsOrigin({ origins }: Pick<OriginRules, 'origins'>, origin: string): boolean {
  return origins.some((rule) => matches(rule, origin))
}

/**
 * Whether a sign-in code may be sent to `url`: anywhere on a web origin that is listed by its full
 * name, or to a listed redirect with any query and fragment.
 */
export function allowsRedirect({ origins, redirects }: OriginRules, url: URL): boolean {
  if (url.host.includes('*')) return false
  if (isWebUrl(url) && origins.includes(url.origin)) return true
  const [target = ''] = url.href.split(/[?#]/)
  return redirects.some((rule) => matches(rule, target))
}

export const isWebUrl = ({ protocol }: URL) => /^https?:$/.test(protocol)

function parseRule(text: string): URL | undefined {
  const url = URL.canParse(text) ? new URL(text) : undefined
  if (!url || FORBIDDEN_SCHEME.test(url.protocol)) return undefined
  if (url.username || url.search || url.hash || url.pathname.includes('*')) return undefined
  // Chromium percent-encodes the star.
  const hostname = url.hostname.replace(/^%2A/, '*')
  if (hostname.includes('*') && !WILDCARD_HOST.test(hostname)) return undefined
  return url
}

/** `url.origin` is "null" for an app's own scheme. */
const originOf = ({ protocol, host }: URL) => `${protocol}//${host}`

function matches(rule: string, text: string): boolean {
  const [, before, after] = /^(.*?:\/\/)(?:\*|%2A)(\..*)$/.exec(rule) ?? []
  if (!before || !after) return rule === text
  if (!text.startsWith(before) || !text.endsWith(after)) return false
  return SUBDOMAIN.test(text.slice(before.length, -after.length))
}
