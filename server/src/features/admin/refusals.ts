import { limits } from '#openapi/runtime/limits.ts'
import type { Services } from '../../platform/services.ts'
import { audit } from '../../records/audit.ts'
import type { Caller } from '../../records/caller.ts'
import { forAccount } from '../../records/turns.ts'

/** Records that a user tried the admin API. A few a minute tell the story, and cannot flood the log. */
export async function auditRefusal(
  services: Services,
  caller: Caller,
  operation: string,
): Promise<void> {
  const userId = caller.user.id
  if (services.rateLimiter.hitInProcess(`refusals:${userId}`).hits > limits.auditedRefusals) return
  await forAccount(services, caller.user, (tx) =>
    audit(tx, caller, services.now(), 'admin.refused', { userId, detail: { operation } }),
  )
}
