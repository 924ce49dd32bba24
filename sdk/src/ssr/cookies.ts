/** Browsers drop a cookie whose name and value are longer. The rest is for its attributes. */
const MAX_COOKIE_BYTES = 4096 - 128

export interface Cookie {
  name: string
  /** Not yet percent-encoded. An empty one deletes the cookie. */
  value: string
  maxAgeSeconds: number
  /** A response that leaves after this time goes without the cookie, which may be outdated. */
  sendBy?: number
}

/** The cookies of one request and its response, as a framework gives access to them. */
export interface CookieJar {
  read(name: string): string | undefined
  /** Whether the response can still take a cookie. */
  canSend(): boolean
  /** To the browser. It throws if the response cannot take it. */
  send(cookie: Cookie): void
  /** To the code that this request reaches later. */
  passOn?(name: string, value: string): void
}

export const fitsInCookie = (name: string, value: string) =>
  name.length + encodeURIComponent(value).length <= MAX_COOKIE_BYTES

export function readCookie(headers: Headers, name: string): string | undefined {
  const found = pairsOf(headers).find((pair) => pair.startsWith(`${name}=`))
  try {
    return found && decodeURIComponent(found.slice(name.length + 1))
  } catch {
    return undefined
  }
}

/** Changes a request's `Cookie` header, and leaves its other cookies as they were written. */
export function replaceCookie(headers: Headers, name: string, value: string): void {
  const pairs = pairsOf(headers).filter((pair) => !pair.startsWith(`${name}=`))
  if (value) pairs.push(`${name}=${encodeURIComponent(value)}`)
  headers.set('cookie', pairs.join('; '))
}

export function toSetCookie({ name, value, maxAgeSeconds }: Cookie, isSecure: boolean): string {
  const attributes = `Max-Age=${maxAgeSeconds}; Path=/; HttpOnly; SameSite=Lax`
  return `${name}=${encodeURIComponent(value)}; ${attributes}${isSecure ? '; Secure' : ''}`
}

const pairsOf = (headers: Headers) => headers.get('cookie')?.split(/;\s*/).filter(Boolean) ?? []
