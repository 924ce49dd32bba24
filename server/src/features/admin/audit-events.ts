import { and, desc, eq, gte } from 'drizzle-orm'
import type { AuditEventPage, AuditEventType } from '#openapi/generated/schemas.ts'
import type { Store } from '../../platform/db/database.ts'
import { before, type PageRequest, toPage } from '../../platform/db/queries.ts'
import { auditEvents } from '../../platform/db/schema.ts'

interface Filter extends PageRequest {
  user_id?: string
  organization_id?: string
  type?: AuditEventType
  since?: string
}

export async function listAuditEvents(
  { db }: Store,
  { user_id, organization_id, type, since, ...page }: Filter,
): Promise<AuditEventPage> {
  const rows = await db
    .select()
    .from(auditEvents)
    .where(
      and(
        user_id ? eq(auditEvents.userId, user_id) : undefined,
        organization_id ? eq(auditEvents.organizationId, organization_id) : undefined,
        type ? eq(auditEvents.type, type) : undefined,
        since ? gte(auditEvents.createdAt, withinYears(since)) : undefined,
        before(auditEvents.id, page),
      ),
    )
    .orderBy(desc(auditEvents.id))
    .limit(page.limit + 1)
  return toPage(rows, page, (event) => ({
    id: event.id,
    type: event.type,
    actor_id: event.actorId,
    user_id: event.userId,
    organization_id: event.organizationId,
    ip_address: event.ipAddress,
    detail: JSON.parse(event.detail),
    created_at: event.createdAt.toISOString(),
  }))
}

/** An offset can carry a time past the years that MySQL has. */
const withinYears = (time: string) =>
  new Date(Math.min(Math.max(Date.parse(time), 0), Date.UTC(9999, 0)))
