const TLS_MODES = ['DISABLED', 'REQUIRED', 'VERIFY_CA', 'VERIFY_IDENTITY'] as const

export interface DatabaseAddress {
  host: string
  port: number
  user: string
  password: string
  database: string
  socketPath?: string
  /** As MySQL's own clients read `ssl-mode`. */
  tlsMode: (typeof TLS_MODES)[number]
  caFile?: string
}

/**
 * The parts of DATABASE_URL, or what is wrong with it. An unknown option is a fault: passing over
 * a misspelt `ssl-mode` would send the password in the clear.
 */
export function parseDatabaseUrl(text: string): DatabaseAddress | string {
  const url = URL.canParse(text) ? new URL(text) : undefined
  if (
    !url ||
    !/^(mysql|mariadb):$/.test(url.protocol) ||
    !/^\/[^/]+$/.test(url.pathname) ||
    url.hash
  ) {
    return 'must be a URL like mysql://user:password@host:3306/database, with any # / ? in the password percent-encoded'
  }

  const {
    'ssl-mode': mode,
    'ssl-ca': caFile,
    socket,
    ...others
  } = Object.fromEntries(url.searchParams)
  const [unknown] = Object.keys(others)
  if (unknown) return `has the option "${unknown}"; it takes only ssl-mode, ssl-ca and socket`
  const wanted = mode?.toUpperCase() ?? (caFile ? 'VERIFY_IDENTITY' : 'DISABLED')
  const tlsMode = TLS_MODES.find((known) => known === wanted)
  if (!tlsMode) return `must have an ssl-mode of ${TLS_MODES.join(', ')}`

  try {
    return {
      host: url.hostname.replace(/^\[(.*)\]$/, '$1'),
      port: Number(url.port || 3306),
      user: decodeURIComponent(url.username),
      password: decodeURIComponent(url.password),
      database: decodeURIComponent(url.pathname.slice(1)),
      socketPath: socket,
      tlsMode,
      caFile,
    }
  } catch {
    return 'must have any % in the user, password or database written as %25'
  }
}
