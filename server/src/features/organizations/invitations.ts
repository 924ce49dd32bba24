import { and, eq, gt } from 'drizzle-orm'
import type {
  Invitation,
  InvitationPage,
  Organization,
  OrganizationRole,
} from '#openapi/generated/schemas.ts'
import { ApiError } from '#openapi/runtime/api-error.ts'
import { parseEmail } from '#openapi/runtime/input.ts'
import { limits } from '#openapi/runtime/limits.ts'
import type { Store } from '../../platform/db/database.ts'
import {
  after,
  changedAny,
  later,
  newId,
  type PageRequest,
  toPage,
} from '../../platform/db/queries.ts'
import { invitations, memberships } from '../../platform/db/schema.ts'
import { queueMail, reserveInvitation, reserveMail } from '../../platform/mail/queue.ts'
import type { Services } from '../../platform/services.ts'
import { randomToken, sha256 } from '../../platform/tokens/random.ts'
import { audit } from '../../records/audit.ts'
import type { Caller } from '../../records/caller.ts'
import {
  lockAs,
  lockOrganization,
  membershipOf,
  requireMembership,
  requireRank,
} from '../../records/memberships.ts'
import { findUserByEmail, toEmailColumns } from '../../records/users.ts'
import { activate } from './organizations.ts'

const inOrganization = (id: string) => eq(invitations.organizationId, id)

export function createInvitation(
  services: Services,
  caller: Caller,
  organizationId: string,
  { role, ...input }: { email: string; role: OrganizationRole },
): Promise<Invitation> {
  const email = parseEmail(input.email)
  return services.transaction(async (tx) => {
    const now = services.now()
    const organization = await lockAs(tx, caller, organizationId, 'admin')
    requireRank(organization.role, role)
    const invitee = await findUserByEmail(tx, email.key)
    if (invitee && (await tx.$count(memberships, membershipOf(organizationId, invitee.id)))) {
      throw new ApiError('ALREADY_MEMBER')
    }
    const refusal =
      (await reserveMail(tx, now, 'invitation', email)) ??
      (await reserveInvitation(tx, now, caller.user.id))
    if (refusal) throw refusal

    const token = randomToken()
    const expiresAt = later(now, limits.invitationMs)
    const row = {
      id: newId(),
      organizationId,
      invitedBy: caller.user.id,
      ...toEmailColumns(email),
      role,
      tokenHash: sha256(token),
      createdAt: now,
      expiresAt,
    }
    await tx
      .delete(invitations)
      .where(and(inOrganization(organizationId), eq(invitations.emailKey, email.key)))
    await tx.insert(invitations).values(row)
    const values = { organization: organization.name, role, inviter: caller.user.email }
    await queueMail(services, tx, 'invitation', email, { token, expiresAt, values })
    const detail = { email: email.address, role }
    await audit(tx, caller, now, 'invitation.created', { organizationId, detail })
    return toInvitation(row)
  })
}

export async function listInvitations(
  { db, now }: Store,
  organizationId: string,
  page: PageRequest,
): Promise<InvitationPage> {
  const open = and(inOrganization(organizationId), gt(invitations.expiresAt, now()))
  const rows = await db
    .select()
    .from(invitations)
    .where(and(open, after(invitations.id, page)))
    .orderBy(invitations.id)
    .limit(page.limit + 1)
  return toPage(rows, page, toInvitation)
}

export function revokeInvitation(
  { transaction, now }: Store,
  caller: Caller,
  organizationId: string,
  id: string,
): Promise<void> {
  return transaction(async (tx) => {
    await lockAs(tx, caller, organizationId, 'admin')
    const own = and(inOrganization(organizationId), eq(invitations.id, id))
    if (!(await changedAny(tx.delete(invitations).where(own)))) throw new ApiError('NOT_FOUND')
    await audit(tx, caller, now(), 'invitation.revoked', { organizationId })
  })
}

export function acceptInvitation(
  { transaction, now }: Store,
  caller: Caller,
  token: string,
): Promise<Organization> {
  const usable = and(eq(invitations.tokenHash, sha256(token)), gt(invitations.expiresAt, now()))
  const userId = caller.user.id
  return transaction(async (tx) => {
    const [invitation] = await tx.select().from(invitations).where(usable)
    if (!invitation) throw new ApiError('LINK_INVALID')
    if (invitation.emailKey !== caller.user.emailKey) throw new ApiError('INVITATION_MISMATCH')

    const { organizationId, role } = invitation
    await lockOrganization(tx, organizationId)
    if (!(await changedAny(tx.delete(invitations).where(usable))))
      throw new ApiError('LINK_INVALID')
    // Someone who is a member already keeps the role that they have.
    await tx
      .insert(memberships)
      .values({ organizationId, userId, role, joinedAt: now() })
      .onDuplicateKeyUpdate({ set: { userId } })
    if (!caller.organization) await activate(tx, caller, organizationId)
    await audit(tx, caller, now(), 'member.joined', { organizationId, userId, detail: { role } })
    return requireMembership(tx, caller, organizationId, 'member')
  })
}

function toInvitation({
  id,
  email,
  role,
  createdAt,
  expiresAt,
}: typeof invitations.$inferSelect): Invitation {
  return {
    id,
    email,
    role,
    created_at: createdAt.toISOString(),
    expires_at: expiresAt.toISOString(),
  }
}
