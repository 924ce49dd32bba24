import { startDatabaseServer } from '../support/database-server.ts'
import type { Flavor } from '../support/flavors.ts'
import type { Program } from '../support/programs.ts'
import { createScratchDatabase, query } from '../support/sql.ts'

export interface Rig {
  /** Like "MySQL 8.4.2". */
  database: string
  databasePid: number
  newDatabase(name: string): Promise<string>
  own(program: Program): Program
}

const SERVERS = {
  mysql: { name: 'MySQL', redoLog: '--innodb-redo-log-capacity=1G' },
  mariadb: { name: 'MariaDB', redoLog: '--innodb-log-file-size=1G' },
}

/** BENCH_DATABASE chooses one. */
export const FLAVORS = (process.env.BENCH_DATABASE?.split(',') ?? ['mysql', 'mariadb']) as Flavor[]

/** A private server with durable commits. It, and every program given to `own`, ends with `work`. */
export async function withRig(work: (rig: Rig) => Promise<void>, flavor: Flavor = 'mariadb') {
  const { name, redoLog } = SERVERS[flavor]
  const server = await startDatabaseServer(flavor, [
    '--innodb-flush-log-at-trx-commit=1',
    '--innodb-buffer-pool-size=4G',
    redoLog,
  ])
  const programs: Program[] = []
  try {
    const [row] = await query(server.url, 'SELECT version() AS version')
    await work({
      database: `${name} ${String(row?.version).replace(/-.*/, '')}`,
      databasePid: server.pid(),
      newDatabase: (name) => createScratchDatabase(server.url, name),
      own(program) {
        programs.push(program)
        return program
      },
    })
  } finally {
    await Promise.all(programs.map((program) => program.kill()))
    await server.close()
  }
}

/** A table with the numbers from 1 to `count` in its column `seq`, on either server. */
export function numbersTo(count: number): string {
  const digits = `(${Array.from({ length: 10 }, (_, digit) => `SELECT ${digit} AS d`).join(' UNION ALL ')})`
  const places = Array.from(String(count - 1), (_, place) => place)
  const sum = places.map((place) => `p${place}.d * ${10 ** place}`).join(' + ')
  const tables = places.map((place) => `${digits} p${place}`).join(', ')
  return `(SELECT 1 + ${sum} AS seq FROM ${tables}) numbers WHERE seq <= ${count} ORDER BY seq`
}
