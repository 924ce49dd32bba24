import { limits } from '#openapi/runtime/limits.ts'
import { removeWhere } from './state.ts'
import { toTime, type World } from './world.ts'

/** The server's default. */
const AUDIT_RETENTION_MS = 365 * 86_400_000

const SHORT_LIVED = [
  'challenges',
  'proofs',
  'emailCodes',
  'passkeyChallenges',
  'providerFlows',
  'linkTickets',
  'linkCodes',
  'deliveries',
] as const

/** Forgets what the server's sweep deletes, where a caller could tell, and short-lived tokens that have run out. */
export function sweep({ state, now }: World): void {
  removeWhere(state.sessions, ({ expiresAt }) => expiresAt + limits.expiredSessionKeptMs < now)
  removeWhere(state.invitations, ({ expiresAt }) => expiresAt < now)
  for (const name of SHORT_LIVED) {
    removeWhere<{ expiresAt: number }>(state[name], ({ expiresAt }) => expiresAt <= now)
  }
  const keptFrom = toTime(now - AUDIT_RETENTION_MS)
  while ((state.auditEvents[0]?.created_at ?? keptFrom) < keptFrom) state.auditEvents.shift()
}
