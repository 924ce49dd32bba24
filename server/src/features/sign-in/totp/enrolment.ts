import type { RecoveryCodes, TotpSetup } from '#openapi/generated/schemas.ts'
import { withSecondFactor } from '#openapi/runtime/amr.ts'
import { ApiError } from '#openapi/runtime/api-error.ts'
import { newRecoveryCodes } from '#openapi/runtime/codes.ts'
import { requireVerifiedToEnrol } from '#openapi/runtime/enrolment.ts'
import { limits } from '#openapi/runtime/limits.ts'
import { details } from '#openapi/runtime/messages.ts'
import { newTotpSetup } from '#openapi/runtime/totp.ts'
import type { Config } from '../../../platform/config/config.ts'
import type { Tx } from '../../../platform/db/database.ts'
import { later } from '../../../platform/db/queries.ts'
import { totpFactors } from '../../../platform/db/schema.ts'
import { queueNotice } from '../../../platform/mail/queue.ts'
import type { Services } from '../../../platform/services.ts'
import { audit } from '../../../records/audit.ts'
import { withAuthority } from '../../../records/authority.ts'
import type { Caller } from '../../../records/caller.ts'
import {
  dropSecondFactor,
  type Factor,
  findFactor,
  hashRecoveryCode,
  toSealedColumns,
  updateFactor,
} from '../../../records/second-factors.ts'
import { amrOfSession, endOtherSessions, markProved } from '../../../records/sessions.ts'
import { announceUser } from '../../../records/user-view.ts'
import { emailOf, updateUser } from '../../../records/users.ts'
import { holderOf, spendFactorCode } from './codes.ts'

function requireTotp({ totp }: Config): void {
  if (!totp) throw new ApiError('NOT_CONFIGURED', { detail: details.totpOff })
}

export function startTotp(services: Services, caller: Caller): Promise<TotpSetup> {
  const { config, secrets, now } = services
  requireTotp(config)
  return withAuthority(services, caller, async (tx, { user, session }) => {
    requireVerifiedToEnrol(user)
    if (user.hasSecondFactor) throw new ApiError('SECOND_FACTOR_EXISTS')

    const setup = newTotpSetup(config.appName, user.email)
    await dropSecondFactor(tx, user.id)
    await tx.insert(totpFactors).values({
      userId: user.id,
      ...toSealedColumns(secrets, { secret: setup.secret, recoveryHashes: [] }),
      enrollingSessionId: session.id,
      createdAt: now(),
    })
    return setup
  })
}

export async function confirmTotp(
  services: Services,
  caller: Caller,
  code: string,
): Promise<RecoveryCodes> {
  requireTotp(services.config)
  const outcome = await withAuthority(services, caller, async (tx, { user, session }) => {
    const now = services.now()
    const userId = user.id
    const factor = await findFactor(tx, services.secrets, userId)
    // The proof that startTotp wanted counts for this session only, and not for long.
    if (
      factor?.enrollingSessionId !== session.id ||
      later(factor.createdAt, limits.totpEnrolmentMs) <= now
    ) {
      throw new ApiError('CODE_INVALID')
    }
    const refusal = await spendFactorCode(services, tx, caller, { user, factor }, code)
    if (refusal) return refusal

    await updateFactor(tx, userId, { enrollingSessionId: null })
    await updateUser(tx, now, userId, { hasSecondFactor: true })
    await endOtherSessions(tx, now, userId, session.id)
    await markProved(tx, now, session.id, withSecondFactor(amrOfSession(session)))
    await queueNotice(services, tx, 'secondFactorAdded', emailOf(user))
    await audit(tx, caller, now, 'second_factor.added', { userId })
    return replaceRecoveryCodes(services, tx, factor)
  })
  if (outcome instanceof ApiError) throw outcome
  return outcome
}

export function removeTotp(services: Services, caller: Caller): Promise<void> {
  return withAuthority(services, caller, async (tx, { user }) => {
    await dropSecondFactor(tx, user.id)
    if (!user.hasSecondFactor) return
    announceUser(tx, services.now(), 'user.updated', user.id)
    await queueNotice(services, tx, 'secondFactorRemoved', emailOf(user))
    await audit(tx, caller, services.now(), 'second_factor.removed', { userId: user.id })
  })
}

export function renewRecoveryCodes(services: Services, caller: Caller): Promise<RecoveryCodes> {
  return withAuthority(services, caller, async (tx, { user }) => {
    const { factor } = await holderOf(services, tx, user)
    if (!factor) throw new ApiError('NOT_FOUND', { detail: details.noSecondFactor })
    await queueNotice(services, tx, 'recoveryCodesRenewed', emailOf(user))
    await audit(tx, caller, services.now(), 'recovery_codes.renewed', { userId: user.id })
    return replaceRecoveryCodes(services, tx, factor)
  })
}

async function replaceRecoveryCodes({ secrets }: Services, tx: Tx, { userId, secret }: Factor) {
  const recovery_codes = newRecoveryCodes()
  const recoveryHashes = recovery_codes.map(hashRecoveryCode)
  await updateFactor(tx, userId, toSealedColumns(secrets, { secret, recoveryHashes }))
  return { recovery_codes }
}
