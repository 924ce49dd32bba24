import { amrOf, withSecondFactor } from '#openapi/runtime/amr.ts'
import { ApiError } from '#openapi/runtime/api-error.ts'
import { newRecoveryCodes } from '#openapi/runtime/codes.ts'
import { requireVerifiedToEnrol } from '#openapi/runtime/enrolment.ts'
import { limits } from '#openapi/runtime/limits.ts'
import { details } from '#openapi/runtime/messages.ts'
import { newTotpSetup } from '#openapi/runtime/totp.ts'
import type { MockHandlers } from '../context.ts'
import { passGate } from '../model/gate.ts'
import { sendNotice } from '../model/mail.ts'
import { endSessions } from '../model/sessions.ts'
import { removeWhere, type TotpRow } from '../model/state.ts'
import { newTotp, spendFactorCode } from '../model/totp.ts'
import { announceChange, changeUser, factorOf } from '../model/users.ts'
import { audit, findById, type World } from '../model/world.ts'
import { deliverTokens } from '../tokens.ts'

export const secondFactorHandlers = {
  startTotp(_, context) {
    const { user, session, settings } = context
    requireTotp(context)
    requireVerifiedToEnrol(user)
    if (factorOf(user)) throw new ApiError('SECOND_FACTOR_EXISTS')
    const setup = newTotpSetup(settings.appName, user.email.address)
    user.totp = newTotp(context, setup.secret, session.id)
    return setup
  },

  confirmTotp({ code }, context) {
    const { user, session, now } = context
    const { totp } = user
    requireTotp(context)
    if (totp?.enrollingSessionId !== session.id || totp.createdAt + limits.totpEnrolmentMs <= now) {
      throw new ApiError('CODE_INVALID')
    }
    spendFactorCode(context, user, totp, code)

    totp.enrollingSessionId = null
    changeUser(context, user, {})
    endSessions(context, user, session)
    Object.assign(session, { authTime: now, amr: withSecondFactor(session.amr) })
    sendNotice(context, 'secondFactorAdded', user.email)
    audit(context, 'second_factor.added', { userId: user.id })
    return replaceRecoveryCodes(totp)
  },

  removeTotp(_, context) {
    const { user } = context
    if (factorOf(user)) {
      announceChange(context, user)
      sendNotice(context, 'secondFactorRemoved', user.email)
      audit(context, 'second_factor.removed', { userId: user.id })
    }
    user.totp = null
  },

  renewRecoveryCodes(_, context) {
    const { user } = context
    const totp = factorOf(user)
    if (!totp) throw new ApiError('NOT_FOUND', { detail: details.noSecondFactor })
    sendNotice(context, 'recoveryCodesRenewed', user.email)
    audit(context, 'recovery_codes.renewed', { userId: user.id })
    return replaceRecoveryCodes(totp)
  },

  verifySecondFactor(input, context) {
    const { challenges, users } = context.state
    const challenge = challenges.find(({ token }) => token === input.challenge)
    if (!challenge) throw new ApiError('CHALLENGE_INVALID')
    const user = findById(users, challenge.userId)
    const totp = factorOf(user)
    if (!totp) throw new ApiError('CODE_INVALID')
    spendFactorCode(context, user, totp, input.code)

    removeWhere(challenges, (row) => row === challenge)
    const amr = withSecondFactor(amrOf(challenge.method))
    return deliverTokens(
      context,
      input,
      passGate(context, user, challenge.method, amr, challenge.via),
    )
  },
} satisfies Partial<MockHandlers>

function requireTotp({ settings }: World): void {
  if (!settings.totp) throw new ApiError('NOT_CONFIGURED', { detail: details.totpOff })
}

function replaceRecoveryCodes(totp: TotpRow) {
  totp.recoveryCodes = newRecoveryCodes()
  return { recovery_codes: totp.recoveryCodes }
}
