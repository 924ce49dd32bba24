import { Webhook } from 'standardwebhooks'
import { type EventData, events } from '../generated/events.ts'
import type { DeliveryStatus, WebhookEventType } from '../generated/schemas.ts'
import { invalidField } from './api-error.ts'
import { isWebUrl } from './origins.ts'

export const LOOPBACK_HOSTS = ['localhost', '127.0.0.1', '[::1]']

/** An entry without a port allows all of its host's. */
export function isListed(allowedHosts: string[], { hostname, port, protocol }: URL): boolean {
  const withPort = `${hostname}:${port || (protocol === 'https:' ? 443 : 80)}`
  return allowedHosts.includes(hostname) || allowedHosts.includes(withPort)
}

const PUBLIC_NAME = /\.(?!(localhost|local|internal)\.?$)[a-z][a-z\d-]*\.?$/

/** Whether a URL may be tried. What its name resolves to is checked at each connection. */
export const mayTarget = (allowedHosts: string[], url: URL) =>
  isListed(allowedHosts, url) || (url.protocol === 'https:' && PUBLIC_NAME.test(url.hostname))

export const TARGET_RULE =
  'must be https with a public host name, or have its host in KEYTURN_WEBHOOK_ALLOWED_HOSTS'

/** Gives the URL as it is stored. */
export function checkWebhookUrl(allowedHosts: string[], text: string): string {
  const url = URL.canParse(text) ? new URL(text) : undefined
  if (!url || !isWebUrl(url) || url.username || url.password || url.hash) {
    throw invalidField('url', 'must be an http(s) URL without a user, a password or a fragment')
  }
  // Percent-encoding can make it longer than it was typed.
  if (url.href.length > 2048) throw invalidField('url', 'must have at most 2048 characters')
  if (!mayTarget(allowedHosts, url)) throw invalidField('url', TARGET_RULE)
  return url.href
}

export function newWebhookSecret(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(32))
  return `whsec_${btoa(String.fromCharCode(...bytes))}`
}

export interface SigningSecrets {
  secret: string
  /** The one before a rotation. It signs too, while receivers change over. */
  earlier?: { secret: string; untilMs: number }
}

export const secretsInUse = ({ secret, earlier }: SigningSecrets, nowMs: number) =>
  earlier && earlier.untilMs > nowMs ? [secret, earlier.secret] : [secret]

/** The headers of one attempt. The id stays the same for all, and the timestamp moves. */
export function signedHeaders(secrets: string[], id: string, body: string, now: Date) {
  const signatures = secrets.map((secret) => new Webhook(secret).sign(id, now, body))
  return {
    'content-type': 'application/json',
    'webhook-id': id,
    'webhook-timestamp': String(Math.floor(now.getTime() / 1000)),
    'webhook-signature': signatures.join(' '),
  }
}

/** Parsing drops any field that the spec does not declare. */
export const eventBody = <Type extends WebhookEventType>(
  type: Type,
  at: Date,
  data: EventData<Type>,
) => JSON.stringify(events[type].parse({ type, timestamp: at.toISOString(), data }))

/** The receiver's way to say that it wants no more. */
export const GONE = 410

/** A redirect is a failure like any other, and is not followed. */
export function statusAfter(responseStatus: number | null): DeliveryStatus {
  if (responseStatus === GONE) return 'failed'
  return responseStatus && responseStatus >= 200 && responseStatus < 300 ? 'delivered' : 'pending'
}
