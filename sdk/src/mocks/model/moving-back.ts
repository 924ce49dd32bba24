import { ApiError } from '#openapi/runtime/api-error.ts'
import { deadAddressOf } from '#openapi/runtime/input.ts'
import { ADMIN_ROLE, limits } from '#openapi/runtime/limits.ts'
import { details } from '#openapi/runtime/messages.ts'
import { endAccess } from './access.ts'
import { sendNotice } from './mail.ts'
import { dropMember, isLastOwner, membershipsOf } from './organizations.ts'
import { type LinkRow, removeWhere, type UserRow } from './state.ts'
import { changeUser, findByEmail, isLastAdministrator } from './users.ts'
import { audit, toTime, type World } from './world.ts'

/** Frees the address of an undo link, and ends what the account has gained at its other one. */
export function prepareToMoveBack(world: World, user: UserRow, link: LinkRow): void {
  const holder = findByEmail(world, link.email)
  if (holder) displace(world, holder)
  const movedAt = link.expiresAt - limits.secureAccountLinkMs
  leaveOrganizationsJoined(world, user, movedAt)
  dropRolesGiven(world, user, movedAt)
  sendNotice(world, 'emailChangeUndone', user.email)
}

function displace(world: World, holder: UserRow): void {
  if (holder.emailVerified)
    throw new ApiError('EMAIL_EXISTS', { detail: details.addressTakenSince })
  const email = deadAddressOf(holder.id)
  const detail = { old_email: holder.email.address, new_email: email.address }
  changeUser(world, holder, { email })
  endAccess(world, 'reclaim', holder)
  audit(world, 'email.changed', { userId: holder.id, detail })
}

function leaveOrganizationsJoined(world: World, { id: userId }: UserRow, since: number): void {
  const gained = membershipsOf(world, userId)
    .filter((member) => member.joinedAt > since && !isLastOwner(world, member))
    .sort((a, b) => (a.organizationId < b.organizationId ? -1 : 1))
  for (const member of gained) {
    dropMember(world, member)
    audit(world, 'member.removed', member)
  }
}

function dropRolesGiven(world: World, user: UserRow, since: number): void {
  const { auditEvents, roles } = world.state
  const names = auditEvents
    .filter(({ type, user_id }) => type === 'role.assigned' && user_id === user.id)
    .filter(({ created_at }) => created_at > toTime(since))
    .map(({ detail }) => detail.role)
  const gained = roles
    .filter(({ id, name }) => user.roleIds.includes(id) && names.includes(name))
    .filter(({ id }) => id !== ADMIN_ROLE.id || !isLastAdministrator(world, user))
    .sort((a, b) => (a.name < b.name ? -1 : 1))
  for (const { id, name } of gained) {
    removeWhere(user.roleIds, (held) => held === id)
    audit(world, 'role.unassigned', { userId: user.id, detail: { role: name } })
  }
}
