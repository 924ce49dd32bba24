import { and, eq, gt, inArray, notInArray } from 'drizzle-orm'
import { totpFactors } from '../../../platform/db/schema.ts'
import type { Services } from '../../../platform/services.ts'
import { StartupError } from '../../../platform/startup-error.ts'
import { openFactor, toSealedColumns } from '../../../records/second-factors.ts'

const BATCH = 100
/** The start moves this many. The rest follow in the background, so that no start takes long. */
const BATCHES_AT_START = 50

/** Refuses to start without the secret of a stored factor, whose user could not sign in. */
export async function openFactors(services: Services): Promise<void> {
  const { db, secrets } = services
  const readable = secrets.accepted.map(({ id }) => id)
  const unreadable = await db.$count(totpFactors, notInArray(totpFactors.sealedUnder, readable))
  if (unreadable > 0) {
    throw new StartupError(
      `${unreadable} second factors are still encrypted with an earlier KEYTURN_SECRET. Keep that in KEYTURN_FALLBACK_SECRET until the log says that all have moved.`,
    )
  }
  await resealFactors(services, { batches: BATCHES_AT_START })
}

/** Moves factors from a fallback secret to the current one, also those of users who are away. */
export async function resealFactors(
  { db, transaction, secrets, log }: Services,
  { batches = Number.POSITIVE_INFINITY, signal }: { batches?: number; signal?: AbortSignal },
): Promise<void> {
  const earlier = secrets.accepted.map(({ id }) => id).filter((id) => id !== secrets.current.id)
  const isBehind = inArray(totpFactors.sealedUnder, earlier)

  // One pass, since an instance that has the secrets the other way round moves them back.
  let lastId = ''
  for (let batch = 0; batch < batches && !signal?.aborted; batch++) {
    const rows = await db
      .select()
      .from(totpFactors)
      .where(and(isBehind, gt(totpFactors.userId, lastId)))
      .orderBy(totpFactors.userId)
      .limit(BATCH)
    if (rows.length === 0) break
    await transaction(async (tx) => {
      for (const row of rows) {
        // A recovery code that was spent meanwhile must not come back.
        const unchanged = and(
          eq(totpFactors.userId, row.userId),
          eq(totpFactors.sealed, row.sealed),
        )
        await tx
          .update(totpFactors)
          .set(toSealedColumns(secrets, openFactor(secrets, row)))
          .where(unchanged)
      }
    })
    lastId = rows.at(-1)?.userId ?? lastId
  }

  if (lastId && (await db.$count(totpFactors, isBehind)) === 0) {
    log.info('All second factors have moved to the current KEYTURN_SECRET.')
  }
}
