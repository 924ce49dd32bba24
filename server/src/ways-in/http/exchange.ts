import { randomUUID } from 'node:crypto'
import type { IncomingMessage } from 'node:http'
import type { OpenAPIHono } from '@hono/zod-openapi'
import type { Context } from 'hono'
import type { Operation } from '#openapi/runtime/operation.ts'
import type { Provider } from '../../features/sign-in/providers/provider.ts'
import type { Services } from '../../platform/services.ts'
import type { Administrator, Caller, Client } from '../../records/caller.ts'
import { identifyClient } from './client-address.ts'
import { addCorsHeaders } from './cors.ts'

/** The platform's services, and those of the features that keep state of their own. */
export interface AppServices extends Services {
  /** By id. */
  providers: Map<string, Provider>
}

export interface Env {
  Bindings: {
    /** @hono/node-server gives `incoming`. Another host can name the peer in `clientAddress`. */
    incoming?: IncomingMessage
    clientAddress?: string
    /** The body's stream had been read when the listener got it. `body` is what was kept of it. */
    readByHost?: { body: unknown }
  }
  Variables: { keyturnExchange: Exchange | undefined }
}

export type App = OpenAPIHono<Env>

/** One request, and the headers of its response so far. */
export interface Exchange {
  id: string
  services: AppServices
  request: Request
  client: Client
  headers: Record<string, string>
  startedAtMs: number
  /** The API whose route matched. The path cannot tell, since a host may put its own in front. */
  apiName?: string
  operation?: Operation
  caller?: Caller
  admin?: Administrator
}

export function exchangeOf(c: Context<Env>, services: AppServices): Exchange {
  const known = c.get('keyturnExchange')
  if (known) return known

  const { config } = services
  const request = c.req.raw
  const id = randomUUID()
  const peer = c.env?.clientAddress ?? c.env?.incoming?.socket.remoteAddress
  const headers: Record<string, string> = {
    'X-Request-Id': id,
    'Cache-Control': 'no-store',
    'X-Content-Type-Options': 'nosniff',
    'Referrer-Policy': 'no-referrer',
    'Content-Security-Policy': "default-src 'none'; frame-ancestors 'none'",
  }
  if (config.isHttps) headers['Strict-Transport-Security'] = 'max-age=31536000'
  addCorsHeaders(config, request, headers)

  const client = identifyClient(config, request.headers, peer)
  const exchange = { id, services, request, client, headers, startedAtMs: performance.now() }
  c.set('keyturnExchange', exchange)
  return exchange
}

/** Every response leaves through here. The log names the operation, since a URL may hold a token. */
export function respond(
  exchange: Exchange,
  status: number,
  body: string | Uint8Array | null,
  code?: string,
): Response {
  const { id, services, request, client, operation, headers, startedAtMs } = exchange
  const durationMs = performance.now() - startedAtMs
  services.metrics?.requests.observe(
    { operation: operation?.id ?? '', status, code: code ?? '' },
    durationMs / 1000,
  )
  if (services.log.isLevelEnabled('info')) {
    services.log.info({
      request_id: id,
      method: request.method,
      operation: operation?.id,
      status,
      code,
      ip: client.ip,
      duration_ms: Math.round(durationMs * 10) / 10,
    })
  }
  return new Response(body, { status, headers })
}
