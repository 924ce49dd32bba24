import { eq, getTableColumns } from 'drizzle-orm'
import type { MySqlUpdateSetSource } from 'drizzle-orm/mysql-core'
import type { ErrorCode } from '#openapi/generated/errors.ts'
import type { Organization, Role, User } from '#openapi/generated/schemas.ts'
import { ApiError } from '#openapi/runtime/api-error.ts'
import { cleanName, displayName, type EmailAddress } from '#openapi/runtime/input.ts'
import type { Db, Tx } from '../platform/db/database.ts'
import { isDuplicate } from '../platform/db/errors.ts'
import { changedAny, newId, param, plusOne, statement } from '../platform/db/queries.ts'
import { users } from '../platform/db/schema.ts'
import { type Actor, audit } from './audit.ts'

const { searchName, revision, passkeyHandle, ...userColumns } = getTableColumns(users)

export { userColumns }

export type UserRow = Omit<typeof users.$inferSelect, 'searchName' | 'revision' | 'passkeyHandle'>

export interface Account {
  user: UserRow
  roles: Role[]
  organization: Organization | null
}

export type Names = Partial<Pick<User, 'first_name' | 'last_name' | 'name'>>

const selectByEmail = statement((db) =>
  db
    .select(userColumns)
    .from(users)
    .where(eq(users.emailKey, param('emailKey')))
    .prepare(),
)

export async function findUserByEmail(db: Db, emailKey: string): Promise<UserRow | undefined> {
  return (await selectByEmail(db).execute({ emailKey }))[0]
}

const selectById = statement((db) =>
  db
    .select(userColumns)
    .from(users)
    .where(eq(users.id, param('id')))
    .prepare(),
)

export async function readUser(db: Db, id: string, ifMissing: ErrorCode): Promise<UserRow> {
  const [user] = await selectById(db).execute({ id })
  if (!user) throw new ApiError(ifMissing)
  return user
}

/** Whatever uses or changes a user's authority takes this lock first, and so runs in turn. */
export async function lockUserRow(tx: Tx, id: string): Promise<void> {
  await raiseRevision(tx).execute({ id })
}

const raiseRevision = statement((db) =>
  db
    .update(users)
    .set({ revision: plusOne(users.revision) })
    .where(eq(users.id, param('id')))
    .prepare(),
)

/** Locked by address, so that the user is not one who is just now leaving it. */
export async function lockUserByEmail(tx: Tx, emailKey: string): Promise<UserRow | undefined> {
  const lock = tx
    .update(users)
    .set({ revision: plusOne(users.revision) })
    .where(eq(users.emailKey, emailKey))
  return (await changedAny(lock)) ? findUserByEmail(tx, emailKey) : undefined
}

export async function lockUser(tx: Tx, id: string, ifMissing: ErrorCode): Promise<UserRow> {
  await lockUserRow(tx, id)
  return readUser(tx, id, ifMissing)
}

interface NewUser {
  email: EmailAddress
  emailVerified: boolean
  passwordHash: string | null
  /** "password" for everyone whom Google did not make, also if they have none. */
  authProvider?: User['auth_provider']
  names: Names
}

/** Resolves to the new user's id. */
export async function insertUser(tx: Tx, actor: Actor, now: Date, user: NewUser): Promise<string> {
  const { email, emailVerified, passwordHash, authProvider = 'password', names } = user
  const id = newId()
  await claimingEmail(
    tx.insert(users).values({
      id,
      ...toEmailColumns(email),
      ...toNameColumns(names),
      emailVerified,
      passwordHash,
      authProvider,
      createdAt: now,
    }),
  )
  await audit(tx, actor, now, 'user.created', { userId: id })
  return id
}

export async function updateUser(
  tx: Tx,
  now: Date,
  id: string,
  changes: MySqlUpdateSetSource<typeof users>,
): Promise<void> {
  await claimingEmail(
    tx
      .update(users)
      .set({ ...changes, updatedAt: now })
      .where(eq(users.id, id)),
  )
}

/** The unique index decides who gets an address, so there is no race between check and write. */
async function claimingEmail(write: PromiseLike<unknown>): Promise<void> {
  try {
    await write
  } catch (error) {
    throw isDuplicate(error) ? new ApiError('EMAIL_EXISTS') : error
  }
}

export const emailOf = (user: UserRow): EmailAddress => ({
  address: user.email,
  key: user.emailKey,
})

export const toEmailColumns = ({ address, key }: EmailAddress) => ({
  email: address,
  emailKey: key,
})

export const toNameColumns = ({ first_name, last_name, name }: Names) => ({
  firstName: cleanName(first_name),
  lastName: cleanName(last_name),
  name: cleanName(name),
})

/** Raising the version defeats a login or a change that checked the old password a moment ago. */
export const toPasswordColumns = (passwordHash: string | null) => ({
  passwordHash,
  passwordVersion: plusOne(users.passwordVersion),
})

export function toUser({ user, roles, organization }: Account): User {
  return {
    id: user.id,
    email: user.email,
    first_name: user.firstName,
    last_name: user.lastName,
    name: displayName(user),
    is_active: user.isActive,
    email_verified: user.emailVerified,
    auth_provider: user.authProvider,
    has_password: user.passwordHash !== null,
    second_factor: user.hasSecondFactor,
    last_login: user.lastLogin?.toISOString() ?? null,
    roles,
    organization,
    created_at: user.createdAt.toISOString(),
    updated_at: user.updatedAt?.toISOString() ?? null,
  }
}
