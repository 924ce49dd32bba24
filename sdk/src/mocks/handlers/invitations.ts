import type { Invitation } from '#openapi/generated/schemas.ts'
import { ApiError } from '#openapi/runtime/api-error.ts'
import { requireRoom } from '#openapi/runtime/caps.ts'
import { type EmailAddress, parseEmail } from '#openapi/runtime/input.ts'
import { limits } from '#openapi/runtime/limits.ts'
import { details } from '#openapi/runtime/messages.ts'
import type { MockHandlers, SignedInContext } from '../context.ts'
import { spendQuotas } from '../model/counters.ts'
import { sendMail } from '../model/mail.ts'
import { join } from '../model/members.ts'
import { activateIfNone, findMember, requireRank, toOrganization } from '../model/organizations.ts'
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
    const isReplaced = (row: InvitationRow) =>
      row.organizationId === organizationId && row.email.key === email.key
    const open = state.invitations.filter(
      (row) => row.organizationId === organizationId && !isReplaced(row),
    )
    requireRoom('invitationsPerOrganization', open.length)
    chargeSender(context, email)

    removeWhere(state.invitations, isReplaced)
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
    sendMail(context, 'invitation', email, { token: invitation.token })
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
    const member =
      findMember(context, organizationId, user.id) ??
      join(context, { organizationId, userId: user.id, role })
    removeWhere(state.invitations, (row) => row === invitation)
    activateIfNone(context, session, member)
    audit(context, 'member.joined', { organizationId, userId: user.id, detail: { role } })
    return toOrganization(context, member)
  },
} satisfies Partial<MockHandlers>

function chargeSender(context: SignedInContext, to: EmailAddress): void {
  const { id, emailVerified } = context.user
  if (!emailVerified && !context.settings.unverifiedCanInvite) {
    throw new ApiError('EMAIL_NOT_VERIFIED', { detail: details.verifyToInvite })
  }
  spendQuotas(
    context,
    ['mails', 'invitation', id, to.key],
    [emailVerified ? 'invitations' : 'unverifiedInvitations', id],
  )
}

function toInvitation({ id, email, role, createdAt, expiresAt }: InvitationRow): Invitation {
  const times = { created_at: toTime(createdAt), expires_at: toTime(expiresAt) }
  return { id, email: email.address, role, ...times }
}
