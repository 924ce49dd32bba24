import { eq } from 'drizzle-orm'
import type { Organization } from '#openapi/generated/schemas.ts'
import { ApiError } from '#openapi/runtime/api-error.ts'
import type { Tx } from '../../platform/db/database.ts'
import { changedAny } from '../../platform/db/queries.ts'
import { invitations, memberships } from '../../platform/db/schema.ts'
import type { Services } from '../../platform/services.ts'
import { audit } from '../../records/audit.ts'
import { withAuthority } from '../../records/authority.ts'
import type { Caller } from '../../records/caller.ts'
import { findInvitation } from '../../records/invitations.ts'
import {
  addMember,
  isMembership,
  lockOrganizations,
  requireMembership,
} from '../../records/memberships.ts'
import { activate } from './organizations.ts'

export async function acceptInvitation(
  services: Services,
  caller: Caller,
  token: string,
): Promise<Organization> {
  const joins = (await findInvitation(services.db, services.now(), token))?.organizationId

  async function join(tx: Tx, { user, organization: active }: Caller): Promise<Organization> {
    const now = services.now()
    const invitation = await findInvitation(tx, now, token)
    if (!invitation) throw new ApiError('LINK_INVALID')
    if (invitation.emailKey !== user.emailKey) throw new ApiError('INVITATION_MISMATCH')

    const key = { organizationId: invitation.organizationId, userId: user.id }
    await lockOrganizations(tx, [key.organizationId])
    // Whatever ends the sender's authority deletes this row too, and only one of the two succeeds.
    if (!(await changedAny(tx.delete(invitations).where(eq(invitations.id, invitation.id))))) {
      throw new ApiError('LINK_INVALID')
    }

    // Someone who is a member already keeps the role that they have.
    const isMember = (await tx.$count(memberships, isMembership(key))) > 0
    if (!isMember) await addMember(tx, now, { ...key, role: invitation.role })
    if (!active) await activate(tx, caller, key.organizationId)
    await audit(tx, caller, now, 'member.joined', { ...key, detail: { role: invitation.role } })
    return requireMembership(tx, user.id, key.organizationId, 'member')
  }
  return withAuthority(services, caller, join, { joins })
}
