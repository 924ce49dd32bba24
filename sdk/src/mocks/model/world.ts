import type { AuditEventType } from '#openapi/generated/schemas.ts'
import { ApiError } from '#openapi/runtime/api-error.ts'
import type { Client } from './client.ts'
import { randomBytes } from './random.ts'
import type { Settings } from './settings.ts'
import type { State, UserRow } from './state.ts'

/** What a request or a control works on. */
export interface World {
  state: State
  settings: Settings
  now: number
  client: Client
  /** The signed-in caller, or the service key. */
  actorId?: string
  serviceKeyName?: string
  /** Each is announced once when the work is done, as it leaves them. */
  changedUsers: Map<UserRow, 'user.created' | 'user.updated'>
}

/** A UUIDv7 that sorts after every earlier one, as the server's do. */
export function newId({ state, now }: World): string {
  const { ms, sequence } = state.lastId
  state.lastId = { ms: Math.max(ms, Math.floor(now)), sequence: sequence + 1 }
  const time = hex(state.lastId.ms, 12)
  const count = hex(sequence, 6)
  const random = Array.from(randomBytes(6), (byte) => hex(byte, 2)).join('')
  return `${time.slice(0, 8)}-${time.slice(8)}-7${count.slice(0, 3)}-8${count.slice(3)}-${random}`
}

export const toTime = (ms: number) => new Date(ms).toISOString()

const hex = (value: number, digits: number) => value.toString(16).padStart(digits, '0')

export function findById<Row extends { id: string }>(rows: Row[], id: string): Row {
  const row = rows.find((candidate) => candidate.id === id)
  if (!row) throw new ApiError('NOT_FOUND')
  return row
}

export function audit(
  world: World,
  type: AuditEventType,
  about: { userId?: string; organizationId?: string; detail?: Record<string, string> },
  address: string | null = world.client.address,
): void {
  world.state.auditEvents.push({
    id: newId(world),
    type,
    actor_id: world.actorId ?? null,
    user_id: about.userId ?? null,
    organization_id: about.organizationId ?? null,
    ip_address: address,
    detail: { ...about.detail, ...(world.serviceKeyName && { service_key: world.serviceKeyName }) },
    created_at: toTime(world.now),
  })
}
