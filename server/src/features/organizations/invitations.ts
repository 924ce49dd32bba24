import { and, eq, gt } from 'drizzle-orm'
import type { Invitation, InvitationPage, OrganizationRole } from '#openapi/generated/schemas.ts'
import { ApiError } from '#openapi/runtime/api-error.ts'
import { requireRoom } from '#openapi/runtime/caps.ts'
import { type EmailAddress, parseEmail } from '#openapi/runtime/input.ts'
import { limits } from '#openapi/runtime/limits.ts'
import { details } from '#openapi/runtime/messages.ts'
import type { Store, Tx } from '../../platform/db/database.ts'
import {
  after,
  changedAny,
  later,
  newId,
  type PageRequest,
  toPage,
} from '../../platform/db/queries.ts'
import { invitations, memberships } from '../../platform/db/schema.ts'
import { spendQuota } from '../../platform/limits/quotas.ts'
import { queueMail } from '../../platform/mail/queue.ts'
import { asAddress, asQuotation } from '../../platform/mail/quoting.ts'
import type { Services } from '../../platform/services.ts'
import { randomToken, sha256 } from '../../platform/tokens/random.ts'
import { audit } from '../../records/audit.ts'
import { membershipOf, withAuthority } from '../../records/authority.ts'
import type { Caller } from '../../records/caller.ts'
import { isMembership, requireRank } from '../../records/memberships.ts'
import { findUserByEmail, toEmailColumns, type UserRow } from '../../records/users.ts'

const inOrganization = (id: string) => eq(invitations.organizationId, id)
const isOpenIn = (id: string, now: Date) => and(inOrganization(id), gt(invitations.expiresAt, now))

export function createInvitation(
  services: Services,
  caller: Caller,
  { role, ...input }: { email: string; role: OrganizationRole },
): Promise<Invitation> {
  const email = parseEmail(input.email)
  return withAuthority(services, caller, async (tx, confirmed) => {
    const now = services.now()
    const sender = confirmed.user
    const { id: organizationId, name, role: heldRole } = membershipOf(confirmed)
    requireRank(heldRole, role)
    const invitee = await findUserByEmail(tx, email.key)
    if (
      invitee &&
      (await tx.$count(memberships, isMembership({ organizationId, userId: invitee.id })))
    ) {
      throw new ApiError('ALREADY_MEMBER')
    }
    await tx
      .delete(invitations)
      .where(and(inOrganization(organizationId), eq(invitations.emailKey, email.key)))
    requireRoom(
      'invitationsPerOrganization',
      await tx.$count(invitations, isOpenIn(organizationId, now)),
    )
    await chargeSender(services, tx, sender, email)

    const token = randomToken()
    const expiresAt = later(now, limits.invitationMs)
    const row = {
      id: newId(),
      organizationId,
      invitedBy: sender.id,
      ...toEmailColumns(email),
      role,
      tokenHash: sha256(token),
      createdAt: now,
      expiresAt,
    }
    await tx.insert(invitations).values(row)
    // Anyone can register any address, so the mail names only one that is verified.
    const inviter = sender.emailVerified ? asAddress(sender.email) : 'Someone'
    const values = { organization: asQuotation(name), role, inviter }
    await queueMail(services, tx, 'invitation', email, { token, expiresAt, values })
    const detail = { email: email.address, role }
    await audit(tx, caller, now, 'invitation.created', { organizationId, detail })
    return toInvitation(row)
  })
}

/** Every quota is the sender's own, so that nobody can use up another's. */
async function chargeSender({ config, now }: Services, tx: Tx, sender: UserRow, to: EmailAddress) {
  if (!sender.emailVerified && !config.unverifiedCanInvite) {
    throw new ApiError('EMAIL_NOT_VERIFIED', { detail: details.verifyToInvite })
  }
  await spendQuota(tx, now(), 'mails', 'invitation', sender.id, to.key)
  await spendQuota(
    tx,
    now(),
    sender.emailVerified ? 'invitations' : 'unverifiedInvitations',
    sender.id,
  )
}

export async function listInvitations(
  { db, now }: Store,
  organizationId: string,
  page: PageRequest,
): Promise<InvitationPage> {
  const rows = await db
    .select()
    .from(invitations)
    .where(and(isOpenIn(organizationId, now()), after(invitations.id, page)))
    .orderBy(invitations.id)
    .limit(page.limit + 1)
  return toPage(rows, page, toInvitation)
}

export function revokeInvitation(services: Services, caller: Caller, id: string): Promise<void> {
  return withAuthority(services, caller, async (tx, confirmed) => {
    const organizationId = membershipOf(confirmed).id
    const own = and(inOrganization(organizationId), eq(invitations.id, id))
    if (!(await changedAny(tx.delete(invitations).where(own)))) throw new ApiError('NOT_FOUND')
    await audit(tx, caller, services.now(), 'invitation.revoked', { organizationId })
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
