import { existsSync } from 'node:fs'
import { isOwnProviderSetting } from './provider-settings.ts'
import { readText, type UnreadableFile } from './read-text.ts'
import { FILE_SETTINGS, settings } from './settings.ts'
import { asMeant } from './spelling.ts'

export type Environment = Record<string, string | undefined>

const NAMES = Object.keys(settings.shape)
const KNOWN = new Set([...NAMES, ...FILE_SETTINGS.map((name) => `${name}_FILE`)])

/** Kubernetes and Docker's links add these for each service, and Keyturn's own are named after it. */
const SERVICE_NAME = /_SERVICE_(HOST|PORT(_\w+)?)$|_PORT_\d+_(TCP|UDP|SCTP)(_PROTO|_PORT|_ADDR)?$/
const SERVICE_ADDRESS = /^(tcp|udp|sctp):\/\//

export const isSetting = (name: string) => KNOWN.has(name) || isOwnProviderSetting(name)

export const isAddedByPlatform = (name: string, value = '') =>
  SERVICE_NAME.test(name) || (name.endsWith('_PORT') && SERVICE_ADDRESS.test(value))

/** The settings that are set, as they were meant, with those from files filled in. */
export function receiveSettings(environment: Environment) {
  const given: Environment = {}
  const faults: string[] = []
  const warnings: string[] = []

  for (const [name, value] of Object.entries(environment)) {
    if (!value || isAddedByPlatform(name, value)) continue
    if (isSetting(name)) given[name] = readValue(name, String(value))
    else if (/^KEYTURN_/i.test(name)) warnings.push(describeUnknown(name))
  }

  const inFiles = Object.keys(given).flatMap((name) => /^(\w+)_FILE$/.exec(name)?.[1] ?? [])
  for (const name of inFiles) {
    const path = given[`${name}_FILE`]
    // Other programs name the JSON file that Google hands out in this variable.
    if (!path || (name === 'GOOGLE_CLIENT_SECRET' && !given.GOOGLE_CLIENT_ID)) continue
    const { text, fault } = readSettingFile(path)
    const direct = given[name]
    if (direct) {
      if (asMeant(direct) !== text) {
        warnings.push(`${name}_FILE has no effect, because ${name} is set too.`)
      }
    } else if (fault) faults.push(`${name}_FILE names a file that ${fault}`)
    else given[name] = text
  }

  return { given, faults, warnings }
}

function readValue(name: string, value: string): string | undefined {
  const meant = asMeant(value)
  if (!meant) return undefined
  // Instances that are not yet upgraded know a secret in this spelling only. See `deriveSecrets`.
  if (name === 'KEYTURN_SECRET' || name === 'KEYTURN_FALLBACK_SECRET') return value
  return name === 'KEYTURN_DATA_DIR' && existsSync(value) ? value : meant
}

function readSettingFile(path: string): { text?: string; fault?: string } {
  try {
    const text = asMeant(readText(path))
    return text ? { text } : { fault: 'is empty' }
  } catch (error) {
    return { fault: (error as UnreadableFile).message }
  }
}

function describeUnknown(name: string): string {
  const upper = name.toUpperCase()
  const near = [upper, upper.replace('KEYTURN_', '')].find(isSetting)
  return `${name} is not a setting, and has no effect.${near ? ` Did you mean ${near}?` : ''}`
}
