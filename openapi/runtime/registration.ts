import type { SignInMethods } from '../generated/schemas.ts'
import { ApiError } from './api-error.ts'
import { details } from './messages.ts'

export type RegistrationPolicy = SignInMethods['registration']

/** Why a newcomer may not make an account, if so. */
export function registrationRefusal(policy: RegistrationPolicy, isInvited: boolean) {
  if (policy === 'closed') return new ApiError('REGISTRATION_CLOSED')
  if (policy === 'invited' && !isInvited) {
    return new ApiError('REGISTRATION_CLOSED', { detail: details.invitationNeeded })
  }
}

/** Whoever founds an organization can invite anyone, which would open registration to all. */
export function refuseFounding(policy: RegistrationPolicy): void {
  if (policy === 'invited') throw new ApiError('FORBIDDEN', { detail: details.foundingClosed })
}
