import { ApiError } from '#openapi/runtime/api-error.ts'
import { type EmailAddress, parseEmail } from '#openapi/runtime/input.ts'
import { messages } from '#openapi/runtime/messages.ts'
import { refuseWeakPassword } from '#openapi/runtime/password-policy.ts'
import type { MockHandlers } from '../context.ts'
import { endAccess, handToOwner, resetPassword } from '../model/access.ts'
import {
  dropLinks,
  findLink,
  isLinkOf,
  ownerOf,
  sendLink,
  sendVerificationLink,
} from '../model/links.ts'
import { mayMail, sendNotice } from '../model/mail.ts'
import { prepareToMoveBack } from '../model/moving-back.ts'
import { forgetFailures } from '../model/passwords.ts'
import { removeWhere, type UserRow } from '../model/state.ts'
import { changeUser, findByEmail } from '../model/users.ts'
import { audit, type World } from '../model/world.ts'

export const linkHandlers = {
  verifyEmail({ token }, context) {
    const link = findLink(context, token, ['verifyEmail', 'changeEmail'])
    const user = ownerOf(context, link)
    if (link.purpose === 'verifyEmail') markVerified(context, user)
    else moveAccount(context, user, link.email)
    return { message: messages.verifyEmail }
  },

  resendVerification({ email }, context) {
    const user = findByEmail(context, parseEmail(email))
    if (user?.active && !user.emailVerified) sendVerificationLink(context, user)
    return { message: messages.resendVerification }
  },

  requestPasswordReset({ email }, context) {
    const user = findByEmail(context, parseEmail(email))
    if (
      user?.active &&
      (mayMail(context, 'resetPassword', user.email) || !hasResetLink(context, user))
    ) {
      sendLink(context, 'resetPassword', user)
      audit(context, 'password.reset_requested', { userId: user.id })
    }
    return { message: messages.requestPasswordReset }
  },

  confirmPasswordReset({ token, new_password }, context) {
    refuseWeakPassword(new_password, 'new_password')
    const user = ownerOf(context, findLink(context, token, ['resetPassword']))
    refuseWeakPassword(new_password, 'new_password', user.email)
    resetPassword(context, user, new_password)
    user.emailVerified = true
    return { message: messages.confirmPasswordReset }
  },

  secureAccount({ token }, context) {
    const { links } = context.state
    const link = findLink(context, token, ['secureAccount'])
    const user = ownerOf(context, link)
    if (user.email.key !== link.email.key) prepareToMoveBack(context, user, link)

    const detail = { old_email: user.email.address, new_email: link.email.address }
    changeUser(context, user, { email: link.email, emailVerified: true })
    handToOwner(context, 'securing', user)
    const fromThisOn = links.slice(links.indexOf(link)).filter(isLinkOf(user, 'secureAccount'))
    removeWhere(links, (row) => fromThisOn.includes(row))
    sendLink(context, 'resetPassword', user)
    audit(context, 'user.secured', { userId: user.id, detail })
    return { message: messages.secureAccount }
  },
} satisfies Partial<MockHandlers>

const hasResetLink = ({ state, now }: World, user: UserRow) =>
  state.links.filter(isLinkOf(user, 'resetPassword')).some(({ expiresAt }) => expiresAt > now)

function markVerified(world: World, user: UserRow): void {
  changeUser(world, user, { emailVerified: true })
  dropLinks(world, user, 'verifyEmail')
  sendLink(world, 'emailVerified', user)
  audit(world, 'email.verified', { userId: user.id })
}

function moveAccount(world: World, user: UserRow, email: EmailAddress): void {
  if (findByEmail(world, email)) throw new ApiError('EMAIL_EXISTS')
  const old = user.email
  changeUser(world, user, { email, emailVerified: true })
  forgetFailures(world, user)
  endAccess(world, 'emailChange', user)
  if (world.settings.registration === 'invited')
    removeWhere(world.state.invitations, (row) => row.email.key === old.key)
  sendNotice(world, 'emailChanged', old)
  sendLink(world, 'undoEmailChange', user, old)
  sendLink(world, 'emailVerified', user)
  const detail = { old_email: old.address, new_email: email.address }
  audit(world, 'email.changed', { userId: user.id, detail })
}
