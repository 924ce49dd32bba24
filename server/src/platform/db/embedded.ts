import { format } from 'mysql2'
import { StartupError } from '../startup-error.ts'
import { type Connection, type Driver, SESSION_SETUP } from './driver.ts'
import { DatabaseError } from './errors.ts'

/**
 * MariaDB as WebAssembly, in `folder` or in memory, for development and tests. It has a single
 * connection, which callers get in turn. Nothing else in the project touches lite4mariadb.
 */
export async function openEmbedded(folder?: string): Promise<Driver> {
  const { Lite4MariaDB } = await import('lite4mariadb').catch(() => {
    throw new StartupError(
      'The embedded database needs the optional package lite4mariadb, which is not installed. Install it, or set DATABASE_URL.',
    )
  })
  const engine = await Lite4MariaDB.create({ dataDir: folder, print() {}, printErr() {} })
  for (const statement of SESSION_SETUP) engine.exec(statement)

  const exec = (sql: string) => {
    try {
      return engine.exec(sql)
    } catch (error) {
      throw new DatabaseError(error)
    }
  }

  let lastTurn = Promise.resolve()
  let endTurn = () => {}

  const connection: Connection = {
    async query(sql, params = [], rowsAsArray = false) {
      const { fields, rows, affected } = exec(format(sql, params as string[], true, 'Z'))
      if (!fields) return { affectedRows: affected }
      // Rows come keyed by name, so the second of two such columns would replace the first.
      const repeated = fields.find((name, index) => fields.indexOf(name) !== index)
      if (repeated) throw new Error(`Two selected columns are named "${repeated}"; alias one.`)
      return rowsAsArray ? rows.map((row) => fields.map((name) => row[name])) : rows
    },
    release: () => endTurn(),
  }

  const acquire = () =>
    new Promise<Connection>((grant) => {
      lastTurn = lastTurn.then(
        () =>
          new Promise((end) => {
            endTurn = end
            grant(connection)
          }),
      )
    })

  return { acquire, close: () => acquire().then(() => engine.close()) }
}
