import { type DatabaseOptions, readDatabaseOptions, type TlsMode } from './database-options.ts'

/** With the names that Rails and SQLAlchemy give their drivers. */
const SCHEME = /^((mysql|mariadb)(\+\w+)?|mysql2|trilogy):$/

export interface DatabaseAddress extends DatabaseOptions {
  host: string
  port: number
  user: string
  password: string
  database: string
  tlsMode: TlsMode
  /** What is doubtful about the URL, but no reason to stop. */
  warnings: string[]
}

/** The parts of DATABASE_URL, or what is wrong with it. */
export function parseDatabaseUrl(text: string): DatabaseAddress | string {
  const bare = text
    .trim()
    .replace(/^(["'])(.*)\1$/, '$2')
    .replace(/^jdbc:/, '')
  const url = URL.canParse(bare) ? new URL(bare) : undefined
  if (!url || !SCHEME.test(url.protocol) || !/^\/[^/]+$/.test(url.pathname) || url.hash) {
    return 'must be a URL like mysql://user:password@host:3306/database, with any # / ? in the password percent-encoded'
  }

  const read = readDatabaseOptions(url.searchParams)
  if (typeof read === 'string') return read
  const { options, ignored } = read

  try {
    return {
      host: url.hostname.replace(/^\[(.*)\]$/, '$1'),
      port: Number(url.port || 3306),
      user: decodeURIComponent(url.username),
      password: decodeURIComponent(url.password),
      database: decodeURIComponent(url.pathname.slice(1)),
      tlsMode: options.caFile ? 'VERIFY_IDENTITY' : 'PREFERRED',
      ...options,
      warnings: [...findDoubts(options, ignored)],
    }
  } catch {
    return 'must have any % in the user, password or database written as %25'
  }
}

function* findDoubts({ tlsMode, caFile }: DatabaseOptions, ignored: string[]): Iterable<string> {
  if (tlsMode === 'VERIFY_CA' && !caFile) {
    yield 'DATABASE_URL has ssl-mode=VERIFY_CA without ssl-ca, which accepts any public certificate, for any host. Add ssl-ca, or use VERIFY_IDENTITY.'
  }
  if (caFile && tlsMode && !tlsMode.startsWith('VERIFY')) {
    yield `DATABASE_URL has an ssl-ca, but ssl-mode=${tlsMode} checks no certificate. Use VERIFY_CA or VERIFY_IDENTITY.`
  }
  if (ignored.length > 0) {
    yield `DATABASE_URL has options that mean nothing to Keyturn: ${ignored.join(', ')}.`
  }
}
