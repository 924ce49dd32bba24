import type { Context } from 'hono'
import { ApiError } from '#openapi/runtime/api-error.ts'
import { nestedTooDeeply, readJsonText, readText, unreadable } from '#openapi/runtime/json-body.ts'
import type { Env, Exchange } from './exchange.ts'

const JSON_TYPE = 'application/json'

/**
 * Reads the body within its limits and hands it to Hono's validator. That validator skips a body
 * whose content type it does not recognise, so it is given the one spelling that it cannot miss.
 */
export async function readBody(c: Context<Env>, exchange: Exchange, required: boolean) {
  const { raw, bodyCache } = c.req
  const request = c.env?.readByHost || raw.bodyUsed ? await replay(c, exchange) : raw
  const text = await readJsonText(request, required)
  Object.assign(bodyCache, { text: Promise.resolve(text) })
  if (raw.headers.get('content-type') !== JSON_TYPE) raw.headers.set('content-type', JSON_TYPE)
}

/** A form's fields, within the same limit, also if the server around Keyturn has read them. */
export async function readForm(c: Context<Env>): Promise<URLSearchParams> {
  const { raw } = c.req
  if (!c.env?.readByHost && !raw.bodyUsed) return new URLSearchParams(await readText(raw))
  const kept = await keptByHost(c)
  const fields = kept instanceof Uint8Array ? Buffer.from(kept).toString() : kept
  return new URLSearchParams(typeof fields === 'string' ? fields : { ...Object(fields) })
}

/** The request again, with the body that the server around Keyturn has already read. */
async function replay(c: Context<Env>, { id, services }: Exchange): Promise<Request> {
  const kept = await keptByHost(c)
  if (kept === undefined) {
    services.log.error(
      { request_id: id },
      "Your server read the request's body and did not keep it. Put Keyturn before whatever reads it.",
    )
    throw new ApiError('INTERNAL_ERROR')
  }
  const body = toBytes(kept)
  // The host's decoder turns any invalid byte into this, which would make different passwords equal.
  if (body.includes('\uFFFD')) throw unreadable()
  return new Request(c.req.url, { method: 'POST', headers: [...c.req.raw.headers], body })
}

async function keptByHost({ env, req }: Context<Env>): Promise<unknown> {
  if (env?.readByHost) return env.readByHost.body
  if (Object.keys(req.bodyCache).length === 0) return undefined
  return req.arrayBuffer().then(
    (bytes) => new Uint8Array(bytes),
    () => Promise.reject(unreadable()),
  )
}

function toBytes(body: unknown): Buffer<ArrayBuffer> {
  if (body instanceof Uint8Array) return Buffer.from(body)
  try {
    return Buffer.from(typeof body === 'string' ? body : JSON.stringify(body))
  } catch (error) {
    // JSON.parse takes any depth, but JSON.stringify runs out of stack.
    throw error instanceof RangeError ? nestedTooDeeply() : error
  }
}
