import { endAccess } from './access.ts'
import { announce } from './events.ts'
import {
  dropMember,
  membershipsOf,
  membersOf,
  refuseLastOwner,
  removeOrganization,
} from './organizations.ts'
import { removeWhere, type UserRow } from './state.ts'
import { refuseLastAdministrator, toUser } from './users.ts'
import { audit, type World } from './world.ts'

/** Also deletes the organizations that the user has alone, and leaves none ownerless. */
export function deleteAccount(world: World, user: UserRow): void {
  const { state } = world
  refuseLastAdministrator(world, user)
  const memberships = membershipsOf(world, user.id).sort((a, b) =>
    a.organizationId < b.organizationId ? -1 : 1,
  )
  const alone = memberships.filter((row) => membersOf(world, row.organizationId).length === 1)
  for (const member of memberships) if (!alone.includes(member)) refuseLastOwner(world, member)

  for (const { organizationId } of alone) removeOrganization(world, organizationId)
  for (const member of memberships) if (!alone.includes(member)) dropMember(world, member)
  announce(world, 'user.deleted', toUser(world, user))
  endAccess(world, 'deletion', user)
  removeWhere(state.sessions, ({ userId }) => userId === user.id)
  removeWhere(state.users, (row) => row === user)
  audit(world, 'user.deleted', { userId: user.id })
}
