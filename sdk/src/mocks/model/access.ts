import { type Access, type Cause, endedBy } from '#openapi/runtime/access.ts'
import { dropEmailCode, forgetWrongEmailCodes } from './email-codes.ts'
import { dropLinks } from './links.ts'
import { sendNotice } from './mail.ts'
import { forgetFailures } from './passwords.ts'
import { endSessions } from './sessions.ts'
import { removeWhere, type SessionRow, type UserRow } from './state.ts'
import { changeUser } from './users.ts'
import { audit, type World } from './world.ts'

const END: Record<Access, (world: World, user: UserRow, spared?: SessionRow) => void> = {
  password: (_, user) => Object.assign(user, { password: null }),
  sessions: endSessions,
  identities: ({ state }, { id }) => removeWhere(state.identities, (row) => row.userId === id),
  passkeys: ({ state }, { id }) => removeWhere(state.passkeys, (row) => row.userId === id),
  secondFactor: (_, user) => Object.assign(user, { totp: null }),
  emailCode: (world, user) => dropEmailCode(world, user.email),
  challenge: ({ state }, { id }) => removeWhere(state.challenges, (row) => row.userId === id),
  knownNetworks: (_, user) => user.knownNetworks.splice(0),
  invitations: ({ state }, { id }) => removeWhere(state.invitations, (row) => row.invitedBy === id),
  roles: (_, user) => user.roleIds.splice(0),
  memberships: ({ state }, { id }) => removeWhere(state.members, (row) => row.userId === id),
  verifyEmail: (world, user) => dropLinks(world, user, 'verifyEmail'),
  changeEmail: (world, user) => dropLinks(world, user, 'changeEmail'),
  resetPassword: (world, user) => dropLinks(world, user, 'resetPassword'),
  signIn: ({ state }, { id }) => removeWhere(state.signInCodes, (row) => row.userId === id),
  secureAccount: (world, user) => dropLinks(world, user, 'secureAccount'),
}

/** Ends what openapi/runtime/access.ts says that `cause` ends, but for a `spared` session. */
export function endAccess(world: World, cause: Cause, user: UserRow, spared?: SessionRow): void {
  for (const access of endedBy(cause)) END[access](world, user, spared)
}

/** Hands an account to the proven owner of its address, and closes every other way in. */
export function handToOwner(
  world: World,
  cause: 'reset' | 'reclaim' | 'securing',
  user: UserRow,
): void {
  endAccess(world, cause, user)
  forgetFailures(world, user)
  forgetWrongEmailCodes(world, user.email)
}

/** Hands over an account whose address was never verified: whoever registered it may be a stranger. */
export function reclaim(world: World, user: UserRow, by: 'google' | 'other'): void {
  const provider = by === 'google' ? 'google' : 'password'
  const notice = by === 'google' && user.password !== null ? 'passwordRemoved' : 'accountReclaimed'
  sendNotice(world, notice, user.email)
  handToOwner(world, 'reclaim', user)
  changeUser(world, user, { provider, emailVerified: true })
}

export function resetPassword(world: World, user: UserRow, password: string): void {
  handToOwner(world, 'reset', user)
  changeUser(world, user, { password: password.normalize('NFC'), provider: 'password' })
  sendNotice(world, 'passwordWasReset', user.email)
  audit(world, 'password.reset', { userId: user.id })
}
