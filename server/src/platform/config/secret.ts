import { mkdir, readFile, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { StartupError } from '../startup-error.ts'
import { randomToken } from '../tokens/random.ts'
import type { Config } from './config.ts'

/** KEYTURN_SECRET, or in development the secret of the data folder, which is made on first use. */
export async function readSecret({
  secret: given,
  dataDir,
  database,
  development,
}: Config): Promise<string> {
  if (given) return given
  if (database && !development)
    throw new StartupError('KEYTURN_SECRET is required with DATABASE_URL.')

  const file = join(dataDir, 'secret')
  const existing = await readFile(file, 'utf8').catch((error: NodeJS.ErrnoException) => {
    if (error.code !== 'ENOENT') throw error
  })
  if (existing) return existing.trim()

  const secret = randomToken()
  await mkdir(dataDir, { recursive: true, mode: 0o700 })
  await writeFile(file, secret, { mode: 0o600, flush: true })
  await writeFile(join(dataDir, '.gitignore'), 'secret\ndatabase/\n.gitignore\n', { flag: 'a' })
  return secret
}
