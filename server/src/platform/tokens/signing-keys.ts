import { eq, lt } from 'drizzle-orm'
import { calculateJwkThumbprint, exportJWK, generateKeyPair, type JWK } from 'jose'
import { MAX_ACCESS_TTL_SECONDS } from '../config/settings.ts'
import type { Db, Store } from '../db/database.ts'
import { isDuplicate } from '../db/errors.ts'
import { later } from '../db/queries.ts'
import { signingKeys } from '../db/schema.ts'
import { StartupError } from '../startup-error.ts'
import type { Secrets } from './secrets.ts'

/** Twice the time for which verifiers may cache the JWKS. */
const PUBLISHED_AHEAD_MS = 10 * 60_000
/** The longest that any setting lets an access token live, and an hour for clocks that differ. */
const KEPT_BEHIND_MS = (MAX_ACCESS_TTL_SECONDS + 3600) * 1000

export type KeyRow = typeof signingKeys.$inferSelect

export const readKeyRows = (db: Db) => db.select().from(signingKeys).orderBy(signingKeys.generation)

export function openKey(secrets: Secrets, { sealedJwk }: KeyRow): JWK {
  const jwk = secrets.open<JWK>('signing-key', sealedJwk)
  if (jwk) return jwk
  throw new StartupError(
    "KEYTURN_SECRET is not the secret that this database's signing keys were encrypted with. To change the secret, keep the old one in KEYTURN_FALLBACK_SECRET.",
  )
}

export async function addFirstKey(db: Db, secrets: Secrets): Promise<void> {
  if ((await db.$count(signingKeys)) > 0) return
  try {
    await db.insert(signingKeys).values(await makeKey(secrets, 1, new Date(0)))
  } catch (error) {
    // Another instance was faster.
    if (!isDuplicate(error)) throw error
  }
}

/** Moves keys from a fallback secret to the current one, so that the fallback can later be dropped. */
export async function resealKeys(db: Db, secrets: Secrets): Promise<void> {
  for (const row of await readKeyRows(db)) {
    if (secrets.isCurrent(row.sealedJwk)) continue
    const sealedJwk = secrets.seal('signing-key', openKey(secrets, row))
    await db
      .update(signingKeys)
      .set({ sealedJwk })
      .where(eq(signingKeys.generation, row.generation))
  }
}

/** Adds a key that is published now and signs later. With `revokeOld` it replaces all others at once. */
export function rotateKeys(
  { transaction, now }: Store,
  secrets: Secrets,
  revokeOld = false,
): Promise<KeyRow> {
  return transaction(async (tx) => {
    const newest = (await readKeyRows(tx)).at(-1)
    // A key under a secret that the servers lack would stop their next start.
    if (newest) openKey(secrets, newest)
    const signsFrom = later(now(), newest && !revokeOld ? PUBLISHED_AHEAD_MS : 0)
    const key = await makeKey(secrets, (newest?.generation ?? 0) + 1, signsFrom)
    if (revokeOld) await tx.delete(signingKeys)
    await tx.insert(signingKeys).values(key)
    return key
  })
}

/** Deletes the keys whose last tokens have expired. */
export async function retireKeys({ db, now }: Store): Promise<void> {
  const settled = (await readKeyRows(db)).findLast(
    ({ signsFrom }) => later(signsFrom, KEPT_BEHIND_MS) <= now(),
  )
  if (settled) await db.delete(signingKeys).where(lt(signingKeys.generation, settled.generation))
}

async function makeKey(secrets: Secrets, generation: number, signsFrom: Date): Promise<KeyRow> {
  const { privateKey } = await generateKeyPair('ES256', { extractable: true })
  const jwk = await exportJWK(privateKey)
  const kid = await calculateJwkThumbprint(jwk)
  return { generation, kid, sealedJwk: secrets.seal('signing-key', jwk), signsFrom }
}
