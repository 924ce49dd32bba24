import { and, eq, isNull, type SQL, sql } from 'drizzle-orm'
import { ApiError } from '#openapi/runtime/api-error.ts'
import type { Db, Tx } from '../../platform/db/database.ts'
import { changedAny, param, statement } from '../../platform/db/queries.ts'
import { sessions } from '../../platform/db/schema.ts'
import type { Services } from '../../platform/services.ts'
import type { SessionRow } from '../../records/signed-in.ts'
import { inAccountTurn } from '../../records/turns.ts'
import type { UserRow } from '../../records/users.ts'

// A rotation that nobody waits for does harm: a client that never gets the successor sends the
// spent token again, and unless it repeats an Idempotency-Key it is taken for a thief.

/** A statement that took longer to get to its row has met a lock, and its client may have left. */
const PROMPT_SECONDS = 0.05

/** The session as it is to be, if its row is still at the generation that was `seen`. */
type Change = SessionRow & { seen: number; ip: string | null }

/** Resolves to whether the row has changed. */
export async function saveRotation(
  services: Services,
  user: UserRow,
  change: Change,
  { hasKey, isAbandoned }: { hasKey: boolean; isAbandoned: () => boolean },
): Promise<boolean> {
  function requireClient() {
    if (isAbandoned()) throw new ApiError('UNAVAILABLE')
  }

  /**
   * One round trip in place of three. It cannot be rolled back, so it changes nothing after a wait
   * for a lock. The network may still deliver it late, which is why it needs a key.
   */
  function atOnce(db: Db) {
    requireClient()
    return changedAny(updateIfPrompt(db).execute({ ...change }))
  }

  async function patiently(tx: Tx) {
    const isSaved = await changedAny(update(tx).execute({ ...change }))
    requireClient()
    return isSaved
  }

  return inAccountTurn(services, user, 'refresh', async () => {
    if (hasKey && (await services.autocommit(atOnce))) return true
    return services.transaction(patiently)
  })
}

const updateIf = (condition?: SQL) =>
  statement((db) =>
    db
      .update(sessions)
      .set({
        generation: param('generation'),
        rotations: param('rotations'),
        ipAddress: param('ip'),
        rotatedAt: param('rotatedAt'),
        expiresAt: param('expiresAt'),
      })
      .where(
        and(
          eq(sessions.id, param('id')),
          eq(sessions.generation, param('seen')),
          isNull(sessions.revokedAt),
          condition,
        ),
      )
      .prepare(),
  )

const update = updateIf()

/** `now` is when the statement began, and `sysdate` when it got to the row. */
const updateIfPrompt = updateIf(
  sql`sysdate(3) < now(3) + interval ${sql.raw(String(PROMPT_SECONDS))} second`,
)
