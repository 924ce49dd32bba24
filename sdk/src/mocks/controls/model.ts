import { parseEmail } from '#openapi/runtime/input.ts'
import type { AuthMock } from '../auth-mock.ts'
import { announceChange, findByEmail, toUser } from '../model/users.ts'
import { audit, newId, type World } from '../model/world.ts'
import { seedOrganization, seedRole, seedUser } from '../seed.ts'
import type { Store } from '../store.ts'

export function modelControls({ update }: Store) {
  return {
    addUser: (user) => update((world) => toUser(world, seedUser(world, user))),
    addRole: (role) => update((world) => ({ ...seedRole(world, role) })),
    addOrganization: (seed) => update((world) => ({ ...seedOrganization(world, seed) })),

    grantRole: (email, name) =>
      update((world) => {
        const user = userNamed(world, email)
        const { id } = seedRole(world, { name })
        if (user.roleIds.includes(id)) return
        user.roleIds.push(id)
        announceChange(world, user)
        audit(world, 'role.assigned', { userId: user.id, detail: { role: name } }, null)
      }),

    mailbox: (to) =>
      update(({ state }) =>
        state.mails
          .filter((mail) => to === undefined || parseEmail(mail.to).key === parseEmail(to).key)
          .map((mail) => ({ ...mail })),
      ),

    advanceClock: (ms) =>
      update(({ state, now }) => {
        if (!(ms >= 0 && new Date(now + ms).getUTCFullYear() < 9999)) {
          throw new TypeError(
            `advanceClock takes a finite number of milliseconds from 0 up, not ${ms}.`,
          )
        }
        state.clockOffsetMs += ms
      }),

    expireAccessTokens: () =>
      update((world) => {
        world.state.accessTokensFrom = newId(world)
      }),

    expireSessions: (email) =>
      update((world) => {
        for (const session of sessionsOf(world, email)) session.expiresAt = world.now
      }),

    revokeSessions: (email) =>
      update((world) => {
        for (const session of sessionsOf(world, email)) session.ended = true
      }),
  } satisfies Partial<AuthMock>
}

function sessionsOf(world: World, email: string | undefined) {
  if (email === undefined) return world.state.sessions
  const { id } = userNamed(world, email)
  return world.state.sessions.filter(({ userId }) => userId === id)
}

export function userNamed(world: World, email: string) {
  const user = findByEmail(world, parseEmail(email))
  if (!user) throw new TypeError(`The mock has no user ${email}.`)
  return user
}
