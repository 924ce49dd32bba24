import { once } from 'node:events'
import type { Server } from 'node:http'
import { resolve } from 'node:path'
import type { Command } from 'commander'
import { type Config, loadConfig } from '../platform/config/config.ts'
import type { Metrics } from '../platform/metrics.ts'
import { toListener } from '../ways-in/http/listener.ts'
import { readEnvironment } from './environment.ts'
import { createHttpServer, drain, listen } from './http-server.ts'
import { stopSignal } from './signals.ts'
import { openWaitingRoom } from './waiting-room.ts'

export function addServeCommands(program: Command): void {
  program
    .command('dev')
    .description(
      'Serve on this machine only, with mail in the terminal; the database is embedded unless DATABASE_URL is set',
    )
    .action(() => serve('dev'))
  program
    .command('serve')
    .description('Serve in production; needs DATABASE_URL and KEYTURN_SECRET')
    .action(() => serve('serve'))
}

async function serve(mode: 'dev' | 'serve'): Promise<void> {
  const signal = stopSignal()
  const stopped = once(signal, 'abort')
  const environment = readEnvironment()
  const given = loadConfig(environment, mode)
  const server = createHttpServer(given.requestTimeoutMs)
  const metricsServer = createHttpServer(given.requestTimeoutMs)
  const admit = openWaitingRoom(server)

  try {
    // The port comes first: a taken one is reported at once, and the public URL needs the real one.
    const port = await listen(server, given.host, given.port, 'PORT')
    const config = loadConfig({ ...environment, PORT: String(port) }, mode)
    if (config.metricsPort) {
      await listen(metricsServer, config.metricsHost, config.metricsPort, 'KEYTURN_METRICS_PORT')
    }

    const { openKeyturn } = await import('../assembly/keyturn.ts')
    const { app, services, close } = await openKeyturn(config, { signal, ownsProcess: true })
    admit(toListener(app, { ownsProcess: true }))
    if (services.metrics) serveMetrics(metricsServer, services.metrics)

    if (config.development) announce(config)
    else services.log.info({ port, url: config.publicUrl }, 'Keyturn is listening')

    await stopped
    services.log.info('Keyturn is stopping')
    await drain(server)
    await close()
  } catch (error) {
    // A start that was told to stop fails for that reason.
    if (!signal.aborted) throw error
  } finally {
    for (const each of [server, metricsServer]) each.close().closeAllConnections()
  }
}

function serveMetrics(server: Server, { registry }: Metrics): void {
  server.on('request', async ({ url }, response) => {
    if (url?.split('?')[0] !== '/metrics') response.writeHead(404).end()
    else response.setHeader('Content-Type', registry.contentType).end(await registry.metrics())
  })
}

function announce({ publicUrl, database, dataDir, servesConsole }: Config): void {
  const store = database
    ? `${database.host}:${database.port}/${database.database}, from DATABASE_URL`
    : `embedded, in ${resolve(dataDir)}`
  console.log(`Keyturn is running at ${publicUrl}
  API docs  ${publicUrl}/docs
  Console   ${servesConsole ? `${publicUrl}/console` : 'off'}
  Mail      ${publicUrl}/dev/mail
  Database  ${store}`)
}
