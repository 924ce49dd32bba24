import type { RequestListener } from 'node:http'
import type { Hono } from 'hono'
import { openKeyturn } from './assembly/keyturn.ts'
import { loadConfig } from './platform/config/config.ts'

export { StartupError } from './platform/startup-error.ts'

export interface Keyturn {
  /** A Hono app: `yourApp.route('/', keyturn.app)`. */
  app: Hono
  /** For `http.createServer`, Express or Fastify. It leaves the global Request and Response alone. */
  listener: RequestListener
  /** Stops the background work and closes the database. Stop taking requests first. */
  close(): Promise<void>
}

export interface KeyturnOptions {
  /** Settings under their names in the environment. They replace those of `process.env`. */
  settings?: Record<string, string | undefined>
  /** Behave as `keyturn dev` does: embedded database, generated secret, and all mail at `/dev/mail`. */
  development?: boolean
}

/**
 * Keyturn for mounting in your own Hono or Node server. It migrates the database first, and rejects
 * with a StartupError that names the cause if a setting is wrong or the database cannot be used.
 */
export async function createKeyturn({
  settings,
  development,
}: KeyturnOptions = {}): Promise<Keyturn> {
  const config = loadConfig({ ...process.env, ...settings }, development ? 'dev' : 'serve')
  const { app, listener, close } = await openKeyturn(config)
  return { app: app as unknown as Hono, listener, close }
}
