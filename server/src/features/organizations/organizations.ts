import { and, eq } from 'drizzle-orm'
import type {
  Organization,
  OrganizationPage,
  OrganizationSummary,
} from '#openapi/generated/schemas.ts'
import { cleanName } from '#openapi/runtime/input.ts'
import { refuseFounding } from '#openapi/runtime/registration.ts'
import type { Store, Tx } from '../../platform/db/database.ts'
import { after, newId, type PageRequest, toPage } from '../../platform/db/queries.ts'
import { memberships, organizations, sessions } from '../../platform/db/schema.ts'
import type { Services } from '../../platform/services.ts'
import { type Actor, audit } from '../../records/audit.ts'
import { membershipOf, withAuthority } from '../../records/authority.ts'
import type { Caller } from '../../records/caller.ts'
import { announce } from '../../records/events.ts'
import { addMember, selectOrganizations } from '../../records/memberships.ts'
import { isAdministrator } from '../../records/roles.ts'
import type { Account } from '../../records/users.ts'
import { dissolve } from './dissolve.ts'

const FIRST_PLAN = 'free'

export async function foundOrganization(
  tx: Tx,
  actor: Actor,
  now: Date,
  userId: string,
  typedName: string,
  plan = FIRST_PLAN,
): Promise<Organization> {
  const [id, name] = [newId(), cleanName(typedName) ?? typedName]
  await tx.insert(organizations).values({ id, name, plan, createdAt: now })
  await announce(tx, now, 'organization.created', [{ id, name, plan }])
  await addMember(tx, now, { organizationId: id, userId, role: 'owner' })
  await audit(tx, actor, now, 'organization.created', {
    userId,
    organizationId: id,
    detail: { name },
  })
  return { id, name, plan, role: 'owner' }
}

export function createOrganization(
  services: Services,
  caller: Caller,
  name: string,
): Promise<Organization> {
  return withAuthority(services, caller, async (tx, confirmed) => {
    if (!isAdministrator(confirmed)) refuseFounding(services.config.registration)
    const organization = await foundOrganization(tx, caller, services.now(), caller.user.id, name)
    if (!confirmed.organization) await activate(tx, caller, organization.id)
    return organization
  })
}

export async function listOrganizations(
  { db }: Store,
  userId: string,
  page: PageRequest,
): Promise<OrganizationPage> {
  const rows = await selectOrganizations(db)
    .where(and(eq(memberships.userId, userId), after(memberships.organizationId, page)))
    .orderBy(memberships.organizationId)
    .limit(page.limit + 1)
  return toPage(rows, page, (organization) => organization)
}

export function updateOrganization(
  services: Services,
  caller: Caller,
  typedName: string,
): Promise<Organization> {
  return withAuthority(services, caller, (tx, confirmed) =>
    rename(tx, caller, services.now(), membershipOf(confirmed), typedName),
  )
}

/** The organization must be locked. */
export async function rename<Named extends OrganizationSummary>(
  tx: Tx,
  actor: Actor,
  now: Date,
  organization: Named,
  typedName: string,
): Promise<Named> {
  const [organizationId, name] = [organization.id, cleanName(typedName) ?? typedName]
  await tx.update(organizations).set({ name }).where(eq(organizations.id, organizationId))
  await audit(tx, actor, now, 'organization.renamed', { organizationId, detail: { name } })
  await announce(tx, now, 'organization.updated', [{ ...organization, name }])
  return { ...organization, name }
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
