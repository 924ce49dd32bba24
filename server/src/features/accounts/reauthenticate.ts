import { amrOf, withSecondFactor } from '#openapi/runtime/amr.ts'
import { ApiError } from '#openapi/runtime/api-error.ts'
import { type Offer, type Reauthentication, readOffer } from '#openapi/runtime/reauthentication.ts'
import type { Tx } from '../../platform/db/database.ts'
import type { Services } from '../../platform/services.ts'
import { audit } from '../../records/audit.ts'
import { withAuthority } from '../../records/authority.ts'
import type { Caller } from '../../records/caller.ts'
import { judgeEmailCode, spendEmailCode } from '../../records/email-codes.ts'
import { checkPassword } from '../../records/passwords.ts'
import { issueProof, mayProveByEmailCode } from '../../records/proofs.ts'
import { markProved } from '../../records/sessions.ts'
import type { UserRow } from '../../records/users.ts'
import { checkPasskey } from '../sign-in/passkeys/login.ts'
import { holderOf, spendFactorCode } from '../sign-in/totp/codes.ts'
import { refuseFlood } from './proof.ts'

/** The part of a check that needs the user's lock. It resolves to the session's `amr`, or to a refusal. */
type Settle = (tx: Tx, user: UserRow) => Promise<string[] | ApiError>

/** Resolves to a proof for the caller's session. */
export async function reauthenticate(
  services: Services,
  caller: Caller,
  input: Reauthentication,
): Promise<string> {
  const offer = readOffer(input, caller.user.hasSecondFactor)
  refuseFlood(services, caller)
  const settle = await check(services, caller, offer)

  const refusal = await withAuthority(services, caller, async (tx, { user, session }) => {
    const amr = await settle(tx, user)
    if (amr instanceof ApiError) return amr
    await markProved(tx, services.now(), session.id, amr)
    const detail = { method: offer.method, session_id: session.id }
    await audit(tx, caller, services.now(), 'session.reauthenticated', { userId: user.id, detail })
  })
  if (refusal) throw refusal
  return issueProof(services, caller.session.id)
}

async function check(services: Services, caller: Caller, offer: Offer): Promise<Settle> {
  const { id, emailKey } = caller.user

  if (offer.method === 'passkey') {
    const { userId, amr, settle } = await checkPasskey(services, offer.passkey)
    if (userId !== id) throw new ApiError('PASSKEY_INVALID')
    return (tx) => settle(tx).then(() => amr)
  }

  const addSecondFactor: Settle = async (tx, user) => {
    const amr = amrOf(offer.method)
    if (!user.hasSecondFactor) return amr
    const holder = await holderOf(services, tx, user)
    return (
      (await spendFactorCode(services, tx, caller, holder, offer.code ?? '')) ??
      withSecondFactor(amr)
    )
  }

  if (offer.method === 'password') {
    const guess = { emailKey, user: caller.user, client: caller }
    const { settle } = await checkPassword(services, guess, offer.secret)
    return (tx, user) => settle(tx, user).then(() => addSecondFactor(tx, user))
  }

  return async (tx, user) => {
    if (!mayProveByEmailCode(services.config, user)) return new ApiError('CODE_INVALID')
    const guess = { emailKey: user.emailKey, userId: id, isFamiliar: true, typed: offer.secret }
    const outcome =
      (await judgeEmailCode(services, tx, caller, guess)) ?? (await addSecondFactor(tx, user))
    // Only now, so that a typo in the second code does not cost the mailed one.
    if (!(outcome instanceof ApiError)) await spendEmailCode(services, tx, guess)
    return outcome
  }
}
