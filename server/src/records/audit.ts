import type { AuditEventType } from '#openapi/generated/schemas.ts'
import type { Tx } from '../platform/db/database.ts'
import { newId, params, statement } from '../platform/db/queries.ts'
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

type Event = Subject & { actor: Actor }

const insertEvent = statement((db) =>
  db
    .insert(auditEvents)
    .values(
      params(
        'id',
        'type',
        'actorId',
        'userId',
        'organizationId',
        'ipAddress',
        'detail',
        'createdAt',
      ),
    )
    .prepare(),
)

/** Records an event in the transaction that causes it, so that there is never one without the other. */
export async function audit(
  tx: Tx,
  actor: Actor,
  now: Date,
  type: AuditEventType,
  subject: Subject,
): Promise<void> {
  await insertEvent(tx).execute(toRow(now, type, { ...subject, actor }))
}

export async function auditAll(
  tx: Tx,
  now: Date,
  type: AuditEventType,
  events: Event[],
): Promise<void> {
  await tx.insert(auditEvents).values(events.map((event) => toRow(now, type, event)))
}

const toRow = (
  now: Date,
  type: AuditEventType,
  { actor, userId, organizationId, detail }: Event,
) => ({
  id: newId(),
  type,
  actorId: (actor.user ?? actor.serviceKey)?.id ?? null,
  userId: userId ?? null,
  organizationId: organizationId ?? null,
  ipAddress: actor.ip,
  detail: JSON.stringify({ ...detail, service_key: actor.serviceKey?.name }),
  createdAt: now,
})
