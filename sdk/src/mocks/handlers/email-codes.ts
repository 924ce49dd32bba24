import { amrOf } from '#openapi/runtime/amr.ts'
import { ApiError } from '#openapi/runtime/api-error.ts'
import { type EmailAddress, parseEmail } from '#openapi/runtime/input.ts'
import { details, messages } from '#openapi/runtime/messages.ts'
import type { MockHandlers } from '../context.ts'
import { reclaim } from '../model/access.ts'
import { requireAdmission } from '../model/admission.ts'
import { checkEmailCode, sendEmailCode, spendEmailCode } from '../model/email-codes.ts'
import { passGate } from '../model/gate.ts'
import { mayProveByEmailCode } from '../model/proofs.ts'
import { isKnownNetwork } from '../model/sessions.ts'
import type { UserRow } from '../model/state.ts'
import { createUser, findByEmail } from '../model/users.ts'
import { audit, type World } from '../model/world.ts'
import { deliverTokens } from '../tokens.ts'

export const emailCodeHandlers = {
  requestEmailCode(input, context) {
    const email = parseEmail(input.email)
    const user = findByEmail(context, email)
    const hasUse = user ? mayProveByEmailCode(context, user) : context.settings.emailCode
    if (hasUse) sendEmailCode(context, user?.email ?? email)
    return { message: messages.requestEmailCode }
  },

  loginWithEmailCode(input, context) {
    if (!context.settings.emailCode) {
      throw new ApiError('NOT_CONFIGURED', { detail: details.emailCodeOff })
    }
    const email = parseEmail(input.email)
    const holder = findByEmail(context, email)
    const isFamiliar = isKnownNetwork(context, holder)
    const guess = { email, userId: holder?.id, isFamiliar, typed: input.code }
    checkEmailCode(context, guess)
    if (!holder) requireAdmission(context, email, { isProved: true })
    spendEmailCode(context, guess)
    const user = ownerOfAddress(context, email)
    return deliverTokens(context, input, passGate(context, user, 'email_code', amrOf('email_code')))
  },
} satisfies Partial<MockHandlers>

/** Finds, reclaims or creates the account of an address that has just been proved. */
function ownerOfAddress(world: World, email: EmailAddress): UserRow {
  const existing = findByEmail(world, email)
  if (!existing) {
    const user = createUser(world, email, null, {})
    audit(world, 'user.created', { userId: user.id })
    return Object.assign(user, { emailVerified: true, provider: 'password' })
  }
  if (existing.active && !existing.emailVerified) {
    reclaim(world, existing, 'other')
    audit(world, 'email.verified', { userId: existing.id })
  }
  return existing
}
