import type { User } from '#openapi/generated/schemas.ts'
import { ApiError } from '#openapi/runtime/api-error.ts'
import { cleanName, displayName, type EmailAddress } from '#openapi/runtime/input.ts'
import { ADMIN_ROLE } from '#openapi/runtime/limits.ts'
import { findMember, toOrganization } from './organizations.ts'
import { newToken } from './random.ts'
import type { SessionRow, UserRow } from './state.ts'
import { newId, toTime, type World } from './world.ts'

type Names = Partial<Pick<User, 'first_name' | 'last_name' | 'name'>>

export const findByEmail = ({ state }: World, { key }: EmailAddress) =>
  state.users.find((user) => user.email.key === key)

/** With a null password, the user is one who came through Google. */
export function createUser(
  world: World,
  email: EmailAddress,
  password: string | null,
  names: Names,
): UserRow {
  if (findByEmail(world, email)) throw new ApiError('EMAIL_EXISTS')
  const user: UserRow = {
    id: newId(world),
    email,
    password: password?.normalize('NFC') ?? null,
    firstName: null,
    lastName: null,
    name: null,
    active: true,
    emailVerified: false,
    provider: password === null ? 'google' : 'password',
    totp: null,
    passkeyHandle: newToken(),
    roleIds: [],
    knownNetworks: [],
    tokenVersion: 0,
    lastLogin: null,
    createdAt: world.now,
    updatedAt: null,
  }
  setNames(user, names)
  world.state.users.push(user)
  return user
}

/** The user's authenticator app, once it is confirmed. */
export const factorOf = ({ totp }: UserRow) =>
  totp?.enrollingSessionId === null ? totp : undefined

export function setNames(user: UserRow, { first_name, last_name, name }: Names): void {
  if (first_name !== undefined) user.firstName = cleanName(first_name)
  if (last_name !== undefined) user.lastName = cleanName(last_name)
  if (name !== undefined) user.name = cleanName(name)
}

export function changeUser({ now }: World, user: UserRow, changes: Partial<UserRow>): void {
  Object.assign(user, changes, { updatedAt: now })
}

export function isLastAdministrator({ state }: World, user: UserRow): boolean {
  const active = state.users.filter(
    ({ active, roleIds }) => active && roleIds.includes(ADMIN_ROLE.id),
  )
  return active.length === 1 && active[0] === user
}

export function refuseLastAdministrator(world: World, user: UserRow): void {
  if (isLastAdministrator(world, user)) throw new ApiError('LAST_ADMINISTRATOR')
}

export function toUser(world: World, user: UserRow, session?: SessionRow): User {
  const member = findMember(world, session?.organizationId, user.id)
  return {
    id: user.id,
    email: user.email.address,
    first_name: user.firstName,
    last_name: user.lastName,
    name: displayName(user),
    is_active: user.active,
    email_verified: user.emailVerified,
    auth_provider: user.provider,
    has_password: user.password !== null,
    second_factor: factorOf(user) !== undefined,
    last_login: user.lastLogin === null ? null : toTime(user.lastLogin),
    roles: world.state.roles
      .filter(({ id }) => user.roleIds.includes(id))
      .map((role) => ({ ...role }))
      .sort((a, b) => (a.name < b.name ? -1 : 1)),
    organization: member ? toOrganization(world, member) : null,
    created_at: toTime(user.createdAt),
    updated_at: user.updatedAt === null ? null : toTime(user.updatedAt),
  }
}
