import { type DestinationStream, type Logger, pino } from 'pino'
import { databaseErrorOf } from './db/errors.ts'

export type { Logger }

export function createLogger(level: string, destination?: DestinationStream): Logger {
  const options = {
    level,
    timestamp: pino.stdTimeFunctions.isoTime,
    formatters: { level: (label: string) => ({ level: label }) },
    serializers: { error: describeError },
  }
  return pino(options, destination)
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
