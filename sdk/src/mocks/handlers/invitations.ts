import type { Invitation } from '#openapi/generated/schemas.ts'
import { ApiError } from '#openapi/runtime/api-error.ts'
import { parseEmail } from '#openapi/runtime/input.ts'
import { limits } from '#openapi/runtime/limits.ts'
import type { MockHandlers } from '../context.ts'
import { reserveInvitation, reserveMail, sendMail } from '../model/mail.ts'
import {
  activateIfNone,
  addMember,
  findMember,
  requireRank,
  toOrganization,
} from '../model/organizations.ts'
import { toPage } from '../model/paging.ts'
import { newToken } from '../model/random.ts'
import { type InvitationRow, removeWhere } from '../model/state.ts'
import { findByEmail } from '../model/users.ts'
import { audit, findById, newId, toTime } from '../model/world.ts'

export const invitationHandlers = {
  createInvitation({ organization_id: organizationId, role, ...input }, context) {
    const { state, now } = context
    const email = parseEmail(input.email)
    requireRank(findMember(context, organizationId, context.user.id), role)
    const invitee = findByEmail(context, email)
    if (invitee && findMember(context, organizationId, invitee.id)) {
      throw new ApiError('ALREADY_MEMBER')
    }
    const refusal =
      reserveMail(context, 'invitation', email) ?? reserveInvitation(context, context.user.id)
    if (refusal) throw refusal

    removeWhere(
      state.invitations,
      (earlier) => earlier.organizationId === organizationId && earlier.email.key === email.key,
    )
    const times = { createdAt: now, expiresAt: now + limits.invitationMs }
    const invitation = {
      id: newId(context),
      organizationId,
      invitedBy: context.user.id,
      email,
      role,
      token: newToken(),
      ...times,
    }
    state.invitations.push(invitation)
    sendMail(context, 'invitation', email, invitation.token)
    audit(context, 'invitation.created', { organizationId, detail: { email: email.address, role } })
    return toInvitation(invitation)
  },

  listInvitations({ organization_id, ...input }, { state, now }) {
    const open = state.invitations.filter(
      ({ organizationId, expiresAt }) => organizationId === organization_id && expiresAt > now,
    )
    return toPage(open, input, toInvitation)
  },

  revokeInvitation({ organization_id: organizationId, invitation_id }, context) {
    const { invitations } = context.state
    const own = invitations.filter((row) => row.organizationId === organizationId)
    const invitation = findById(own, invitation_id)
    removeWhere(invitations, (row) => row === invitation)
    audit(context, 'invitation.revoked', { organizationId })
  },

  acceptInvitation({ token }, context) {
    const { state, user, session, now } = context
    const invitation = state.invitations.find((row) => row.token === token)
    if (!invitation || invitation.expiresAt <= now) throw new ApiError('LINK_INVALID')
    if (invitation.email.key !== user.email.key) throw new ApiError('INVITATION_MISMATCH')

    const { organizationId, role } = invitation
    removeWhere(state.invitations, (row) => row === invitation)
    const member =
      findMember(context, organizationId, user.id) ??
      addMember(context, { organizationId, userId: user.id, role })
    activateIfNone(context, session, member)
    audit(context, 'member.joined', { organizationId, userId: user.id, detail: { role } })
    return toOrganization(context, member)
  },
} satisfies Partial<MockHandlers>

function toInvitation({ id, email, role, createdAt, expiresAt }: InvitationRow): Invitation {
  const times = { created_at: toTime(createdAt), expires_at: toTime(expiresAt) }
  return { id, email: email.address, role, ...times }
}
