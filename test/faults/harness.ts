import { afterAll, beforeAll, inject, onTestFinished } from 'vitest'
import { type DatabaseServer, startDatabaseServer } from '../support/database-server.ts'
import { startInstance } from '../support/instances.ts'
import { connect, createScratchDatabase, query, withDatabase } from '../support/sql.ts'

type Settings = Record<string, string | undefined>

export const flavor = inject('flavor')

/** One server for a test file. Each call of the result gives an empty database and its account. */
export function withDatabaseServer(options: string[] | (() => Promise<string[]>) = []) {
  let dbServer: DatabaseServer
  let count = 0
  beforeAll(async () => {
    dbServer = await startDatabaseServer(flavor, Array.isArray(options) ? options : await options())
  })
  afterAll(() => dbServer?.close())

  return async function newDatabase(grants = 'ALL') {
    const name = `keyturn${++count}`
    const adminUrl = await createScratchDatabase(dbServer.url, name)
    const account = await dbServer.createAccount(name, `${grants} ON ${name}.*`)
    // Instances behind one URL accept each other's tokens.
    const env = {
      DATABASE_URL: withDatabase(account, name),
      KEYTURN_PUBLIC_URL: 'http://localhost',
    }
    return {
      dbServer,
      name,
      adminUrl,
      env,
      sql: (text: string, values?: unknown[]) => query(adminUrl, text, values),
      /** Another client, which keeps its locks until it is closed or the test ends. */
      async connect() {
        const connection = await connect(adminUrl)
        onTestFinished(connection.cut)
        return connection
      },
      serve: (settings: Settings = {}) => startInstance('serve', { env: { ...env, ...settings } }),
    }
  }
}
