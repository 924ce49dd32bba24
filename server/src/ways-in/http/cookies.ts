import { serialize } from 'hono/utils/cookie'
import type { Config } from '../../platform/config/config.ts'
import type { Exchange } from './exchange.ts'

interface Cookie {
  name: string
  value: string
  /** Below the public URL's own path. */
  path: string
  maxAge: number
  sameSite: 'strict' | 'lax' | 'none'
}

const fullName = (config: Config, name: string) => (config.isHttps ? `__Secure-${name}` : name)

/** Sets the response's one cookie, which script cannot read. */
export function setCookie({ services: { config }, headers }: Exchange, cookie: Cookie): void {
  const { name, value, maxAge, sameSite } = cookie
  const path = new URL(config.publicUrl + cookie.path).pathname
  const options = { path, maxAge, sameSite, httpOnly: true, secure: config.isHttps }
  headers['Set-Cookie'] = serialize(fullName(config, name), value, options)
}

/** Every value under a name: a browser sends one for each path and domain that has such a cookie. */
export function readCookies({ services: { config }, request }: Exchange, name: string): string[] {
  const prefix = `${fullName(config, name)}=`
  return (request.headers.get('cookie') ?? '')
    .split(';')
    .map((pair) => pair.trim())
    .flatMap((pair) => (pair.startsWith(prefix) && pair.slice(prefix.length)) || [])
}
