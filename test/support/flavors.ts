import { execFileSync } from 'node:child_process'
import { dirname, join } from 'node:path'
import { findProgram } from './programs.ts'

export type Flavor = keyof typeof flavors

/** The programs of each kind of server, and the options that only it takes. */
export const flavors = {
  mysql() {
    const server = findMysqld()
    return {
      server,
      options: ['--mysqlx=OFF'],
      installer: server,
      installOptions: ['--initialize-insecure'],
      client: (name: string) => join(dirname(server), name),
    }
  },
  mariadb: () => ({
    server: findProgram('mariadbd'),
    options: [],
    installer: findProgram('mariadb-install-db'),
    installOptions: ['--auth-root-authentication-method=normal', '--skip-test-db'],
    client: findProgram,
  }),
}

/** Where MariaDB is installed, `mysqld` is often another name for it. */
function findMysqld(): string {
  const path = process.env.TEST_MYSQLD || findProgram('mysqld')
  if (!execFileSync(path, ['--version'], { encoding: 'utf8' }).includes('MariaDB')) return path
  throw new Error(
    `${path} is MariaDB. Set TEST_MYSQLD to the mysqld of Oracle's MySQL; CONTRIBUTING.md says how to get it.`,
  )
}
