import * as z from 'zod'
import { limits } from '#openapi/runtime/limits.ts'

/** Where a request comes from. */
export interface Client {
  address: string
  /** What limits count by: the address, or for IPv6 its /64. */
  network: string
  userAgent: string | null
}

export const LOCAL_CLIENT: Client = { address: '127.0.0.1', network: '127.0.0.1', userAgent: null }

/** As a server would, behind one proxy on loopback. */
export function identifyClient(headers: Headers): Client {
  const hop = headers.get('x-forwarded-for')?.split(',').at(-1) ?? ''
  const address = normalise(hop) ?? LOCAL_CLIENT.address
  const userAgent = headers.get('user-agent') ?? globalThis.navigator?.userAgent
  return {
    address,
    network: address.includes(':') ? groupsOf(address).slice(0, 4).join(':') : address,
    userAgent: userAgent?.slice(0, limits.userAgentLength) || null,
  }
}

const [IPv4, IPv6] = [z.ipv4(), z.ipv6()]

/** One spelling for each address, without the port or zone that some proxies add. */
function normalise(written: string): string | undefined {
  const text = written
    .trim()
    .replace(/^\[(.*)\](?::\d+)?$|^([\d.]+):\d+$/, '$1$2')
    .replace(/^::ffff:(?=[\d.]+$)|%.*/i, '')
  if (IPv4.safeParse(text).success) return text
  return IPv6.safeParse(text).success
    ? new URL(`http://[${text}]`).hostname.slice(1, -1)
    : undefined
}

function groupsOf(address: string): string[] {
  const [head = [], tail = []] = address.split('::').map((part) => (part ? part.split(':') : []))
  return [...head, ...Array<string>(8 - head.length - tail.length).fill('0'), ...tail]
}
