import { Resolver } from 'node:dns/promises'
import { request as httpRequest } from 'node:http'
import { request as httpsRequest } from 'node:https'
import { isIP, type LookupFunction } from 'node:net'
import ipaddr from 'ipaddr.js'
import { isListed, mayTarget, TARGET_RULE } from '#openapi/runtime/webhooks.ts'
import { SendError } from '../../platform/mail/send-error.ts'

/** Gives the IP addresses of a public host name. */
export type Resolve = (hostname: string) => Promise<string[]>

/** Not the system's resolver, which would wait for a dead name server on the threads that hash passwords. */
export async function askNameServers(hostname: string): Promise<string[]> {
  const resolver = new Resolver({ timeout: 2000, tries: 2 })
  const answers = await Promise.allSettled([
    resolver.resolve4(hostname),
    resolver.resolve6(hostname),
  ])
  return answers.flatMap((answer) => (answer.status === 'fulfilled' ? answer.value : []))
}

export interface Network {
  allowedHosts: string[]
  resolve: Resolve
}

interface Message {
  url: URL
  headers: Record<string, string>
  body: string
}

/** Resolves to the answer's status. It follows no redirect, and reads no body. */
export function post(
  { allowedHosts, resolve }: Network,
  { url, headers, body }: Message,
  signal: AbortSignal,
): Promise<number> {
  return new Promise((done, fail) => {
    // The setting may have changed since the URL was stored.
    if (!mayTarget(allowedHosts, url)) throw new SendError(`The URL ${TARGET_RULE}.`)
    const send = url.protocol === 'https:' ? httpsRequest : httpRequest
    const request = send(url, {
      method: 'POST',
      headers: { ...headers, 'user-agent': 'Keyturn', 'content-length': Buffer.byteLength(body) },
      agent: false,
      lookup: isListed(allowedHosts, url) ? undefined : onlyPublic(resolve),
      signal,
    })
    request.on('response', (response) => {
      done(response.statusCode ?? 0)
      response.destroy()
    })
    request.on('error', (error) => fail(signal.aborted ? signal.reason : error))
    // A 101 ends the request with neither.
    request.on('close', () => fail(new SendError('The connection closed without an answer.')))
    request.end(body)
  })
}

const GLOBAL_IPV6 = ipaddr.parseCIDR('2000::/3')

export function isPublicAddress(text: string): boolean {
  const address = ipaddr.process(text)
  return address.range() === 'unicast' && (address.kind() === 'ipv4' || address.match(GLOBAL_IPV6))
}

/** The connection goes to the very addresses that were checked, so a name cannot change its mind between. */
function onlyPublic(resolve: Resolve): LookupFunction {
  async function find(hostname: string) {
    const found = await resolve(hostname)
    const [first, ...others] = found.map((address) => ({ address, family: isIP(address) }))
    if (!first) throw new SendError('The host name was not found.')
    if (!found.every(isPublicAddress)) {
      throw new SendError(
        'The host name leads to a private address, and is not in KEYTURN_WEBHOOK_ALLOWED_HOSTS.',
      )
    }
    return { first, all: [first, ...others] }
  }
  return (hostname, options, callback) =>
    find(hostname).then(
      ({ first, all }) =>
        options.all ? callback(null, all) : callback(null, first.address, first.family),
      (error) => callback(error, ''),
    )
}
