import { Email, PersonName } from '../generated/schemas.ts'
import { ApiError } from './api-error.ts'
import { type EmailAddress, parseEmail } from './input.ts'

/** What Keyturn takes from the claims about a Google account. Throws GOOGLE_FAILED without an address. */
export function readGoogleClaims(claims: Record<string, unknown>) {
  const email = readEmail(claims.email)
  // A name that Keyturn would refuse is left out; it is no reason to turn the user away.
  const usable = (name: unknown) => PersonName.safeParse(name).data
  return {
    email,
    /** Elsewhere `email_verified` says only that the address was the person's at some time. */
    isAuthoritative:
      claims.email_verified === true && (email.key.endsWith('@gmail.com') || Boolean(claims.hd)),
    names: {
      first_name: usable(claims.given_name),
      last_name: usable(claims.family_name),
      name: usable(claims.name),
    },
  }
}

function readEmail(claim: unknown): EmailAddress {
  try {
    return parseEmail(Email.parse(claim))
  } catch {
    throw new ApiError('GOOGLE_FAILED')
  }
}
