import { amrOf } from '#openapi/runtime/amr.ts'
import { ApiError } from '#openapi/runtime/api-error.ts'
import { parseEmail } from '#openapi/runtime/input.ts'
import { messages } from '#openapi/runtime/messages.ts'
import { refuseWeakPassword } from '#openapi/runtime/password-policy.ts'
import { refuseFounding } from '#openapi/runtime/registration.ts'
import { differs } from '#openapi/runtime/user-changes.ts'
import type { MockHandlers, SignedInContext } from '../context.ts'
import { endAccess } from '../model/access.ts'
import { requireAdmission } from '../model/admission.ts'
import { spendQuotas } from '../model/counters.ts'
import { deleteAccount } from '../model/deletion.ts'
import { passGate } from '../model/gate.ts'
import { dropLinks, sendLink, sendVerificationLink } from '../model/links.ts'
import { sendNotice } from '../model/mail.ts'
import { foundOrganization } from '../model/organizations.ts'
import { forgetFailures } from '../model/passwords.ts'
import { demandProof } from '../model/proofs.ts'
import { endSession } from '../model/sessions.ts'
import { changeUser, createUser, findByEmail, toNames, toUser, toUserData } from '../model/users.ts'
import { audit } from '../model/world.ts'
import { deliverTokens, REFRESH_COOKIE } from '../tokens.ts'

export const accountHandlers = {
  register(input, context) {
    const email = parseEmail(input.email)
    refuseWeakPassword(input.password, 'password', email)
    const data = toUserData({ user_metadata: input.user_metadata })
    requireAdmission(context, email, { token: input.invitation_token })
    if (input.organization_name) refuseFounding(context.settings.registration)
    const user = createUser(context, email, input.password, input, data)
    audit(context, 'user.created', { userId: user.id })
    forgetFailures(context, user)
    if (input.organization_name) foundOrganization(context, input.organization_name, user.id)
    sendVerificationLink(context, user)
    if (context.settings.requireVerifiedEmail) return { user: toUser(context, user), tokens: null }
    return deliverTokens(
      context,
      input,
      passGate(context, user, 'registration', amrOf('registration')),
    )
  },

  getMe: (_, context) => toUser(context, context.user, context.session),

  updateMe({ user_metadata, ...names }, context) {
    const { user } = context
    const changes = { ...toNames(names), ...toUserData({ user_metadata }, user) }
    if (differs(user, changes)) {
      spendQuotas(context, ['profileChanges', user.id])
      changeUser(context, user, changes)
    }
    return toUser(context, user, context.session)
  },

  deleteMe({ password }, context) {
    demandProof(context, password, 'password')
    deleteAccount(context, context.user)
  },

  changePassword({ current_password, new_password }, context) {
    const { user, session } = context
    refuseWeakPassword(new_password, 'new_password', user.email)
    demandProof(context, current_password, 'current_password')
    spendQuotas(context, ['credentialChanges', user.id])
    endAccess(context, 'passwordChange', user, session)
    changeUser(context, user, { password: new_password.normalize('NFC') })
    sendNotice(context, 'passwordChanged', user.email)
    audit(context, 'password.changed', { userId: user.id })
    if (hasMissedRefresh(context)) endSession(context, session, 'session.reuse_detected')
  },

  changeEmail({ new_email, password }, context) {
    const { user } = context
    const email = parseEmail(new_email, 'new_email')
    demandProof(context, password, 'password')
    if (findByEmail(context, email)) throw new ApiError('EMAIL_EXISTS')
    spendQuotas(
      context,
      ['mails', 'changeEmail', user.id, email.key],
      ['credentialChanges', user.id],
    )
    dropLinks(context, user, 'changeEmail')
    sendLink(context, 'changeEmail', user, email)
    sendNotice(context, 'emailChangeRequested', user.email)
    audit(context, 'email.change_requested', {
      userId: user.id,
      detail: { new_email: email.address },
    })
    return { message: messages.changeEmail }
  },
} satisfies Partial<MockHandlers>

/** Then someone else holds the session's refresh token. */
function hasMissedRefresh({ claims, cookies, session }: SignedInContext): boolean {
  if (cookies[REFRESH_COOKIE] === session.refreshTokens.at(-1)) return false
  return claims?.gen !== undefined && claims.gen < session.rotations.length
}
