import type { EmailAddress } from '#openapi/runtime/input.ts'
import { registrationRefusal } from '#openapi/runtime/registration.ts'
import type { World } from './world.ts'

/** Throws unless the registration policy lets in someone who has proved that address, or brings that token. */
export function requireAdmission(
  { state, settings, now }: World,
  email: EmailAddress,
  { isProved = false, token }: { isProved?: boolean; token?: string | undefined },
): void {
  const isInvited = state.invitations.some(
    (row) =>
      row.email.key === email.key && row.expiresAt > now && (isProved || row.token === token),
  )
  const refusal = registrationRefusal(settings.registration, isInvited)
  if (refusal) throw refusal
}
