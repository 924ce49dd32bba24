import { invalidField } from './api-error.ts'
import { type EmailAddress, parseEmail } from './input.ts'

interface Stored {
  emailKey: string
  emailVerified: boolean
  hasSecondFactor: boolean
}

interface Change {
  email?: string
  email_verified?: boolean
  password?: string
}

export const changesWayIn = ({ email, email_verified, password }: Change) =>
  [email, email_verified, password].some((value) => value !== undefined)

/** What administration's change makes of a user's address. `movesTo` is set only for another one. */
export function addressAfter(user: Stored, change: Change) {
  const given = change.email === undefined ? undefined : parseEmail(change.email)
  const movesTo: EmailAddress | undefined = given?.key === user.emailKey ? undefined : given
  const emailVerified = change.email_verified ?? (!movesTo && user.emailVerified)
  // Whoever proves an unverified address reclaims the account, and that removes its second factor.
  if (user.hasSecondFactor && !emailVerified && (movesTo || user.emailVerified)) {
    throw invalidField('email_verified', 'must be true for a user who has a second factor')
  }
  return { movesTo, emailVerified }
}

/** A change that changes nothing raises no event, or a receiver that writes back would never stop. */
export const differs = <Row extends object>(stored: Row, changes: Partial<Row>) =>
  Object.entries(changes).some(
    ([name, value]) =>
      value !== undefined && JSON.stringify(value) !== JSON.stringify(stored[name as keyof Row]),
  )
