import { and, eq, like, sql } from 'drizzle-orm'
import type {
  Member,
  OrganizationSummary,
  OrganizationSummaryPage,
} from '#openapi/generated/schemas.ts'
import { ApiError } from '#openapi/runtime/api-error.ts'
import type { Db, Store, Tx } from '../../platform/db/database.ts'
import { after, lowerPrefix, type PageRequest, toPage } from '../../platform/db/queries.ts'
import { memberships, organizations } from '../../platform/db/schema.ts'
import type { Services } from '../../platform/services.ts'
import { asAdministrator } from '../../records/administration.ts'
import { audit } from '../../records/audit.ts'
import type { Administrator } from '../../records/caller.ts'
import { announce } from '../../records/events.ts'
import {
  addMember,
  isMembership,
  lockOrganizations,
  type MemberKey,
  type Seat,
} from '../../records/memberships.ts'
import { lockUser } from '../../records/users.ts'
import { dissolve } from '../organizations/dissolve.ts'
import { changeRole, dismiss, readMember } from '../organizations/members.ts'
import { foundOrganization, rename } from '../organizations/organizations.ts'

const summary = { id: organizations.id, name: organizations.name, plan: organizations.plan }

export async function listAllOrganizations(
  { db }: Store,
  { q = '', ...page }: PageRequest & { q?: string },
): Promise<OrganizationSummaryPage> {
  const text = q.trim().normalize('NFC')
  const begins = like(sql`lower(${organizations.name})`, lowerPrefix(text))
  const rows = await db
    .select(summary)
    .from(organizations)
    .where(and(text ? begins : undefined, after(organizations.id, page)))
    .orderBy(organizations.id)
    .limit(page.limit + 1)
  return toPage(rows, page, (organization) => organization)
}

export async function getOrganizationAsAdmin(db: Db, id: string): Promise<OrganizationSummary> {
  const [organization] = await db
    .select(summary)
    .from(organizations)
    .where(eq(organizations.id, id))
  if (!organization) throw new ApiError('NOT_FOUND')
  return organization
}

async function lockOrganization(tx: Tx, id: string): Promise<OrganizationSummary> {
  await lockOrganizations(tx, [id])
  return getOrganizationAsAdmin(tx, id)
}

export function createOrganizationAsAdmin(
  services: Services,
  admin: Administrator,
  { name, owner_id: userId, plan }: { name: string; owner_id: string; plan?: string },
): Promise<OrganizationSummary> {
  async function create(tx: Tx) {
    await lockUser(tx, userId, 'NOT_FOUND')
    return foundOrganization(tx, admin, services.now(), userId, name, plan)
  }
  return asAdministrator(services, admin, create, { userId })
}

export const updateOrganizationAsAdmin = (
  services: Services,
  admin: Administrator,
  id: string,
  name: string,
) =>
  asAdministrator(services, admin, async (tx) => {
    const organization = await lockOrganization(tx, id)
    return rename(tx, admin, services.now(), organization, name)
  })

export const deleteOrganizationAsAdmin = (services: Services, admin: Administrator, id: string) =>
  asAdministrator(services, admin, async (tx) => {
    await lockOrganization(tx, id)
    await dissolve(tx, admin, services.now(), [id])
  })

export const setOrganizationPlan = (
  services: Services,
  admin: Administrator,
  id: string,
  plan: string,
) =>
  asAdministrator(services, admin, async (tx) => {
    const organization = { ...(await lockOrganization(tx, id)), plan }
    const now = services.now()
    await tx.update(organizations).set({ plan }).where(eq(organizations.id, id))
    await audit(tx, admin, now, 'organization.plan_changed', {
      organizationId: id,
      detail: { plan },
    })
    await announce(tx, now, 'organization.updated', [organization])
    return organization
  })

export function setMemberAsAdmin(
  services: Services,
  admin: Administrator,
  seat: Seat,
): Promise<Member> {
  const { userId, organizationId, role } = seat
  async function set(tx: Tx): Promise<Member> {
    await lockUser(tx, userId, 'NOT_FOUND')
    await lockOrganization(tx, organizationId)
    const now = services.now()
    const [held] = await tx.select().from(memberships).where(isMembership(seat))
    if (held) {
      await changeRole(tx, admin, now, held, role)
    } else {
      await addMember(tx, now, seat)
      await audit(tx, admin, now, 'member.joined', { ...seat, detail: { role } })
    }
    return readMember(tx, seat)
  }
  return asAdministrator(services, admin, set, { userId })
}

export function removeMemberAsAdmin(
  services: Services,
  admin: Administrator,
  key: MemberKey,
): Promise<void> {
  async function remove(tx: Tx): Promise<void> {
    await lockOrganization(tx, key.organizationId)
    const { role } = await readMember(tx, key)
    await dismiss(tx, admin, services.now(), { ...key, role })
  }
  return asAdministrator(services, admin, remove, { userId: key.userId })
}
