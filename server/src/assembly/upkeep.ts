import { setTimeout as sleep } from 'node:timers/promises'
import { and, eq, lt } from 'drizzle-orm'
import type { AnyMySqlColumn } from 'drizzle-orm/mysql-core'
import { limits } from '#openapi/runtime/limits.ts'
import { resealFactors } from '../features/sign-in/totp/reseal.ts'
import { resealWebhooks } from '../features/webhooks/secrets.ts'
import { later } from '../platform/db/queries.ts'
import * as tables from '../platform/db/schema.ts'
import { MAIL_LANE } from '../platform/outbox/job.ts'
import type { Services } from '../platform/services.ts'
import { retireKeys } from '../platform/tokens/signing-keys.ts'

const KEY_RELOAD_MS = 10_000
const SWEEP_MS = 60_000
const BATCH = 500
/** Between batches, so that requests and replication keep up. */
const PAUSE_MS = 50
const DAY_MS = 86_400_000

/** Starts an instance's periodic work, and returns how to stop it. Any number may run together. */
export function startUpkeep(services: Services): () => Promise<void> {
  const stopping = new AbortController()
  const { signal } = stopping

  async function repeat(task: string, intervalMs: number, work: () => Promise<void>) {
    while (await sleep(intervalMs, true, { signal, ref: false }).catch(() => false)) {
      await work().catch((error) => services.log.warn({ task, error }, 'A periodic task failed'))
    }
  }

  const loops = [
    repeat('reload keys', KEY_RELOAD_MS, services.keyring.reload),
    repeat('sweep', SWEEP_MS, () => sweep(services, signal)),
    repeat('reseal factors', SWEEP_MS, () => resealFactors(services, { signal })),
    repeat('reseal webhooks', SWEEP_MS, () => resealWebhooks(services)),
  ]
  return async () => {
    stopping.abort()
    await Promise.all(loops)
  }
}

/** Deletes what has run out. Nothing depends on it: every read checks the expiry itself. */
export async function sweep(services: Services, signal?: AbortSignal): Promise<void> {
  const { db, config, now } = services
  const keptDays = new Map<AnyMySqlColumn, number>([
    [tables.sessions.expiresAt, limits.expiredSessionKeptMs / DAY_MS],
    [tables.links.expiresAt, 0],
    [tables.emailCodes.expiresAt, 0],
    [tables.emailCodeFailures.expiresAt, 0],
    [tables.invitations.expiresAt, 0],
    [tables.counters.expiresAt, 0],
    [tables.loginFailures.expiresAt, 0],
    [tables.knownNetworks.expiresAt, 0],
    [tables.webhookDeliveries.expiresAt, 0],
    // The courier reports a mail that expires, so this is for servers without one.
    [tables.outbox.expiresAt, 1],
  ])
  if (config.auditRetentionDays)
    keptDays.set(tables.auditEvents.createdAt, config.auditRetentionDays)

  for (const [column, days] of keptDays) {
    // A webhook's job is left to its last attempt, which marks the delivery as failed.
    const isMail = column.table === tables.outbox ? eq(tables.outbox.lane, MAIL_LANE) : undefined
    const overdue = and(lt(column, later(now(), -days * DAY_MS)), isMail)
    while (!signal?.aborted) {
      const [{ affectedRows }] = await db
        .delete(column.table)
        .where(overdue)
        .orderBy(column)
        .limit(BATCH)
      if (affectedRows < BATCH) break
      await sleep(PAUSE_MS)
    }
  }
  await retireKeys(services)
}
