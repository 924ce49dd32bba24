import { readFileSync } from 'node:fs'
import { parseEnv } from 'node:util'
import { type Config, type Environment, loadConfig } from '../platform/config/config.ts'
import type { Store } from '../platform/db/database.ts'
import { type OpenDatabase, openDatabase } from '../platform/db/open.ts'
import { StartupError } from '../platform/startup-error.ts'

/** The process's environment, over the `.env` file of the current folder. */
export function readEnvironment(): Environment {
  let bytes: Buffer
  try {
    bytes = readFileSync('.env')
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException
    // A folder of that name is usually a Python environment.
    if (code === 'ENOENT' || code === 'EISDIR') return process.env
    throw new StartupError(`The file .env cannot be read (${code}).`)
  }
  return { ...parseEnv(decode(bytes).replace(/\r\n?/g, '\n')), ...process.env }
}

/** PowerShell writes UTF-16. Any other encoding would change a secret without a sign. */
function decode(bytes: Buffer): string {
  const mark = bytes.subarray(0, 2).toString('hex')
  const encoding = { fffe: 'utf-16le', feff: 'utf-16be' }[mark] ?? 'utf-8'
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes)
    if (!text.includes('\0')) return text
  } catch {}
  throw new StartupError('The file .env is not in UTF-8. Save it again in that encoding.')
}

/** Runs a command's work on the database at DATABASE_URL, or else on that of `keyturn dev`. */
export async function withStore<T>(
  work: (store: Store & OpenDatabase, config: Config) => Promise<T>,
): Promise<T> {
  const config = loadConfig(readEnvironment(), 'command')
  const database = await openDatabase(config)
  try {
    return await work({ ...database, now: () => new Date() }, config)
  } finally {
    await database.driver.close()
  }
}
