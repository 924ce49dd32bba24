import { and, eq } from 'drizzle-orm'
import type { Organization, OrganizationPage } from '#openapi/generated/schemas.ts'
import { cleanName } from '#openapi/runtime/input.ts'
import type { Db, Store, Tx } from '../../platform/db/database.ts'
import { after, newId, type PageRequest, toPage } from '../../platform/db/queries.ts'
import { memberships, organizations, sessions } from '../../platform/db/schema.ts'
import { type Actor, audit } from '../../records/audit.ts'
import type { Caller } from '../../records/caller.ts'
import {
  hasOtherMember,
  lockAs,
  lockOrganization,
  membershipOf,
  refuseLastOwner,
  requireMembership,
  selectOrganizations,
} from '../../records/memberships.ts'
import type { Account } from '../../records/users.ts'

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
  await tx.insert(memberships).values({ organizationId: id, userId, role: 'owner', joinedAt: now })
  await audit(tx, actor, now, 'organization.created', {
    userId,
    organizationId: id,
    detail: { name },
  })
  return { id, name, plan: FIRST_PLAN, role: 'owner' }
}

export function createOrganization(
  { transaction, now }: Store,
  caller: Caller,
  name: string,
): Promise<Organization> {
  return transaction(async (tx) => {
    const organization = await foundOrganization(tx, caller, now(), caller.user.id, name)
    if (!caller.organization) await activate(tx, caller, organization.id)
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
  { transaction, now }: Store,
  caller: Caller,
  id: string,
  typedName: string,
): Promise<Organization> {
  const name = cleanName(typedName) ?? typedName
  return transaction(async (tx) => {
    const organization = await lockAs(tx, caller, id, 'admin')
    await tx.update(organizations).set({ name }).where(eq(organizations.id, id))
    await audit(tx, caller, now(), 'organization.renamed', { organizationId: id, detail: { name } })
    return { ...organization, name }
  })
}

export function deleteOrganization(
  { transaction, now }: Store,
  caller: Caller,
  id: string,
): Promise<void> {
  return transaction(async (tx) => {
    await lockAs(tx, caller, id, 'owner')
    await dissolve(tx, caller, now(), id)
  })
}

export async function switchOrganization(
  { db }: Store,
  caller: Caller,
  id: string,
): Promise<Account> {
  const organization = await requireMembership(db, caller, id, 'member')
  await activate(db, caller, id)
  return { ...caller, organization }
}

export async function activate(db: Db, { session }: Caller, organizationId: string): Promise<void> {
  await db.update(sessions).set({ organizationId }).where(eq(sessions.id, session.id))
}

/** Before an account goes: deletes the organizations it has alone, and leaves none ownerless. */
export async function releaseOrganizations(tx: Tx, caller: Caller, now: Date): Promise<void> {
  const userId = caller.user.id
  const own = await selectOrganizations(tx)
    .where(eq(memberships.userId, userId))
    .orderBy(memberships.organizationId)
  for (const { id } of own) {
    await lockOrganization(tx, id)
    const [held] = await selectOrganizations(tx).where(membershipOf(id, userId))
    if (!held) continue
    if (await hasOtherMember(tx, id, userId)) await refuseLastOwner(tx, id, userId, held.role)
    else await dissolve(tx, caller, now, id)
  }
}

async function dissolve(tx: Tx, actor: Actor, now: Date, id: string): Promise<void> {
  await tx.delete(organizations).where(eq(organizations.id, id))
  await audit(tx, actor, now, 'organization.deleted', { organizationId: id })
}
