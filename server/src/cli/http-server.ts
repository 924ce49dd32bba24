import { once } from 'node:events'
import { createServer, type Server } from 'node:http'
import type { AddressInfo } from 'node:net'
import { StartupError } from '../platform/startup-error.ts'

/** Longer than the usual load balancer's 60 seconds, so that it never reuses a closing connection. */
const KEEP_ALIVE_MS = 65_000
/** Inside the 30 seconds after which Kubernetes sends SIGKILL. */
const DRAIN_MS = 20_000

/** A client has `timeoutMs` to send its whole request. */
export function createHttpServer(timeoutMs: number): Server {
  return createServer({
    headersTimeout: timeoutMs,
    requestTimeout: timeoutMs,
    keepAliveTimeout: KEEP_ALIVE_MS,
    connectionsCheckingInterval: 1000,
  })
}

/** Resolves to the port. `setting` is the one to name if that fails. */
export async function listen(
  server: Server,
  host: string | undefined,
  port: number,
  setting: string,
): Promise<number> {
  try {
    await once(server.listen(port, host), 'listening')
    return (server.address() as AddressInfo).port
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException
    throw new StartupError(
      code === 'EADDRINUSE'
        ? `Port ${port} is in use. Stop the program that has it, or set ${setting} to another.`
        : `Keyturn cannot listen on ${host ?? ''}:${port} (${code}). Check ${setting} and its host.`,
    )
  }
}

/** Takes no new connection, and lets the requests under way finish. */
export async function drain(server: Server): Promise<void> {
  server.prependListener('request', (_, response) => response.setHeader('Connection', 'close'))
  const closeIdle = setInterval(() => server.closeIdleConnections(), 50)
  const giveUp = setTimeout(() => server.closeAllConnections(), DRAIN_MS)
  await new Promise((resolve) => server.close(resolve))
  clearInterval(closeIdle)
  clearTimeout(giveUp)
}
