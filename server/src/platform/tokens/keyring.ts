import { createPrivateKey, type KeyObject } from 'node:crypto'
import { type CryptoKey, importJWK } from 'jose'
import type { Jwks } from '#openapi/generated/schemas.ts'
import type { Db } from '../db/database.ts'
import type { Secrets } from './secrets.ts'
import { addFirstKey, type KeyRow, openKey, readKeyRows, resealKeys } from './signing-keys.ts'

/** Tokens with made-up key ids cause no more queries than one in this time. */
const LOOKUP_COOLDOWN_MS = 1000

interface SigningKey {
  kid: string
  jwk: Jwks['keys'][number]
  privateKey: KeyObject
  publicKey: CryptoKey
  signsFrom: number
}

export type Keyring = Awaited<ReturnType<typeof openKeyring>>

/** The keys that sign access tokens, each imported once. An empty database gets its first here. */
export async function openKeyring(db: Db, secrets: Secrets, clock: () => number) {
  let keys: SigningKey[] = []
  let lookup = { atMs: Number.NEGATIVE_INFINITY, done: Promise.resolve() }
  const find = (kid: string | undefined) => keys.find((key) => key.kid === kid)

  async function reload(): Promise<void> {
    const rows = await readKeyRows(db)
    const loaded = await Promise.all(rows.map((row) => find(row.kid) ?? importKey(secrets, row)))
    if (loaded.length > 0) keys = loaded
  }

  await addFirstKey(db, secrets)
  await resealKeys(db, secrets)
  await reload()

  return {
    reload,
    signer(): SigningKey {
      const now = clock()
      return keys.reduce((signer, key) => (key.signsFrom <= now ? key : signer))
    },
    has: (kid: string | undefined) => find(kid) !== undefined,
    /** Asks the database about a key that it does not know: another instance may be ahead. */
    async verifier(kid: string | undefined): Promise<CryptoKey | undefined> {
      if (!find(kid)) {
        const atMs = performance.now()
        if (atMs - lookup.atMs > LOOKUP_COOLDOWN_MS) lookup = { atMs, done: reload() }
        await lookup.done
      }
      return find(kid)?.publicKey
    },
    jwks: (): Jwks => ({ keys: keys.map(({ jwk }) => jwk) }),
  }
}

async function importKey(secrets: Secrets, row: KeyRow): Promise<SigningKey> {
  const privateJwk = openKey(secrets, row)
  const { kid } = row
  const { x = '', y = '' } = privateJwk
  const jwk = { kty: 'EC', crv: 'P-256', x, y, kid, alg: 'ES256', use: 'sig' } as const
  return {
    kid,
    jwk,
    privateKey: createPrivateKey({ key: { ...privateJwk }, format: 'jwk' }),
    publicKey: await importJWK(jwk, 'ES256'),
    signsFrom: row.signsFrom.getTime(),
  }
}
