import { createServer } from 'node:http'
import { onTestFinished } from 'vitest'
import { assemble } from '../../server/src/assembly/keyturn.ts'
import { grantRole } from '../../server/src/features/admin/bootstrap.ts'
import { createServiceKey, revokeServiceKey } from '../../server/src/features/admin/service-keys.ts'
import { type Environment, loadConfig } from '../../server/src/platform/config/config.ts'
import { createLogger } from '../../server/src/platform/log.ts'
import { emptyDatabase, sharedDatabase } from './database.ts'
import { SECRET } from './instances.ts'
import { listen } from './ports.ts'

export interface ServerOptions {
  /** Under their names in the environment. Request limits are off unless set here. */
  settings?: Environment
  /** As `keyturn dev`: localhost origins, every profile and `/dev/mail`. */
  development?: boolean
  /** Starts on what an earlier server of this test has left, as a restart or a second instance does. */
  keepData?: boolean
  port?: number
  /** Stands in for the name servers of webhooks' hosts. By default no name is found. */
  resolve?: (hostname: string) => Promise<string[]>
}

/** The real server on a loopback socket and an emptied database. It closes when the test ends. */
export async function startServer(options: ServerOptions = {}) {
  const database = await sharedDatabase()
  if (!options.keepData) await emptyDatabase(database)

  const http = createServer()
  const port = await listen(http, options.port)
  const url = `http://localhost:${port}`
  const settings = {
    PORT: String(port),
    DATABASE_URL: 'mysql://unused/unused',
    KEYTURN_SECRET: SECRET,
    KEYTURN_RATE_LIMIT: '0',
    ...options.settings,
  }
  const logs: string[] = []
  let offsetMs = 0
  let stop = async () => {}

  async function close() {
    http.close().closeAllConnections()
    await stop()
  }
  onTestFinished(close)

  const config = loadConfig(settings, options.development ? 'dev' : 'serve')
  const log = createLogger('info', { write: (line) => void logs.push(line) })
  // Not Date.now, which a test may move to play a client whose clock is wrong.
  const clock = () => Math.floor(performance.timeOrigin + performance.now()) + offsetMs
  const { resolve = async () => [] } = options
  const keyturn = await assemble(
    { config, secret: settings.KEYTURN_SECRET, database, log, clock, resolve },
    () => {},
  )
  stop = keyturn.stop
  http.on('request', keyturn.listener)

  return {
    url,
    port,
    http,
    app: keyturn.app,
    listener: keyturn.listener,
    services: keyturn.services,
    /** Every line that the server has logged. */
    logs,
    advanceClock(ms: number) {
      offsetMs += ms
    },
    /** Works off the outbox, then resolves to the mail sent so far, oldest first. */
    mailbox: async () => [...(await keyturn.readMail())],
    grantRole: (email: string, role: string) => grantRole(keyturn.services, email, role),
    addServiceKey: async ({ name = 'backend', readOnly = false, expiresInMs = 0 } = {}) =>
      createServiceKey(keyturn.services, name, {
        readOnly,
        expiresAt: expiresInMs ? new Date(clock() + expiresInMs) : undefined,
      }),
    revokeServiceKey: (key: string) => revokeServiceKey(keyturn.services, key),
    /** Resolves when each of a webhook's deliveries that is due has had its attempt. */
    deliver: keyturn.flush,
    /** Forgets users and mail. The clock and the in-process rate limits run on. */
    async reset() {
      ;(await keyturn.readMail()).length = 0
      await emptyDatabase(database, ['keyturn_signing_keys'])
    },
    /** Mail then stays in the outbox. */
    stopBackgroundWork: keyturn.stop,
    close,
  }
}
