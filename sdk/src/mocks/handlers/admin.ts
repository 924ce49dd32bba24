import { ApiError } from '#openapi/runtime/api-error.ts'
import { displayName, parseEmailPrefix } from '#openapi/runtime/input.ts'
import { details } from '#openapi/runtime/messages.ts'
import type { MockHandlers } from '../context.ts'
import { userToChange } from '../guards.ts'
import { endAccess } from '../model/access.ts'
import { forgetWrongEmailCodes } from '../model/email-codes.ts'
import { foldCase } from '../model/fold-case.ts'
import { sendNotice } from '../model/mail.ts'
import { toPage } from '../model/paging.ts'
import { forgetFailures } from '../model/passwords.ts'
import { endSessions } from '../model/sessions.ts'
import { announceChange, changeUser, factorOf, toUser } from '../model/users.ts'
import { audit, findById } from '../model/world.ts'

export const adminHandlers = {
  listUsers({ q = '', external_id, ...input }, context) {
    const { address, key } = parseEmailPrefix(q)
    const name = foldCase(q.trim().normalize('NFC'))
    const found = context.state.users
      .filter((user) => !external_id || user.externalId === external_id)
      .filter(
        (user) =>
          user.email.address.startsWith(address) ||
          user.email.key.startsWith(key) ||
          foldCase(displayName(user) ?? '').startsWith(name),
      )
    return toPage(found, input, (user) => toUser(context, user))
  },

  getUser: ({ user_id }, context) => toUser(context, findById(context.state.users, user_id)),

  deactivateUser({ user_id: userId }, context) {
    const user = userToChange(context, userId)
    if (user === context.user) throw new ApiError('FORBIDDEN', { detail: details.deactivateSelf })
    if (user.active) {
      changeUser(context, user, { active: false })
      endAccess(context, 'deactivation', user)
      audit(context, 'user.deactivated', { userId })
    }
    return toUser(context, user)
  },

  reactivateUser({ user_id: userId }, context) {
    const user = userToChange(context, userId)
    if (!user.active) {
      changeUser(context, user, { active: true })
      audit(context, 'user.reactivated', { userId })
    }
    return toUser(context, user)
  },

  unlockUser({ user_id: userId }, context) {
    const user = userToChange(context, userId)
    forgetFailures(context, user)
    forgetWrongEmailCodes(context, user.email)
    if (user.totp) Object.assign(user.totp, { failures: 0, lockedUntil: 0 })
    audit(context, 'user.unlocked', { userId })
  },

  resetSecondFactor({ user_id: userId }, context) {
    const user = userToChange(context, userId)
    if (user === context.user) throw new ApiError('FORBIDDEN', { detail: details.resetOwnFactor })
    if (factorOf(user)) announceChange(context, user)
    endAccess(context, 'factorReset', user)
    sendNotice(context, 'secondFactorReset', user.email)
    audit(context, 'second_factor.reset', { userId })
  },

  revokeUserSessions({ user_id: userId }, context) {
    endSessions(context, userToChange(context, userId))
    audit(context, 'session.all_ended', { userId })
  },

  listAuditEvents(input, { state }) {
    const filters = ['user_id', 'organization_id', 'type'] as const
    const since = input.since ? Date.parse(input.since) : 0
    const found = state.auditEvents.filter(
      (event) =>
        Date.parse(event.created_at) >= since &&
        filters.every((field) => input[field] === undefined || input[field] === event[field]),
    )
    return toPage(found, { ...input, newestFirst: true }, (event) => event)
  },
} satisfies Partial<MockHandlers>
