import type { AccessTokenClaims } from '../types.ts'
import type { Verdict } from './verdict.ts'

/** What a sensitive action may ask of the sign-in behind a token. A token that does not say fails. */
export interface StepUp {
  /** How long ago the user may last have proved who they are. Else REAUTHENTICATION_REQUIRED. */
  maxAgeSeconds?: number | undefined
  /** Whether they must have used a second factor or a passkey. Else SECOND_FACTOR_REQUIRED. */
  secondFactor?: boolean | undefined
}

export function judgeStepUp(claims: AccessTokenClaims, demand: StepUp): Verdict {
  if (demand.secondFactor && !claims.amr?.includes('mfa')) {
    const detail = 'This needs a sign-in with a second factor or a passkey.'
    return { error: { code: 'SECOND_FACTOR_REQUIRED', detail, status: 403 } }
  }
  if (demand.maxAgeSeconds !== undefined && !isRecent(claims, demand.maxAgeSeconds)) {
    const detail = 'Confirm that it is you, then try again.'
    return { error: { code: 'REAUTHENTICATION_REQUIRED', detail, status: 403 } }
  }
  return { data: claims }
}

const isRecent = ({ auth_time }: AccessTokenClaims, maxAgeSeconds: number) =>
  auth_time !== undefined && Math.floor(Date.now() / 1000) - auth_time <= maxAgeSeconds
