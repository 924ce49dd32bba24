import { and, eq, exists, inArray, notExists, type SQL } from 'drizzle-orm'
import { ApiError } from '#openapi/runtime/api-error.ts'
import type { Tx } from '../../platform/db/database.ts'
import { memberships, organizations } from '../../platform/db/schema.ts'
import { type Actor, auditAll } from '../../records/audit.ts'
import { announce } from '../../records/events.ts'
import {
  lockOrganizations,
  selectOtherMembers,
  selectOtherOwners,
} from '../../records/memberships.ts'

/** Keeps statements small for a user who has more organizations than the cap now allows. */
const BATCH = 1000

/** Deletes organizations with their memberships and invitations. They must be locked. */
export async function dissolve(tx: Tx, actor: Actor, now: Date, ids: string[]): Promise<void> {
  if (ids.length === 0) return
  const which = inArray(organizations.id, ids)
  await announce(tx, now, 'organization.deleted', () =>
    tx.select().from(organizations).where(which),
  )
  await tx.delete(organizations).where(which)
  const events = ids.map((organizationId) => ({ actor, organizationId }))
  await auditAll(tx, now, 'organization.deleted', events)
}

/** Before an account goes: deletes the organizations it has alone, and leaves none ownerless. */
export async function releaseOrganizations(tx: Tx, actor: Actor, now: Date, userId: string) {
  const { organizationId } = memberships
  async function organizationsWhere(...conditions: (SQL | undefined)[]): Promise<string[]> {
    const rows = await tx
      .select({ organizationId })
      .from(memberships)
      .where(and(eq(memberships.userId, userId), ...conditions))
      .orderBy(organizationId)
    return rows.map((row) => row.organizationId)
  }
  const otherMembers = selectOtherMembers(tx, organizationId, userId)
  const otherOwners = selectOtherOwners(tx, organizationId, userId)

  const all = await organizationsWhere()
  for (let start = 0; start < all.length; start += BATCH) {
    const batch = all.slice(start, start + BATCH)
    const inBatch = inArray(organizationId, batch)
    await lockOrganizations(tx, batch)

    const isOwner = eq(memberships.role, 'owner')
    const ownerless = await organizationsWhere(
      inBatch,
      isOwner,
      exists(otherMembers),
      notExists(otherOwners),
    )
    if (ownerless.length > 0) throw new ApiError('LAST_OWNER')
    await dissolve(tx, actor, now, await organizationsWhere(inBatch, notExists(otherMembers)))
  }
}
