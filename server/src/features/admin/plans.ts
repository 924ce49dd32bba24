import { eq } from 'drizzle-orm'
import { ApiError } from '#openapi/runtime/api-error.ts'
import { organizations } from '../../platform/db/schema.ts'
import type { Services } from '../../platform/services.ts'
import { audit } from '../../records/audit.ts'
import { withAuthority } from '../../records/authority.ts'
import type { Caller } from '../../records/caller.ts'

export function setOrganizationPlan(services: Services, caller: Caller, id: string, plan: string) {
  return withAuthority(services, caller, async (tx) => {
    await tx.update(organizations).set({ plan }).where(eq(organizations.id, id))
    const [organization] = await tx.select().from(organizations).where(eq(organizations.id, id))
    if (!organization) throw new ApiError('NOT_FOUND')
    await audit(tx, caller, services.now(), 'organization.plan_changed', {
      organizationId: id,
      detail: { plan },
    })
    return { id, name: organization.name, plan }
  })
}
