import { NewPassword } from '#openapi/generated/schemas.ts'
import { ApiError } from '#openapi/runtime/api-error.ts'
import { parseEmail } from '#openapi/runtime/input.ts'
import { messages } from '#openapi/runtime/messages.ts'
import { checkNewPassword } from '#openapi/runtime/password-policy.ts'
import type { MockHandlers } from '../context.ts'
import { sendLink, sendNotice } from '../model/mail.ts'
import {
  foundOrganization,
  membershipsOf,
  membersOf,
  refuseLastOwner,
  removeOrganization,
} from '../model/organizations.ts'
import { reauthenticate } from '../model/passwords.ts'
import { endSessions, startSession } from '../model/sessions.ts'
import { removeWhere } from '../model/state.ts'
import { changeUser, createUser, dropLinks, findByEmail, setNames, toUser } from '../model/users.ts'
import { audit } from '../model/world.ts'
import { deliverTokens } from '../tokens.ts'

export const accountHandlers = {
  register(input, context) {
    const email = parseEmail(input.email)
    checkNewPassword(NewPassword, input.password, 'password')
    const user = createUser(context, email, input.password, input)
    audit(context, 'user.created', { userId: user.id })
    if (input.organization_name) foundOrganization(context, input.organization_name, user.id)
    sendLink(context, 'verify', user)
    if (context.settings.requireVerifiedEmail) return { user: toUser(context, user), tokens: null }
    return deliverTokens(context, input, startSession(context, user))
  },

  getMe: (_, context) => toUser(context, context.user, context.session),

  updateMe(input, context) {
    setNames(context.user, input)
    changeUser(context, context.user, {})
    return toUser(context, context.user, context.session)
  },

  deleteMe({ password }, context) {
    const { state, user } = context
    reauthenticate(context, password, 'password')
    const memberships = membershipsOf(context, user.id)
    const alone = memberships.filter((row) => membersOf(context, row.organizationId).length === 1)
    for (const member of memberships) if (!alone.includes(member)) refuseLastOwner(context, member)

    for (const id of alone.map((row) => row.organizationId).sort()) removeOrganization(context, id)
    removeWhere(state.invitations, ({ invitedBy }) => invitedBy === user.id)
    for (const rows of [state.members, state.sessions, state.links, state.signInCodes]) {
      removeWhere<{ userId: string }>(rows, ({ userId }) => userId === user.id)
    }
    removeWhere(state.users, (row) => row === user)
    audit(context, 'user.deleted', { userId: user.id })
  },

  changePassword({ current_password, new_password }, context) {
    const { user, session } = context
    checkNewPassword(NewPassword, new_password, 'new_password')
    reauthenticate(context, current_password, 'current_password')
    changeUser(context, user, { password: new_password.normalize('NFC') })
    endSessions(context, user, session)
    dropLinks(context, user, 'reset', 'changeEmail', 'signIn')
    audit(context, 'password.changed', { userId: user.id })
  },

  changeEmail({ new_email, password }, context) {
    const { user } = context
    const email = parseEmail(new_email, 'new_email')
    reauthenticate(context, password, 'password')
    if (findByEmail(context, email)) throw new ApiError('EMAIL_EXISTS')
    const refusal = sendLink(context, 'changeEmail', user, email)
    if (refusal) throw refusal
    sendNotice(context, 'emailChangeNotice', user.email)
    audit(context, 'email.change_requested', { userId: user.id })
    return { message: messages.changeEmail }
  },
} satisfies Partial<MockHandlers>
