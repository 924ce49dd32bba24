import type { Metadata, MetadataChange, User } from '#openapi/generated/schemas.ts'
import { ApiError } from '#openapi/runtime/api-error.ts'
import { cleanName, displayName, type EmailAddress } from '#openapi/runtime/input.ts'
import { ADMIN_ROLE } from '#openapi/runtime/limits.ts'
import { changeMetadata } from '#openapi/runtime/metadata.ts'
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
  data = toUserData({}),
): UserRow {
  refuseTaken(world, email, data.externalId)
  const user: UserRow = {
    id: newId(world),
    email,
    password: password?.normalize('NFC') ?? null,
    firstName: null,
    lastName: null,
    name: null,
    ...toNames(names),
    active: true,
    emailVerified: false,
    provider: password === null ? 'google' : 'password',
    numericId: ++world.state.lastNumericId,
    ...data,
    totp: null,
    passkeyHandle: newToken(),
    roleIds: [],
    knownNetworks: [],
    tokenVersion: 0,
    lastLogin: null,
    createdAt: world.now,
    updatedAt: null,
  }
  world.state.users.push(user)
  world.changedUsers.set(user, 'user.created')
  return user
}

/** Throws if anyone but `owner` has the address or the external id. */
export function refuseTaken(
  { state }: World,
  email: EmailAddress,
  externalId: string | null,
  owner?: UserRow,
): void {
  const others = state.users.filter((user) => user !== owner)
  if (others.some((user) => user.email.key === email.key)) throw new ApiError('EMAIL_EXISTS')
  if (externalId !== null && others.some((user) => user.externalId === externalId)) {
    throw new ApiError('EXTERNAL_ID_EXISTS')
  }
}

interface UserData {
  external_id?: string | null
  user_metadata?: MetadataChange
  app_metadata?: MetadataChange
}

/** What an app attaches to a user, once `given` is applied to what is `stored`. */
export const toUserData = (given: UserData, stored?: UserRow) => ({
  externalId: given.external_id === undefined ? (stored?.externalId ?? null) : given.external_id,
  userMetadata: changeMetadata('user_metadata', stored?.userMetadata ?? null, given.user_metadata),
  appMetadata: changeMetadata('app_metadata', stored?.appMetadata ?? null, given.app_metadata),
})

/** The user's authenticator app, once it is confirmed. */
export const factorOf = ({ totp }: UserRow) =>
  totp?.enrollingSessionId === null ? totp : undefined

export const toNames = ({ first_name, last_name, name }: Names) => ({
  ...(first_name !== undefined && { firstName: cleanName(first_name) }),
  ...(last_name !== undefined && { lastName: cleanName(last_name) }),
  ...(name !== undefined && { name: cleanName(name) }),
})

export function changeUser(world: World, user: UserRow, changes: Partial<UserRow>): void {
  Object.assign(user, changes, { updatedAt: world.now })
  announceChange(world, user)
}

export function announceChange({ changedUsers }: World, user: UserRow): void {
  if (!changedUsers.has(user)) changedUsers.set(user, 'user.updated')
}

export const isAdministrator = ({ roleIds }: UserRow) => roleIds.includes(ADMIN_ROLE.id)

export function isLastAdministrator({ state }: World, user: UserRow): boolean {
  const active = state.users.filter((other) => other.active && isAdministrator(other))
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
    external_id: user.externalId,
    user_metadata: copy(user.userMetadata),
    app_metadata: copy(user.appMetadata),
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

const copy = (metadata: Metadata | null): Metadata => JSON.parse(JSON.stringify(metadata ?? {}))
