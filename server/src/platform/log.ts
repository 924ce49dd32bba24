import { type DestinationStream, destination, type Logger, pino } from 'pino'
import { databaseErrorOf } from './db/errors.ts'

export type { Logger }

export function createLogger(level: string, output?: DestinationStream): Logger {
  const options = {
    level,
    timestamp: pino.stdTimeFunctions.isoTime,
    formatters: { level: (label: string) => ({ level: label }) },
    serializers: { error: describeError },
  }
  return pino(options, output)
}

const GATHER_MS = 10

/** Standard output, with the lines of a moment in one write: under load, a write for each is a tenth of a getMe. */
export function gatheringOutput(): DestinationStream {
  const output = destination({ sync: true })
  let lines = ''
  function flush() {
    if (lines) output.write(lines)
    lines = ''
  }
  process.on('exit', flush)
  return {
    write(line) {
      if (!lines) setTimeout(flush, GATHER_MS)
      lines += line
    },
  }
}

/**
 * An error without its message: libraries quote their input there, and that may be a password, a
 * token or an address. Its type, its code and its stack frames are enough to find the cause.
 */
export function describeError(error: unknown) {
  if (!(error instanceof Error)) return { type: typeof error }
  const databaseError = databaseErrorOf(error)
  const { name, code, errno } = (databaseError ?? error) as NodeJS.ErrnoException
  const stack = error.stack?.replace(error.message, '').match(/(?<=^ +at ).*/gm) ?? []
  return { type: name, code, errno, missingGrant: databaseError?.missingGrant, stack }
}

const MAX_REASON_LENGTH = 300
/** An address, or a run of characters as long as any token. */
const SENSITIVE = /(?<!\S)\S*@\S*|[\w+/=-]{32,}/g

/** What another server said, fit for the log: without `secrets`, addresses or tokens. */
export function redact(text: string, secrets: string[]): string {
  const escaped = secrets.filter(Boolean).map((secret) => secret.replace(/\W/g, '\\$&'))
  // As whole words, since a short one would otherwise show by the letters that it takes away.
  const known = escaped.map((secret) => new RegExp(`(?<![a-z\\d])${secret}(?![a-z\\d])`, 'gi'))
  return [...known, SENSITIVE]
    .reduce((rest, pattern) => rest.replace(pattern, '…'), text)
    .slice(0, MAX_REASON_LENGTH)
}
