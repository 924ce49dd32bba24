import { parseDatabaseUrl } from '../../server/src/platform/config/database-url.ts'
import { createDial } from '../../server/src/platform/db/dial.ts'

type Rows = Record<string, unknown>[]

/** A plain connection, with the server's own defaults. The URL need not name a database. */
export async function connect(url: string) {
  const isBare = new URL(url).pathname.length <= 1
  const address = parseDatabaseUrl(isBare ? withDatabase(url, 'information_schema') : url)
  if (typeof address === 'string') throw new Error(`The database URL ${address}`)
  const { query, cut, close } = await createDial(address)()
  return {
    query: (sql: string, values?: unknown[]) => query(sql, values) as Promise<Rows>,
    /** Ends the connection, and with it its transaction and locks. */
    close,
    cut,
  }
}

/** Runs one statement on its own connection, and resolves to its rows. */
export async function query(url: string, sql: string, values?: unknown[]) {
  const connection = await connect(url)
  return connection.query(sql, values).finally(connection.close)
}

export const withDatabase = (url: string, name: string) =>
  Object.assign(new URL(url), { pathname: `/${name}` }).href

/** Makes an empty database beside the one in `serverUrl`, and resolves to its URL. */
export async function createScratchDatabase(serverUrl: string, name: string): Promise<string> {
  await query(serverUrl, 'DROP DATABASE IF EXISTS ??', [name])
  await query(serverUrl, 'CREATE DATABASE ??', [name])
  return withDatabase(serverUrl, name)
}
