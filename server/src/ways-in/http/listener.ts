import { subscribe } from 'node:diagnostics_channel'
import type { IncomingMessage, RequestListener } from 'node:http'
import { getRequestListener } from '@hono/node-server'
import type { App } from './exchange.ts'

/** A request as Express's parsers and those of serverless platforms leave it. */
type ParsedMessage = IncomingMessage & { body?: unknown; rawBody?: unknown }

interface FastifyRequest {
  raw: IncomingMessage
  body: unknown
}

/** Fastify keeps a parsed body on a request of its own, to which Node's has no link. */
const fastifyRequests = new WeakMap<IncomingMessage, FastifyRequest>()
let isWatchingFastify = false

/** In a process of its own, the adapter may replace the global Request and Response with faster ones. */
export function toListener(app: App, { ownsProcess }: { ownsProcess: boolean }): RequestListener {
  if (!ownsProcess) watchFastify()
  return getRequestListener(
    (request, bindings) => {
      const incoming = bindings.incoming as ParsedMessage
      const readByHost = incoming.readableDidRead ? { body: parsedBodyOf(incoming) } : undefined
      return app.fetch(request, { incoming, readByHost })
    },
    // HAProxy's health check sends no Host header, and the adapter needs some name for the URL.
    { hostname: 'keyturn', overrideGlobalObjects: ownsProcess },
  )
}

function parsedBodyOf(incoming: ParsedMessage): unknown {
  return incoming.rawBody ?? (fastifyRequests.get(incoming) ?? incoming).body
}

function watchFastify(): void {
  if (isWatchingFastify) return
  isWatchingFastify = true
  subscribe('tracing:fastify.request.handler:start', (message) => {
    const { request } = message as { request: FastifyRequest }
    fastifyRequests.set(request.raw, request)
  })
}
