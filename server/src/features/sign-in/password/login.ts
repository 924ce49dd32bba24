import { and, eq } from 'drizzle-orm'
import { ApiError } from '#openapi/runtime/api-error.ts'
import { parseEmail } from '#openapi/runtime/input.ts'
import { users } from '../../../platform/db/schema.ts'
import type { Services } from '../../../platform/services.ts'
import type { Client } from '../../../records/caller.ts'
import { checkPassword } from '../../../records/passwords.ts'
import { findUserByEmail, type UserRow } from '../../../records/users.ts'
import type { SignInPolicy } from '../policy.ts'
import { completeLogin } from '../sign-in.ts'
import { type Grant, grantTokens } from '../start.ts'

export async function login(
  services: Services,
  client: Client,
  { email, password }: { email: string; password: string },
  policy: SignInPolicy,
): Promise<Grant> {
  const { db, transaction, hasher } = services
  const emailKey = parseEmail(email).key
  await hasher.refuseIfBusy()
  const user = await findUserByEmail(db, emailKey)
  const who = { emailKey, userId: user?.id, client }
  const { outdated, settle } = await checkPassword(services, who, user?.passwordHash, password)
  if (!user) throw new ApiError('INVALID_CREDENTIALS')

  const refusal = refusalOf(user, policy)
  // A refusal shows that the password was right, and so does the time of a second hash. So a lock
  // has its say before either.
  if (refusal || outdated) await transaction(settle)
  if (refusal) throw refusal

  const passwordHash = outdated && (await hasher.hash(password))
  const opened = await completeLogin(services, { user, client, policy })
  if (passwordHash) {
    const unchanged = and(eq(users.id, user.id), eq(users.passwordVersion, user.passwordVersion))
    await db.update(users).set({ passwordHash }).where(unchanged)
  }
  return grantTokens(services, opened, policy)
}

/** Why a user who has proved who they are still cannot sign in. */
export function refusalOf(user: UserRow, policy: SignInPolicy): ApiError | undefined {
  if (!user.isActive) return new ApiError('ACCOUNT_INACTIVE')
  if (policy.requireVerifiedEmail && !user.emailVerified) return new ApiError('EMAIL_NOT_VERIFIED')
}
