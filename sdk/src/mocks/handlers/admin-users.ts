import { ApiError } from '#openapi/runtime/api-error.ts'
import { type EmailAddress, parseEmail } from '#openapi/runtime/input.ts'
import { details } from '#openapi/runtime/messages.ts'
import { refuseWeakPassword } from '#openapi/runtime/password-policy.ts'
import { addressAfter, changesWayIn, differs } from '#openapi/runtime/user-changes.ts'
import type { MockHandlers } from '../context.ts'
import { userToChange } from '../guards.ts'
import { endAccess, resetPassword } from '../model/access.ts'
import { deleteAccount } from '../model/deletion.ts'
import { identitiesOf, toIdentity } from '../model/identities.ts'
import { dropLinks, sendLink, sendVerificationLink } from '../model/links.ts'
import { mayMail, sendNotice } from '../model/mail.ts'
import { pageOfOrganizations } from '../model/members.ts'
import { toPage } from '../model/paging.ts'
import { passkeysOf, toPasskey } from '../model/passkeys.ts'
import { forgetFailures } from '../model/passwords.ts'
import { pageOfSessions } from '../model/sessions.ts'
import type { UserRow } from '../model/state.ts'
import {
  changeUser,
  createUser,
  factorOf,
  refuseTaken,
  toNames,
  toUser,
  toUserData,
} from '../model/users.ts'
import { audit, findById, type World } from '../model/world.ts'

export const adminUserHandlers = {
  createUser({ password, email_verified = false, send_email = true, ...input }, context) {
    const email = parseEmail(input.email)
    const data = toUserData(input)
    if (password !== undefined) refuseWeakPassword(password, 'password', email)
    const user = createUser(context, email, password ?? null, input, data)
    Object.assign(user, { emailVerified: email_verified, provider: 'password' })
    audit(context, 'user.created', { userId: user.id })
    forgetFailures(context, user)
    if (send_email && !password && mayMail(context, 'choosePassword', email))
      sendLink(context, 'choosePassword', user)
    if (send_email && password && !email_verified) sendVerificationLink(context, user)
    return toUser(context, user)
  },

  updateUser({ user_id: userId, ...input }, context) {
    if (userId === context.user?.id && changesWayIn(input)) {
      throw new ApiError('FORBIDDEN', { detail: details.changeOwnWayIn })
    }
    const old = findById(context.state.users, userId).email
    const given = input.email === undefined ? old : parseEmail(input.email)
    if (input.password !== undefined) refuseWeakPassword(input.password, 'password', given)
    const user = userToChange(context, userId)
    const stored = { ...user, emailKey: old.key, hasSecondFactor: factorOf(user) !== undefined }
    const { movesTo, emailVerified } = addressAfter(stored, input)
    const data = toUserData(input, user)
    refuseTaken(context, given, data.externalId, user)
    const changes = { ...toNames(input), ...data, emailVerified, email: movesTo ?? old }
    if (!input.password && !differs(user, changes)) return toUser(context, user)

    if (movesTo) endAccess(context, 'reassignment', user)
    changeUser(context, user, changes)
    audit(context, 'user.updated', { userId, detail: { fields: Object.keys(input).join(' ') } })
    if (input.password) resetPassword(context, user, input.password)
    if (movesTo || emailVerified !== stored.emailVerified) followAddress(context, user, old)
    return toUser(context, user)
  },

  deleteUser({ user_id }, context) {
    if (user_id === context.user?.id)
      throw new ApiError('FORBIDDEN', { detail: details.deleteSelf })
    deleteAccount(context, userToChange(context, user_id))
  },

  listUserSessions: ({ user_id, ...page }, context) =>
    pageOfSessions(context, findById(context.state.users, user_id).id, context.session, page),

  listUserPasskeys: ({ user_id, ...page }, context) =>
    toPage(passkeysOf(context, findById(context.state.users, user_id)), page, toPasskey),

  listUserIdentities: ({ user_id }, context) => ({
    items: identitiesOf(context, findById(context.state.users, user_id)).map(toIdentity),
  }),

  listUserOrganizations: ({ user_id, ...page }, context) =>
    pageOfOrganizations(context, findById(context.state.users, user_id).id, page),
} satisfies Partial<MockHandlers>

function followAddress(world: World, user: UserRow, old: EmailAddress): void {
  if (user.email.key !== old.key) {
    forgetFailures(world, user)
    sendNotice(world, 'emailReassigned', old)
    const detail = { old_email: old.address, new_email: user.email.address }
    audit(world, 'email.changed', { userId: user.id, detail })
  }
  if (user.emailVerified) {
    dropLinks(world, user, 'verifyEmail')
    if (mayMail(world, 'emailVerified', user.email)) sendLink(world, 'emailVerified', user)
  } else {
    if (!factorOf(user)) user.totp = null
    sendVerificationLink(world, user)
  }
}
