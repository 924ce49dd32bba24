import type { DatabaseAddress } from '../config/database-url.ts'
import { StartupError } from '../startup-error.ts'
import { type DatabaseError, databaseErrorOf, READ_ONLY } from './errors.ts'

export const STATEMENT_LOGGING = 1665

const UNREACHABLE = 'Nothing answers there. Check the host and port of DATABASE_URL.'

/** What an operator can do about a failure, by its code or its number. */
const ADVICE = new Map<string | number | undefined, string>([
  ['ECONNREFUSED', UNREACHABLE],
  ['ETIMEDOUT', UNREACHABLE],
  ['ENOTFOUND', 'The host name of DATABASE_URL is unknown.'],
  ['ENOENT', 'The socket of DATABASE_URL does not exist.'],
  ['HANDSHAKE_NO_SSL_SUPPORT', 'The server offers no TLS, and the ssl-mode asks for it.'],
  [
    'HANDSHAKE_SSL_ERROR',
    "TLS failed. To be verified, the server's certificate must come from ssl-ca or a public authority, and under VERIFY_IDENTITY name the host. ssl-mode=REQUIRED checks nothing, and DISABLED goes without TLS.",
  ],
  [
    'PUBLIC_KEY_RETRIEVAL_NOT_ALLOWED',
    'This login needs TLS. Turn it on, or remove allowPublicKeyRetrieval=false.',
  ],
  [1040, 'The server has too many connections.'],
  [1044, 'The account has no grant on this database, or there is none of that name.'],
  [
    1045,
    'The server refused the login. Check the user and password, and whether the account or the server requires TLS.',
  ],
  [1049, 'There is no database of that name. Make it with CREATE DATABASE.'],
  [1130, 'The server has no account for this host.'],
  [3159, 'The server requires TLS. Remove ssl-mode=DISABLED from DATABASE_URL.'],
  [
    STATEMENT_LOGGING,
    'The server has binlog_format=STATEMENT, which cannot log writes under READ COMMITTED. Set it to ROW.',
  ],
  ...READ_ONLY.map((errno) => [errno, 'The server is read-only. Use the primary.'] as const),
])

/** The cause of a failure in words, with nothing of the server's own message. */
export function adviceFor({ code, errno, missingGrant }: DatabaseError): string | undefined {
  if (!missingGrant) return ADVICE.get(code) ?? ADVICE.get(errno)
  return `The account lacks the ${missingGrant} privilege. Serving needs SELECT, INSERT, UPDATE and DELETE; \`keyturn migrate\` also needs CREATE, ALTER, INDEX, REFERENCES and DROP.`
}

export function unusable(address: DatabaseAddress, advice: string, code?: string | number) {
  const { socketPath, host, port, database } = address
  const place = `${socketPath ?? `${host}:${port}`}/${database}`
  return new StartupError(
    `The database at ${place} cannot be used${code ? ` (${code})` : ''}. ${advice}`,
  )
}

/** Turns a failure of the server at `address` into a StartupError, and leaves other errors alone. */
export function explain(error: unknown, address: DatabaseAddress | undefined): unknown {
  const cause = databaseErrorOf(error)
  if (!cause || !address) return error
  const advice = adviceFor(cause) ?? 'Check DATABASE_URL, and the log of the database server.'
  return unusable(address, advice, cause.code ?? cause.errno)
}
