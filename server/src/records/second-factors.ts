import { eq } from 'drizzle-orm'
import { normaliseCode } from '#openapi/runtime/codes.ts'
import type { Db, Tx } from '../platform/db/database.ts'
import { totpFactors, users } from '../platform/db/schema.ts'
import { sha256 } from '../platform/tokens/random.ts'
import type { Secrets } from '../platform/tokens/secrets.ts'

// A factor changes only under its user's lock.

export interface FactorSecrets {
  /** In base32. */
  secret: string
  recoveryHashes: string[]
}

type Row = typeof totpFactors.$inferSelect

export type Factor = Row & FactorSecrets

export const hashRecoveryCode = (code: string) => sha256(normaliseCode(code))

export const toSealedColumns = (secrets: Secrets, { secret, recoveryHashes }: FactorSecrets) => ({
  sealed: secrets.seal('totp', { secret, recoveryHashes }),
  sealedUnder: secrets.current.id,
})

export function openFactor(secrets: Secrets, row: Row): Factor {
  const opened = secrets.open<FactorSecrets>('totp', row.sealed)
  if (!opened) throw new Error('A second factor is sealed under a secret that this instance lacks.')
  return { ...row, ...opened }
}

/** The user's factor, confirmed or not. */
export async function findFactor(db: Db, secrets: Secrets, userId: string) {
  const [row] = await db.select().from(totpFactors).where(eq(totpFactors.userId, userId))
  return row && openFactor(secrets, row)
}

export async function updateFactor(tx: Tx, userId: string, changes: Partial<Row>): Promise<void> {
  await tx.update(totpFactors).set(changes).where(eq(totpFactors.userId, userId))
}

export async function dropSecondFactor(tx: Tx, userId: string): Promise<void> {
  await tx.delete(totpFactors).where(eq(totpFactors.userId, userId))
  await tx.update(users).set({ hasSecondFactor: false }).where(eq(users.id, userId))
}
