import type { RequestListener } from 'node:http'
import { getRequestListener } from '@hono/node-server'
import type { App } from './exchange.ts'

/** In a process of its own, the adapter may replace the global Request and Response with faster ones. */
export function toListener(app: App, { ownsProcess }: { ownsProcess: boolean }): RequestListener {
  // HAProxy's health check sends no Host header, and the adapter needs some name for the URL.
  return getRequestListener(app.fetch, { hostname: 'keyturn', overrideGlobalObjects: ownsProcess })
}
