import { ApiError } from '#openapi/runtime/api-error.ts'
import { requireRoom } from '#openapi/runtime/caps.ts'
import { ADMIN_ROLE } from '#openapi/runtime/limits.ts'
import { details } from '#openapi/runtime/messages.ts'
import { beyondServiceKey } from '#openapi/runtime/service-keys.ts'
import type { MockHandlers } from '../context.ts'
import { userToChange } from '../guards.ts'
import { announce } from '../model/events.ts'
import { toPage } from '../model/paging.ts'
import { removeWhere } from '../model/state.ts'
import { announceChange, toUser } from '../model/users.ts'
import { audit, findById, newId } from '../model/world.ts'

export const roleHandlers = {
  listRoles: (input, { state }) => toPage(state.roles, input, (role) => role),

  createRole({ name, description = '' }, context) {
    const { roles } = context.state
    if (roles.some((role) => role.name === name)) throw new ApiError('ROLE_EXISTS')
    const role = { id: newId(context), name, description }
    roles.push(role)
    audit(context, 'role.created', { detail: { role: name } })
    return role
  },

  updateRole({ role_id, ...changes }, context) {
    if (context.serviceKeyName && role_id === ADMIN_ROLE.id) throw beyondServiceKey()
    const { roles } = context.state
    const role = findById(roles, role_id)
    const { name = role.name, description = role.description } = changes
    if (name !== role.name) {
      if (role.id === ADMIN_ROLE.id) throw new ApiError('ROLE_PROTECTED')
      if (roles.some((other) => other.name === name)) throw new ApiError('ROLE_EXISTS')
    }
    audit(context, 'role.updated', { detail: { role: name } })
    announce(context, 'role.updated', Object.assign(role, { name, description }))
    return role
  },

  deleteRole({ role_id }, context) {
    const { roles, users } = context.state
    const role = findById(roles, role_id)
    if (role.id === ADMIN_ROLE.id) throw new ApiError('ROLE_PROTECTED')
    removeWhere(roles, (row) => row === role)
    for (const { roleIds } of users) removeWhere(roleIds, (id) => id === role.id)
    audit(context, 'role.deleted', { detail: { role: role.name } })
    announce(context, 'role.deleted', role)
  },

  assignRole({ user_id: userId, role_id }, context) {
    if (context.serviceKeyName && role_id === ADMIN_ROLE.id) throw beyondServiceKey()
    const user = userToChange(context, userId)
    const role = findById(context.state.roles, role_id)
    if (!user.roleIds.includes(role.id)) {
      requireRoom('rolesPerUser', user.roleIds.length)
      user.roleIds.push(role.id)
      announceChange(context, user)
      audit(context, 'role.assigned', { userId, detail: { role: role.name } })
    }
    return toUser(context, user)
  },

  unassignRole({ user_id: userId, role_id }, context) {
    const user = userToChange(context, userId)
    const role = findById(context.state.roles, role_id)
    if (user === context.user && role.id === ADMIN_ROLE.id)
      throw new ApiError('FORBIDDEN', { detail: details.demoteSelf })
    if (user.roleIds.includes(role.id)) {
      removeWhere(user.roleIds, (id) => id === role.id)
      announceChange(context, user)
      audit(context, 'role.unassigned', { userId, detail: { role: role.name } })
    }
    return toUser(context, user)
  },
} satisfies Partial<MockHandlers>
