import { readFileSync } from 'node:fs'
import { parseEnv } from 'node:util'
import type { Environment } from '../platform/config/config.ts'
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
