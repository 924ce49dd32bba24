import { limits } from '#openapi/runtime/limits.ts'
import { removeWhere } from './state.ts'
import { toTime, type World } from './world.ts'

/** The server's default. */
const AUDIT_RETENTION_MS = 365 * 86_400_000

/** Forgets what the server's sweep deletes, where a caller could tell, and short-lived tokens that have run out. */
export function sweep({ state, now }: World): void {
  removeWhere(state.sessions, ({ expiresAt }) => expiresAt + limits.expiredSessionKeptMs < now)
  removeWhere(state.invitations, ({ expiresAt }) => expiresAt < now)
  const {
    challenges,
    proofs,
    emailCodes,
    passkeyChallenges,
    providerFlows,
    linkTickets,
    linkCodes,
  } = state
  for (const issued of [
    challenges,
    proofs,
    emailCodes,
    passkeyChallenges,
    providerFlows,
    linkTickets,
    linkCodes,
  ]) {
    removeWhere<{ expiresAt: number }>(issued, ({ expiresAt }) => expiresAt <= now)
  }
  const keptFrom = toTime(now - AUDIT_RETENTION_MS)
  while ((state.auditEvents[0]?.created_at ?? keptFrom) < keptFrom) state.auditEvents.shift()
}
