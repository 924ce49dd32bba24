import { operations } from '#openapi/generated/operations.ts'
import type { User } from '#openapi/generated/schemas.ts'
import { ApiError, invalidField } from '#openapi/runtime/api-error.ts'
import { parseEmail } from '#openapi/runtime/input.ts'
import { refuseWeakPassword } from '#openapi/runtime/password-policy.ts'
import type { Store } from '../../platform/db/database.ts'
import { roles } from '../../platform/db/schema.ts'
import type { Hasher } from '../../platform/hashing/hasher.ts'
import type { Mailing } from '../../platform/mail/queue.ts'
import { COMMAND_LINE } from '../../records/audit.ts'
import { findUserByEmail, insertUser, type Names, type UserRow } from '../../records/users.ts'
import { giveRole } from './assignments.ts'
import { removeFactors } from './second-factor.ts'

// What an operator does from the command line, where there is no administrator yet.

/** The operator vouches for the address, so it counts as verified. Resolves to the user's id. */
export async function createUser(
  { transaction, now }: Store,
  hasher: Hasher,
  input: Names & { email: string; password: string },
): Promise<string> {
  const [issue] = operations.register.body.safeParse(input).error?.issues ?? []
  if (issue) throw invalidField(issue.path.join('.'), issue.message)
  const email = parseEmail(input.email)
  refuseWeakPassword(input.password, 'password', email)
  const passwordHash = await hasher.hash(input.password)
  const user = { email, emailVerified: true, passwordHash, names: input }
  return transaction((tx) => insertUser(tx, COMMAND_LINE, now(), user))
}

async function requireUser({ db }: Store, email: string): Promise<UserRow> {
  const user = await findUserByEmail(db, parseEmail(email).key)
  if (!user) throw new ApiError('NOT_FOUND', { detail: `No user has the address ${email}.` })
  return user
}

export async function resetFactorsOf(store: Store & Mailing, email: string): Promise<void> {
  const { id } = await requireUser(store, email)
  await store.transaction((tx) => removeFactors(store, tx, COMMAND_LINE, id))
}

export async function grantRole(store: Store, email: string, name: string): Promise<User> {
  const user = await requireUser(store, email)
  const all = await store.db.select().from(roles).orderBy(roles.name)
  const role = all.find((role) => role.name === name)
  if (!role) {
    const detail = `There is no role "${name}". The roles are: ${all.map(({ name }) => name).join(', ')}.`
    throw new ApiError('NOT_FOUND', { detail })
  }
  const assignment = { userId: user.id, roleId: role.id }
  return store.transaction((tx) => giveRole(store, tx, COMMAND_LINE, assignment))
}
