import { eq } from 'drizzle-orm'
import { ApiError } from '#openapi/runtime/api-error.ts'
import type { Store } from '../../platform/db/database.ts'
import { organizations } from '../../platform/db/schema.ts'
import { type Actor, audit } from '../../records/audit.ts'

export function setOrganizationPlan(
  { transaction, now }: Store,
  actor: Actor,
  id: string,
  plan: string,
) {
  return transaction(async (tx) => {
    await tx.update(organizations).set({ plan }).where(eq(organizations.id, id))
    const [organization] = await tx.select().from(organizations).where(eq(organizations.id, id))
    if (!organization) throw new ApiError('NOT_FOUND')
    await audit(tx, actor, now(), 'organization.plan_changed', {
      organizationId: id,
      detail: { plan },
    })
    return { id, name: organization.name, plan }
  })
}
