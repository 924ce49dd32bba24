import { CallFailed, failure } from './errors.ts'
import { inPage } from './runtime.ts'

/** A scheme, a host without wildcards and perhaps a port; or else a path on the page's origin. */
const NAMES_AN_ORIGIN =
  /^(?:[a-z][\w+.-]*:\/\/(?:\[[\da-f:.]+\]|[^\s/?#:*,]+)(?::\d+)?)?(?:$|[/?#])/i

/** Under jsdom, `Request` is Node's and knows nothing of the page. */
export const againstPage = (url: string) => (inPage() ? new URL(url, document.baseURI).href : url)

/** Resolved and normalised as `fetch` would, without a final slash. */
export function absoluteUrl(url: string): string {
  // React Native has only a part of `URL`.
  const resolved = inPage() ? againstPage(url) : new Request(url).url
  return resolved.replace(/\/+$/, '')
}

/** Takes a normalised URL. */
export const originOf = (url: string) => url.split('/', 3).join('/')

/** Resolves the URL that `option` gives, or fails the call that needs it. */
export function resolveOption(option: string, url: string): string {
  try {
    return absoluteUrl(url || '/')
  } catch (cause) {
    const detail = `${option} has "${url}", which is not a URL here. Outside a page it must be absolute.`
    throw new CallFailed({ ...failure('NETWORK_ERROR', detail).error, cause })
  }
}

function namesAnOrigin(text: string): boolean {
  // React Native and older browsers cannot tell.
  const canParse = globalThis.URL?.canParse?.(text, 'https://page.invalid') ?? true
  return canParse && NAMES_AN_ORIGIN.test(text)
}

export function checkApiOrigins(apiOrigins: unknown): void {
  const example = 'such as "https://api.example.com"'
  if (!Array.isArray(apiOrigins)) {
    throw new TypeError(`apiOrigins must be an array of origins, ${example}.`)
  }
  for (const entry of apiOrigins) {
    if (namesAnOrigin(String(entry).trim())) continue
    throw new TypeError(`apiOrigins has "${entry}", which is not an origin ${example}.`)
  }
}
