import type { AuditEventType } from '#openapi/generated/schemas.ts'
import type { Tx } from '../platform/db/database.ts'
import { newId } from '../platform/db/queries.ts'
import { auditEvents } from '../platform/db/schema.ts'

/** Who causes an event: a client, a signed-in caller, a service key, or the command line. */
export interface Actor {
  ip: string | null
  user?: { id: string }
  serviceKey?: { id: string; name: string }
}

export const COMMAND_LINE: Actor = { ip: null }

interface Subject {
  userId?: string
  organizationId?: string
  detail?: Record<string, string>
}

/** Records an event in the transaction that causes it, so that there is never one without the other. */
export const audit = (tx: Tx, actor: Actor, now: Date, type: AuditEventType, subject: Subject) =>
  auditAll(tx, now, type, [{ actor, ...subject }])

export async function auditAll(
  tx: Tx,
  now: Date,
  type: AuditEventType,
  events: (Subject & { actor: Actor })[],
): Promise<void> {
  await tx.insert(auditEvents).values(
    events.map(({ actor, userId, organizationId, detail = {} }) => ({
      id: newId(),
      type,
      actorId: (actor.user ?? actor.serviceKey)?.id,
      userId,
      organizationId,
      ipAddress: actor.ip,
      detail: JSON.stringify({ ...detail, service_key: actor.serviceKey?.name }),
      createdAt: now,
    })),
  )
}
