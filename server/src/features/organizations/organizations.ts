import { and, eq } from 'drizzle-orm'
import type { Organization, OrganizationPage } from '#openapi/generated/schemas.ts'
import { cleanName } from '#openapi/runtime/input.ts'
import type { Store, Tx } from '../../platform/db/database.ts'
import { after, newId, type PageRequest, toPage } from '../../platform/db/queries.ts'
import { memberships, organizations, sessions } from '../../platform/db/schema.ts'
import type { Services } from '../../platform/services.ts'
import { type Actor, audit } from '../../records/audit.ts'
import { membershipOf, withAuthority } from '../../records/authority.ts'
import type { Caller } from '../../records/caller.ts'
import { addMember, selectOrganizations } from '../../records/memberships.ts'
import type { Account } from '../../records/users.ts'
import { dissolve } from './dissolve.ts'

const FIRST_PLAN = 'free'

export async function foundOrganization(
  tx: Tx,
  actor: Actor,
  now: Date,
  userId: string,
  typedName: string,
): Promise<Organization> {
  const [id, name] = [newId(), cleanName(typedName) ?? typedName]
  await tx.insert(organizations).values({ id, name, plan: FIRST_PLAN, createdAt: now })
  await addMember(tx, now, { organizationId: id, userId, role: 'owner' })
  await audit(tx, actor, now, 'organization.created', {
    userId,
    organizationId: id,
    detail: { name },
  })
  return { id, name, plan: FIRST_PLAN, role: 'owner' }
}

export function createOrganization(
  services: Services,
  caller: Caller,
  name: string,
): Promise<Organization> {
  return withAuthority(services, caller, async (tx, confirmed) => {
    const organization = await foundOrganization(tx, caller, services.now(), caller.user.id, name)
    if (!confirmed.organization) await activate(tx, caller, organization.id)
    return organization
  })
}

export async function listOrganizations(
  { db }: Store,
  caller: Caller,
  page: PageRequest,
): Promise<OrganizationPage> {
  const rows = await selectOrganizations(db)
    .where(and(eq(memberships.userId, caller.user.id), after(memberships.organizationId, page)))
    .orderBy(memberships.organizationId)
    .limit(page.limit + 1)
  return toPage(rows, page, (organization) => organization)
}

export function updateOrganization(
  services: Services,
  caller: Caller,
  typedName: string,
): Promise<Organization> {
  const name = cleanName(typedName) ?? typedName
  return withAuthority(services, caller, async (tx, confirmed) => {
    const organization = membershipOf(confirmed)
    const organizationId = organization.id
    await tx.update(organizations).set({ name }).where(eq(organizations.id, organizationId))
    await audit(tx, caller, services.now(), 'organization.renamed', {
      organizationId,
      detail: { name },
    })
    return { ...organization, name }
  })
}

export function deleteOrganization(services: Services, caller: Caller): Promise<void> {
  return withAuthority(services, caller, (tx, confirmed) =>
    dissolve(tx, caller, services.now(), [membershipOf(confirmed).id]),
  )
}

export function switchOrganization(services: Services, caller: Caller): Promise<Account> {
  return withAuthority(services, caller, async (tx, confirmed) => {
    const organization = membershipOf(confirmed)
    await activate(tx, caller, organization.id)
    return { ...confirmed, organization }
  })
}

export async function activate(tx: Tx, { session }: Caller, organizationId: string): Promise<void> {
  await tx.update(sessions).set({ organizationId }).where(eq(sessions.id, session.id))
}
