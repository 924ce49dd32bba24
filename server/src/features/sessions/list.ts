import { and, desc, eq, gt, isNull } from 'drizzle-orm'
import type { SessionPage } from '#openapi/generated/schemas.ts'
import { before, later, type PageRequest, toPage } from '../../platform/db/queries.ts'
import { sessions } from '../../platform/db/schema.ts'
import type { Services } from '../../platform/services.ts'

export async function listSessions(
  { db, config, now }: Services,
  { userId, currentId }: { userId: string; currentId: string | undefined },
  page: PageRequest,
): Promise<SessionPage> {
  const maxAgeMs = config.sessionMaxAgeSeconds * 1000
  const live = and(
    isNull(sessions.revokedAt),
    gt(sessions.expiresAt, now()),
    maxAgeMs > 0 ? gt(sessions.createdAt, later(now(), -maxAgeMs)) : undefined,
  )
  const rows = await db
    .select()
    .from(sessions)
    .where(and(eq(sessions.userId, userId), live, before(sessions.id, page)))
    .orderBy(desc(sessions.id))
    .limit(page.limit + 1)
  return toPage(rows, page, (session) => ({
    id: session.id,
    user_agent: session.userAgent,
    ip_address: session.ipAddress,
    created_at: session.createdAt.toISOString(),
    // Reading writes nothing, so a session's use shows when it next refreshes.
    last_used_at: session.rotatedAt.toISOString(),
    current: session.id === currentId,
  }))
}
