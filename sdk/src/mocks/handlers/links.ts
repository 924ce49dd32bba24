import { NewPassword } from '#openapi/generated/schemas.ts'
import { ApiError } from '#openapi/runtime/api-error.ts'
import { parseEmail } from '#openapi/runtime/input.ts'
import { messages } from '#openapi/runtime/messages.ts'
import { checkNewPassword } from '#openapi/runtime/password-policy.ts'
import type { MockHandlers } from '../context.ts'
import { findLink, sendLink, sendNotice } from '../model/mail.ts'
import { reclaimAccount } from '../model/reclaim.ts'
import { changeUser, dropLinks, findByEmail } from '../model/users.ts'
import { audit, findById } from '../model/world.ts'

export const linkHandlers = {
  verifyEmail({ token }, context) {
    const { purpose, userId, email } = findLink(context, token, ['verify', 'changeEmail'])
    const user = findById(context.state.users, userId)
    if (purpose === 'verify') {
      dropLinks(context, user, 'verify')
      audit(context, 'email.verified', { userId })
    } else {
      if (findByEmail(context, email)) throw new ApiError('EMAIL_EXISTS')
      dropLinks(context, user, 'verify', 'changeEmail', 'reset', 'signIn')
      sendNotice(context, 'emailChanged', user.email)
      audit(context, 'email.changed', { userId })
    }
    changeUser(context, user, { email, emailVerified: true })
    return { message: messages.verifyEmail }
  },

  resendVerification({ email }, context) {
    const user = findByEmail(context, parseEmail(email))
    if (user?.active && !user.emailVerified) sendLink(context, 'verify', user)
    return { message: messages.resendVerification }
  },

  requestPasswordReset({ email }, context) {
    const user = findByEmail(context, parseEmail(email))
    if (user?.active && !sendLink(context, 'reset', user)) {
      audit(context, 'password.reset_requested', { userId: user.id })
    }
    return { message: messages.requestPasswordReset }
  },

  confirmPasswordReset({ token, new_password }, context) {
    checkNewPassword(NewPassword, new_password, 'new_password')
    const user = findById(context.state.users, findLink(context, token, ['reset']).userId)
    reclaimAccount(context, user, new_password.normalize('NFC'))
    audit(context, 'password.reset', { userId: user.id })
    return { message: messages.confirmPasswordReset }
  },
} satisfies Partial<MockHandlers>
