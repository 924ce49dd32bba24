import { Webhook, WebhookVerificationError } from 'standardwebhooks'
import type { webhooks } from './generated/api.ts'
import type { Either } from './types.ts'

/** Testing `type` narrows `data`. `id` is the same each time that one event is delivered to one webhook. */
export type WebhookEvent =
  webhooks[keyof webhooks]['post']['requestBody']['content']['application/json'] & {
    id: string
  }

/** A request in parts, as Express or Node's own server has it. */
export interface WebhookMessage {
  /** As it arrived. Parsing it and writing it out again breaks the signature. */
  body: string | Uint8Array
  headers: Headers | Record<string, string | string[] | undefined>
}

export interface WebhookError {
  code: 'WEBHOOK_INVALID'
  detail: string
  /** The status to answer with. */
  status: 400
}

/**
 * Resolves to the event if `secret` signed it within the last five minutes, and else to an error.
 * It rejects with a TypeError if the secret is none, or the body has been parsed.
 */
export async function verifyWebhook(
  request: Request | WebhookMessage,
  secret: string,
): Promise<Either<WebhookEvent, WebhookError>> {
  const verifier = verifierFor(secret)
  const body = 'arrayBuffer' in request ? new Uint8Array(await request.arrayBuffer()) : request.body
  if (typeof body !== 'string' && !ArrayBuffer.isView(body)) {
    throw new TypeError(
      'verifyWebhook needs the raw body. In Express, use express.raw({ type: "*/*" }).',
    )
  }
  const headers = toRecord(request.headers)

  try {
    const event = verifier.verify(body, headers) as WebhookEvent
    return { data: { ...event, id: headers['webhook-id'] ?? '' } }
  } catch (error) {
    if (!(error instanceof WebhookVerificationError)) throw error
    return { error: { code: 'WEBHOOK_INVALID', detail: `${error.message}.`, status: 400 } }
  }
}

function verifierFor(secret: string): Webhook {
  try {
    return new Webhook(secret)
  } catch {
    throw new TypeError('The secret must be the `whsec_` one that createWebhook gave.')
  }
}

function toRecord(headers: WebhookMessage['headers']): Record<string, string> {
  const entries = Symbol.iterator in headers ? [...(headers as Headers)] : Object.entries(headers)
  return Object.fromEntries(
    entries.map(([name, value = '']) => [name.toLowerCase(), String(value)]),
  )
}
