import { ApiError } from './api-error.ts'
import { details } from './messages.ts'

/** Until its address is verified, an account may be a stranger's, who must add no way in. */
export function requireVerifiedToEnrol({ emailVerified }: { emailVerified: boolean }): void {
  if (!emailVerified) throw new ApiError('EMAIL_NOT_VERIFIED', { detail: details.verifyToEnrol })
}
