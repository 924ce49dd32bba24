import { amrOf, amrOfPasskey, withSecondFactor } from '#openapi/runtime/amr.ts'
import { ApiError } from '#openapi/runtime/api-error.ts'
import { type Offer, readOffer } from '#openapi/runtime/reauthentication.ts'
import type { MockHandlers, SignedInContext } from '../context.ts'
import { checkEmailCode, spendEmailCode } from '../model/email-codes.ts'
import { redeemAnswer } from '../model/passkeys.ts'
import { checkPassword } from '../model/passwords.ts'
import { issueProof, mayProveByEmailCode, refuseFlood } from '../model/proofs.ts'
import { spendFactorCode } from '../model/totp.ts'
import { factorOf } from '../model/users.ts'
import { audit } from '../model/world.ts'

export const reauthenticate: MockHandlers['reauthenticate'] = (input, context) => {
  const { user, session, now } = context
  const offer = readOffer(input, factorOf(user) !== undefined)
  refuseFlood(context)
  Object.assign(session, { amr: accept(context, offer), authTime: now })
  const detail = { method: offer.method, session_id: session.id }
  audit(context, 'session.reauthenticated', { userId: user.id, detail })
  return { proof: issueProof(context) }
}

/** Returns the session's new `amr`, or throws. */
function accept(context: SignedInContext, offer: Offer): string[] {
  const { user } = context
  if (offer.method === 'passkey') {
    return amrOfPasskey(redeemAnswer(context, context.passkeyAnswer, user).synced)
  }

  const guess = { email: user.email, userId: user.id, isFamiliar: true, typed: offer.secret }
  if (offer.method === 'password') checkPassword(context, user.email.key, offer.secret)
  else if (mayProveByEmailCode(context, user)) checkEmailCode(context, guess)
  else throw new ApiError('CODE_INVALID')

  const totp = factorOf(user)
  if (totp) spendFactorCode(context, user, totp, offer.code ?? '')
  if (offer.method === 'email_code') spendEmailCode(context, guess)
  return totp ? withSecondFactor(amrOf(offer.method)) : amrOf(offer.method)
}
