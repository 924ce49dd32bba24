import { randomBytes } from 'node:crypto'
import type { TestProject } from 'vitest/node'
import { startDatabaseServer } from './database-server.ts'
import type { Flavor } from './flavors.ts'
import { query } from './sql.ts'

declare module 'vitest' {
  interface ProvidedContext {
    /** The kind of server that this run starts. */
    flavor: Flavor
    /** Set where tests share a real server. Every database that they make begins with `prefix`. */
    mysql?: { adminUrl: string; accountUrl: string; prefix: string }
  }
}

export default async function setUp(project: TestProject) {
  const prefix = `keyturn_test_${randomBytes(4).toString('hex')}`
  const given = process.env.TEST_DATABASE_URL
  if (given) {
    project.provide('mysql', { adminUrl: given, accountUrl: given, prefix })
    return async () => {
      for (const row of await query(given, 'SHOW DATABASES LIKE ?', [`${prefix}%`])) {
        await query(given, 'DROP DATABASE ??', Object.values(row))
      }
    }
  }

  // Current MySQL's default, with which the query plans must be understood too.
  const options = ['--loose-explain-format=TREE']
  const server = await startDatabaseServer(project.getProvidedContext().flavor, options)
  const accountUrl = await server.createAccount('keyturn')
  project.provide('mysql', { adminUrl: server.url, accountUrl, prefix })
  return server.close
}
