import { isIP, isIPv4 } from 'node:net'
import ipaddr from 'ipaddr.js'
import { limits } from '#openapi/runtime/limits.ts'
import type { Config } from '../../platform/config/config.ts'
import type { Client } from '../../records/caller.ts'

/** `X-Forwarded-For` is read from the right, and only for as long as trusted proxies wrote it. */
export function identifyClient(
  { trustedProxies }: Config,
  headers: Headers,
  peer: string | undefined,
): Client {
  let ip = normalise(peer ?? '')
  if (trustedProxies.length > 0) {
    const hops = headers.get('x-forwarded-for')?.split(',') ?? []
    while (ip && isTrusted(trustedProxies, ip)) {
      const earlier = normalise(hops.pop() ?? '')
      if (!earlier) break
      ip = earlier
    }
  }
  const userAgent = headers.get('user-agent')?.slice(0, limits.userAgentLength) || null
  return { ip, network: ip ? networkOf(ip) : 'unknown', userAgent }
}

/** One spelling for each address, without the port or zone that some proxies add. */
function normalise(written: string): string | null {
  const text = written
    .trim()
    .replace(/^\[(.*)\](?::\d+)?$|^([\d.]+):\d+$|^::ffff:([\d.]+)$/, '$1$2$3')
  if (isIPv4(text)) return text
  return isIP(text) ? ipaddr.process(text.replace(/%.*/, '')).toString() : null
}

function isTrusted(proxies: Config['trustedProxies'], ip: string): boolean {
  const address = ipaddr.parse(ip)
  return proxies.some((range) => range[0].kind() === address.kind() && address.match(range))
}

/** One IPv6 subscriber has a whole /64 to choose addresses from. */
function networkOf(ip: string): string {
  return ip.includes(':') ? `${ipaddr.IPv6.networkAddressFromCIDR(`${ip}/64`)}/64` : ip
}
