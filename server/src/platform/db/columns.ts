import { customType, datetime } from 'drizzle-orm/mysql-core'

// Every text column names its collation: a database's default ignores case and accents, and
// addresses, subjects and hashes must compare exactly.

const ASCII = 'CHARACTER SET ascii COLLATE ascii_bin'
const UNICODE = 'CHARACTER SET utf8mb4 COLLATE utf8mb4_bin'

const column = (type: string, name: string) =>
  customType<{ data: string }>({ dataType: () => type })(name)

export const uuid = (name: string) => column(`char(36) ${ASCII}`, name)

/** A SHA-256 hash in base64url. */
export const digest = (name: string) => column(`char(43) ${ASCII}`, name)

export const ascii = (name: string, length: number) => column(`varchar(${length}) ${ASCII}`, name)

export const unicode = (name: string, length: number) =>
  column(`varchar(${length}) ${UNICODE}`, name)

export const longText = (name: string) => column(`text ${UNICODE}`, name)

/** UTC, and always from the application's clock. */
export const time = (name: string) => datetime(name, { fsp: 3 })

/** For what can pass the 64 kB of `text`. */
export const hugeText = (name: string) => column(`mediumtext ${UNICODE}`, name)

/** JSON, kept as text because MySQL and MariaDB return JSON columns differently. */
export const json = <Value>(name: string) =>
  customType<{ data: Value; driverData: string }>({
    dataType: () => `text ${UNICODE}`,
    toDriver: (value) => JSON.stringify(value),
    fromDriver: (text) => JSON.parse(text),
  })(name)
