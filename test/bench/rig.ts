import { startDatabaseServer } from '../support/database-server.ts'
import type { Program } from '../support/programs.ts'
import { createScratchDatabase, query } from '../support/sql.ts'

export type Rig = Parameters<Parameters<typeof withRig>[0]>[0]

/** A private MariaDB with durable commits. It, and every program given to `own`, ends with `work`. */
export async function withRig(
  work: (rig: {
    version: string
    newDatabase(name: string): Promise<string>
    own(program: Program): Program
  }) => Promise<void>,
) {
  const mariadb = await startDatabaseServer('mariadb', [
    '--innodb-flush-log-at-trx-commit=1',
    '--innodb-buffer-pool-size=4G',
    '--innodb-log-file-size=1G',
  ])
  const programs: Program[] = []
  try {
    const [row] = await query(mariadb.url, 'SELECT version() AS version')
    await work({
      version: String(row?.version),
      newDatabase: (name) => createScratchDatabase(mariadb.url, name),
      own(program) {
        programs.push(program)
        return program
      },
    })
  } finally {
    await Promise.all(programs.map((program) => program.kill()))
    await mariadb.close()
  }
}
