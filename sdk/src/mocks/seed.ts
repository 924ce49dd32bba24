import type { ZodType } from 'zod'
import { operations } from '#openapi/generated/operations.ts'
import type { OrganizationRole, Role, User } from '#openapi/generated/schemas.ts'
import { ApiError, invalidFields } from '#openapi/runtime/api-error.ts'
import { newRecoveryCodes } from '#openapi/runtime/codes.ts'
import { parseEmail } from '#openapi/runtime/input.ts'
import { newTotpSecret } from '#openapi/runtime/totp.ts'
import { addMember, addOrganization } from './model/organizations.ts'
import type { OrganizationRow, UserRow } from './model/state.ts'
import { newTotp } from './model/totp.ts'
import { createUser, findByEmail, toUserData } from './model/users.ts'
import { newId, type World } from './model/world.ts'

type UserFields =
  | 'id'
  | 'first_name'
  | 'last_name'
  | 'name'
  | 'is_active'
  | 'email_verified'
  | 'external_id'
  | 'user_metadata'
  | 'app_metadata'

/** A user who exists from the start: active and verified, unless the seed says otherwise. */
export interface UserSeed extends Partial<Pick<User, UserFields>> {
  email: string
  /** Any text, weak or not. By default "correct horse battery"; null makes a Google account. */
  password?: string | null
  /** Names of global roles. One that does not exist is created. */
  roles?: string[]
  /** Whether the user has an authenticator app and recovery codes. `mock.totpCode` plays the app. */
  second_factor?: boolean
}

export interface RoleSeed {
  name: string
  description?: string
}

export interface OrganizationSeed {
  id?: string
  name: string
  plan?: string
  /** Roles by email address. A user who does not exist is created. */
  members: Record<string, OrganizationRole>
}

interface Seeds {
  users?: UserSeed[]
  roles?: RoleSeed[]
  organizations?: OrganizationSeed[]
}

const DEFAULT_PASSWORD = 'correct horse battery'

export function seed(world: World, { roles, users, organizations }: Seeds): void {
  for (const role of roles ?? []) seedRole(world, role)
  for (const user of users ?? []) seedUser(world, user)
  for (const organization of organizations ?? []) seedOrganization(world, organization)
}

export function seedRole(world: World, role: RoleSeed): Role {
  const { name, description = '' } = check(`role ${role.name}`, operations.createRole.body, role)
  const existing = world.state.roles.find((candidate) => candidate.name === name)
  if (existing) return existing
  const created = { id: newId(world), name, description }
  world.state.roles.push(created)
  return created
}

export function seedUser(world: World, given: UserSeed): UserRow {
  const what = `user ${given.email}`
  const { password = DEFAULT_PASSWORD, is_active = true, email_verified = true } = given
  const fields = check(
    what,
    operations.updateUser.body.omit({ email: true, password: true }),
    given,
  )
  const id = freeId(what, world.state.users, given.id)
  const { email } = check(what, operations.resendVerification.body, given)
  const roleIds = given.roles?.map((name) => seedRole(world, { name }).id) ?? []
  const user = explain(what, () =>
    createUser(world, parseEmail(email), password, fields, toUserData(fields)),
  )
  if (given.second_factor) {
    user.totp = { ...newTotp(world, newTotpSecret(), null), recoveryCodes: newRecoveryCodes() }
  }
  return Object.assign(user, id, { roleIds, active: is_active, emailVerified: email_verified })
}

export function findOrSeedUser(world: World, given: UserSeed): UserRow {
  const email = explain(`user ${given.email}`, () => parseEmail(given.email))
  return findByEmail(world, email) ?? seedUser(world, given)
}

export function seedOrganization(world: World, given: OrganizationSeed): OrganizationRow {
  const what = `organization ${given.name}`
  const { name } = check(what, operations.createOrganization.body, given)
  const { plan } = check(what, operations.setOrganizationPlan.body.partial(), given)
  const id = freeId(what, world.state.organizations, given.id)
  const members = Object.entries(given.members ?? {}).map(([email, role]) =>
    check(what, operations.createInvitation.body, { email, role }),
  )
  if (!members.some(({ role }) => role === 'owner')) refuse(what, 'One member must be an owner.')

  const organization = Object.assign(addOrganization(world, name, plan), id)
  for (const { email, role } of members) {
    const userId = findOrSeedUser(world, { email }).id
    addMember(world, { organizationId: organization.id, userId, role })
  }
  return organization
}

function freeId(what: string, rows: { id: string }[], given: string | undefined) {
  if (given === undefined) return {}
  const { id } = check(what, operations.getUser.response.pick({ id: true }), { id: given })
  if (rows.some((row) => row.id === id)) refuse(what, `The id ${id} is taken.`)
  return { id }
}

export function check<Output>(what: string, schema: ZodType<Output>, value: unknown): Output {
  const result = schema.safeParse(value)
  return result.success ? result.data : refuse(what, invalidFields(result.error.issues).message)
}

export function explain<Result>(what: string, work: () => Result): Result {
  try {
    return work()
  } catch (error) {
    if (error instanceof ApiError) refuse(what, error.message)
    throw error
  }
}

function refuse(what: string, reason: string): never {
  throw new TypeError(`The mock cannot add the ${what}: ${reason}`)
}
