import { type Access, type Cause, endedBy } from '#openapi/runtime/access.ts'
import { dropLinks } from './links.ts'
import { forgetFailures } from './passwords.ts'
import { endSessions } from './sessions.ts'
import { removeWhere, type SessionRow, type UserRow } from './state.ts'
import type { World } from './world.ts'

const END: Record<Access, (world: World, user: UserRow, spared?: SessionRow) => void> = {
  password: (_, user) => Object.assign(user, { password: null }),
  sessions: endSessions,
  identities: (_, user) => user.googleSubjects.splice(0),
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
export function handToOwner(world: World, cause: 'reset' | 'reclaim', user: UserRow): void {
  endAccess(world, cause, user)
  forgetFailures(world, user)
}
