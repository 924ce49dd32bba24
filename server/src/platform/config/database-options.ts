const TLS_MODES = ['DISABLED', 'PREFERRED', 'REQUIRED', 'VERIFY_CA', 'VERIFY_IDENTITY'] as const

/** As MySQL's own clients read `ssl-mode`. */
export type TlsMode = (typeof TLS_MODES)[number]

export interface DatabaseOptions {
  tlsMode?: TlsMode
  caFile?: string
  socketPath?: string
  user?: string
  password?: string
  poolSize?: number
  allowPublicKeyRetrieval?: boolean
}

/** What an option means, or what is wrong with its value. */
type Reader = (value: string) => DatabaseOptions | string

/** Tools differ in case and punctuation: `ssl-mode`, `ssl_mode`, `sslMode`. */
const fold = (word: string) => word.toLowerCase().replace(/[-_\s]/g, '')

const MODE_HINT = `must have an ssl-mode of ${TLS_MODES.join(', ')}`

const tlsWords =
  (words: Record<string, TlsMode>): Reader =>
  (value) => {
    const found = Object.entries(words).find(([word]) => fold(word) === fold(value))
    return found ? { tlsMode: found[1] } : MODE_HINT
  }

const sslMode = tlsWords({
  ...Object.fromEntries(TLS_MODES.map((mode) => [mode, mode])),
  disable: 'DISABLED',
  prefer: 'PREFERRED',
  require: 'REQUIRED',
  'verify-full': 'VERIFY_IDENTITY',
})

/** Where tools disagree on how much a plain "true" checks, it gets the strictest reading. */
const sslSwitch = tlsWords({
  true: 'VERIFY_IDENTITY',
  1: 'VERIFY_IDENTITY',
  false: 'DISABLED',
  0: 'DISABLED',
  preferred: 'PREFERRED',
  'skip-verify': 'REQUIRED',
  '{"rejectUnauthorized":true}': 'VERIFY_IDENTITY',
  '{"rejectUnauthorized":false}': 'REQUIRED',
})

const caFile: Reader = (value) => ({ caFile: value })
const socket: Reader = (value) => ({ socketPath: value })

const poolSize: Reader = (value) =>
  /^([1-9]\d{0,2}|1000)$/.test(value)
    ? { poolSize: Number(value) }
    : 'must have a connection_limit from 1 to 1000'

const charset: Reader = (value) =>
  /^utf8(mb[34])?$/.test(fold(value)) ? {} : 'must have charset=utf8mb4, or no charset'

const READERS = new Map<string, Reader>(
  Object.entries({
    sslmode: sslMode,
    ssl: sslSwitch,
    tls: sslSwitch,
    usessl: tlsWords({ true: 'REQUIRED', false: 'DISABLED' }),
    sslaccept: tlsWords({ strict: 'VERIFY_IDENTITY', accept_invalid_certs: 'REQUIRED' }),
    sslca: caFile,
    sslrootcert: caFile,
    sslcert: () =>
      'has sslcert, which tools read differently. For a certificate authority, write ssl-ca; client certificates are not supported',
    socket,
    socketpath: socket,
    unixsocket: socket,
    user: (user) => ({ user }),
    password: (password) => ({ password }),
    connectionlimit: poolSize,
    pool: poolSize,
    charset,
    encoding: charset,
    characterencoding: charset,
    allowpublickeyretrieval: (value) =>
      /^(true|false)$/i.test(value)
        ? { allowPublicKeyRetrieval: fold(value) === 'true' }
        : 'must have an allowPublicKeyRetrieval of true or false',
  } satisfies Record<string, Reader>),
)

/** These tune another tool's driver, and say nothing about where or how safely to connect. */
const WITHOUT_EFFECT =
  /^((auto)?reconnect|(connect|pool|socket)?timeout|(server)?timezone|loc|parsetime|serverversion|useunicode)$/

/**
 * Reads a URL's options, in Keyturn's spelling or another tool's, or says what is wrong. An unknown
 * one is a fault: passing over a misspelt `ssl-mode` would leave the certificate unchecked.
 */
export function readDatabaseOptions(
  query: URLSearchParams,
): { options: DatabaseOptions; ignored: string[] } | string {
  const options: DatabaseOptions = {}
  const ignored: string[] = []
  for (const [name, value] of new Map(query)) {
    if (WITHOUT_EFFECT.test(fold(name))) {
      ignored.push(name)
      continue
    }
    const meaning = READERS.get(fold(name))?.(value) ?? refuseUnknown(name)
    if (typeof meaning === 'string') return meaning
    if (meaning.tlsMode && options.tlsMode && meaning.tlsMode !== options.tlsMode) {
      return `asks for both ${options.tlsMode} and ${meaning.tlsMode}; write one ssl-mode`
    }
    Object.assign(options, meaning)
  }
  return { options, ignored }
}

function refuseUnknown(name: string): string {
  // Anything but a word may be the rest of a password.
  const option = /^[\w.-]+$/.test(name) ? `the option "${name}"` : 'an unknown option'
  return `has ${option}; remove it, or say it with ssl-mode, ssl-ca, socket or connection_limit`
}
