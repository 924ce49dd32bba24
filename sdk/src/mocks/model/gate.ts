import { ApiError } from '#openapi/runtime/api-error.ts'
import { startSession } from './sessions.ts'
import type { SessionRow, UserRow } from './state.ts'
import { audit, type World } from './world.ts'

/** Throws for a user who has proved who they are, and still gets no tokens. */
export function refuseAtGate({ settings }: World, user: UserRow): void {
  if (!user.active) throw new ApiError('ACCOUNT_INACTIVE')
  if (settings.requireVerifiedEmail && !user.emailVerified) throw new ApiError('EMAIL_NOT_VERIFIED')
}

/** The one way from an operation to a session. */
export function passGate(
  world: World,
  user: UserRow,
  method: 'password' | 'google' | 'registration',
): SessionRow {
  // The callback has asked all of this of a real code, and `mock.signIn` may seed anyone active.
  if (method !== 'google' || !user.active) refuseAtGate(world, user)
  if (method !== 'registration') {
    user.lastLogin = world.now
    audit(world, 'login.succeeded', { userId: user.id, detail: { method } })
  }
  return startSession(world, user)
}
