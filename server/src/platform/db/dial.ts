import { readFileSync } from 'node:fs'
import type { SslOptions } from 'mysql2'
import type { DatabaseAddress } from '../config/database-url.ts'
import { StartupError } from '../startup-error.ts'
import { databaseErrorOf, hasErrno } from './errors.ts'
import { openWire, type Wire } from './wire.ts'

/** How a server turns away a login that it would take over TLS. */
const MAY_NEED_TLS = [1045, 3159]

export type Dial = () => Promise<Wire>

/** Returns how to open a connection to `address`, as its `ssl-mode` asks. */
export function createDial(address: DatabaseAddress): Dial {
  const { tlsMode, socketPath } = address
  const plain = () => openWire(address)
  if (tlsMode === 'DISABLED' || (tlsMode === 'PREFERRED' && socketPath)) return plain

  const ssl = tlsOptions(address)
  const encrypted = () => openWire(address, ssl)
  return tlsMode === 'PREFERRED' ? preferring(encrypted, plain) : encrypted
}

/** Goes without TLS only if the server offers none. A handshake that fails is no reason to. */
function preferring(encrypted: Dial, plain: Dial): Dial {
  // Remembered, because a server blocks a host that breaks off too many handshakes.
  let offersTls = true

  async function negotiate() {
    try {
      const wire = await encrypted()
      offersTls = true
      return wire
    } catch (error) {
      if (databaseErrorOf(error)?.code !== 'HANDSHAKE_NO_SSL_SUPPORT') throw error
      offersTls = false
      return plain()
    }
  }

  return async () => {
    if (offersTls) return negotiate()
    try {
      return await plain()
    } catch (error) {
      const lacksKey = databaseErrorOf(error)?.code === 'PUBLIC_KEY_RETRIEVAL_NOT_ALLOWED'
      if (lacksKey || hasErrno(error, MAY_NEED_TLS)) return negotiate()
      throw error
    }
  }
}

function tlsOptions({ tlsMode, caFile }: DatabaseAddress): SslOptions {
  try {
    return {
      ca: caFile && readFileSync(caFile),
      rejectUnauthorized: tlsMode === 'VERIFY_CA' || tlsMode === 'VERIFY_IDENTITY',
      verifyIdentity: tlsMode === 'VERIFY_IDENTITY',
    }
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException
    throw new StartupError(`The ssl-ca file of DATABASE_URL, ${caFile}, cannot be read (${code}).`)
  }
}
