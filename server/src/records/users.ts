import { eq, getTableColumns } from 'drizzle-orm'
import type { MySqlUpdateSetSource } from 'drizzle-orm/mysql-core'
import type { ErrorCode } from '#openapi/generated/errors.ts'
import type { MetadataChange, User } from '#openapi/generated/schemas.ts'
import { ApiError } from '#openapi/runtime/api-error.ts'
import { cleanName, type EmailAddress } from '#openapi/runtime/input.ts'
import { changeMetadata } from '#openapi/runtime/metadata.ts'
import type { Db, Tx } from '../platform/db/database.ts'
import { databaseErrorOf, isDuplicate } from '../platform/db/errors.ts'
import { changedAny, newId, param, plusOne, statement } from '../platform/db/queries.ts'
import { users } from '../platform/db/schema.ts'
import type { Account, UserRow } from './account.ts'
import { type Actor, audit } from './audit.ts'
import { announceUser } from './user-view.ts'

const { searchName, revision, passkeyHandle, importMark, ...userColumns } = getTableColumns(users)

export type { Account, UserRow }
export { userColumns }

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

/** Whatever uses or changes a user's authority locks their row first, and so runs in turn. */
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

const selectForUpdate = statement((db) =>
  db
    .select(userColumns)
    .from(users)
    .where(eq(users.id, param('id')))
    .for('update')
    .prepare(),
)

/** The same in one statement, for a transaction that goes on to write the row. Galera sees only writes. */
export async function lockUserToWrite(tx: Tx, id: string, ifMissing: ErrorCode): Promise<UserRow> {
  const [user] = await selectForUpdate(tx).execute({ id })
  if (!user) throw new ApiError(ifMissing)
  return user
}

export interface NewUser {
  email: EmailAddress
  emailVerified: boolean
  passwordHash: string | null
  /** "password" for everyone whom Google did not make, also if they have none. */
  authProvider?: User['auth_provider']
  names: Names
  data?: ReturnType<typeof toDataColumns>
}

/** Resolves to the new user's id. */
export async function insertUser(tx: Tx, actor: Actor, now: Date, user: NewUser): Promise<string> {
  const { email, emailVerified, passwordHash, authProvider = 'password', names, data } = user
  const id = newId()
  await claimingUnique(
    tx.insert(users).values({
      id,
      ...toEmailColumns(email),
      ...toNameColumns(names),
      ...data,
      emailVerified,
      passwordHash,
      authProvider,
      createdAt: now,
    }),
  )
  await audit(tx, actor, now, 'user.created', { userId: id })
  announceUser(tx, now, 'user.created', id)
  return id
}

export async function updateUser(
  tx: Tx,
  now: Date,
  id: string,
  changes: MySqlUpdateSetSource<typeof users>,
): Promise<void> {
  await claimingUnique(
    tx
      .update(users)
      .set({ ...changes, updatedAt: now })
      .where(eq(users.id, id)),
  )
  announceUser(tx, now, 'user.updated', id)
}

/** A unique index decides who gets an address or an external id, so there is no race between check and write. */
async function claimingUnique(write: PromiseLike<unknown>): Promise<void> {
  try {
    await write
  } catch (error) {
    if (!isDuplicate(error)) throw error
    const isExternalId = databaseErrorOf(error)?.duplicateOf === 'keyturn_users_external_id_unique'
    throw new ApiError(isExternalId ? 'EXTERNAL_ID_EXISTS' : 'EMAIL_EXISTS')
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

/** What an app attaches to a user. */
export interface UserData {
  external_id?: string | null
  user_metadata?: MetadataChange
  app_metadata?: MetadataChange
}

export const toDataColumns = (data: UserData, stored?: UserRow) => ({
  externalId: data.external_id,
  userMetadata: changeMetadata('user_metadata', stored?.userMetadata ?? null, data.user_metadata),
  appMetadata: changeMetadata('app_metadata', stored?.appMetadata ?? null, data.app_metadata),
})

/** Raising the version defeats a login or a change that checked the old password a moment ago. */
export const toPasswordColumns = (passwordHash: string | null) => ({
  passwordHash,
  passwordVersion: plusOne(users.passwordVersion),
})
