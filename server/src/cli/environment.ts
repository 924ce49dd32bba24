import { join } from 'node:path'
import { type Environment, isAddedByPlatform, isSetting } from '../platform/config/delivery.ts'
import { readText, type UnreadableFile } from '../platform/config/read-text.ts'
import { StartupError } from '../platform/startup-error.ts'
import { parseEnvFile } from './env-file.ts'

/** The process's environment, over the `.env` file of the current folder. */
export function readEnvironment(environment: Environment = process.env): Environment {
  const { values, faults, warnings } = parseEnvFile(readEnvFile())
  if (faults.length > 0) {
    throw new StartupError(['The file .env cannot be read:', ...faults].join('\n  - '))
  }

  for (const [name, value] of Object.entries(environment)) {
    if (isAddedByPlatform(name, value)) continue
    if (value === '' && values[name] && isSetting(name)) {
      warnings.push(`${name} is empty in the environment, which hides its value in .env.`)
    }
    values[name] = value
  }
  for (const warning of warnings) console.error(warning)
  return values
}

function readEnvFile(): string {
  try {
    return readText(join(process.cwd(), '.env'))
  } catch (error) {
    const { code, message } = error as UnreadableFile
    // A folder of that name is usually a Python environment.
    if (code === 'ENOENT' || code === 'EISDIR') return ''
    throw new StartupError(`The file .env ${message}.`)
  }
}
