import { amrOf } from '#openapi/runtime/amr.ts'
import { ApiError } from '#openapi/runtime/api-error.ts'
import { parseEmail } from '#openapi/runtime/input.ts'
import { details } from '#openapi/runtime/messages.ts'
import type { Tx } from '../../../platform/db/database.ts'
import type { Services } from '../../../platform/services.ts'
import { reclaim } from '../../../records/access.ts'
import { audit } from '../../../records/audit.ts'
import type { Client } from '../../../records/caller.ts'
import { judgeEmailCode, spendEmailCode } from '../../../records/email-codes.ts'
import { isKnownNetwork } from '../../../records/known-networks.ts'
import { lockUserByEmail, readUser, type UserRow } from '../../../records/users.ts'
import { admit } from '../admission.ts'
import { passGate } from '../gate.ts'
import type { Grant } from '../grant.ts'
import type { SignInPolicy } from '../policy.ts'

export async function loginWithEmailCode(
  services: Services,
  client: Client,
  input: { email: string; code: string },
  policy: SignInPolicy,
): Promise<Grant> {
  if (!services.config.emailCode)
    throw new ApiError('NOT_CONFIGURED', { detail: details.emailCodeOff })
  const email = parseEmail(input.email)
  const emailKey = email.key

  async function prove(tx: Tx): Promise<UserRow | ApiError> {
    const user = await lockUserByEmail(tx, emailKey)
    const isFamiliar = await isKnownNetwork(tx, services.now(), user?.id ?? '', client.network)
    const guess = { emailKey, userId: user?.id, isFamiliar, typed: input.code }
    const refusal = await judgeEmailCode(services, tx, client, guess)
    if (refusal) return refusal
    await spendEmailCode(services, tx, guess)

    if (!user) {
      return admit(services, tx, client, {
        email,
        emailVerified: true,
        passwordHash: null,
        names: {},
      })
    }
    if (user.emailVerified || !user.isActive) return user

    await reclaim(services, tx, user, 'other')
    await audit(tx, client, services.now(), 'email.verified', { userId: user.id })
    return readUser(tx, user.id, 'CODE_INVALID')
  }

  const amr = amrOf('email_code')
  const attempt = () =>
    passGate(services, { method: 'email_code', amr, emailKey, client, policy, prove })
  // A registration that takes the address first is found, and reclaimed, on the second try.
  return attempt().catch((error) =>
    error.code === 'EMAIL_EXISTS' ? attempt() : Promise.reject(error),
  )
}
