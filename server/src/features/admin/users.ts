import type { User } from '#openapi/generated/schemas.ts'
import { ApiError } from '#openapi/runtime/api-error.ts'
import { type EmailAddress, parseEmail } from '#openapi/runtime/input.ts'
import { details } from '#openapi/runtime/messages.ts'
import { refuseWeakPassword } from '#openapi/runtime/password-policy.ts'
import { addressAfter, changesWayIn, differs } from '#openapi/runtime/user-changes.ts'
import type { Tx } from '../../platform/db/database.ts'
import { mayMail } from '../../platform/mail/queue.ts'
import type { Services } from '../../platform/services.ts'
import { endAccess } from '../../records/access.ts'
import { asAdministrator } from '../../records/administration.ts'
import { audit } from '../../records/audit.ts'
import type { Administrator } from '../../records/caller.ts'
import { mailLink, mailVerificationLink } from '../../records/links.ts'
import { forgetFailures } from '../../records/lockout.ts'
import { refuseLastAdministrator } from '../../records/roles.ts'
import { getUser } from '../../records/user-view.ts'
import {
  emailOf,
  insertUser,
  lockUser,
  type Names,
  readUser,
  toDataColumns,
  toEmailColumns,
  toNameColumns,
  type UserData,
  updateUser as updateRow,
} from '../../records/users.ts'
import { deleteAccount } from '../accounts/me.ts'
import { followAddress, resetPassword } from './credentials.ts'

interface Fields extends Names, UserData {
  email?: string
  email_verified?: boolean
  password?: string
}

export async function createUser(
  services: Services,
  admin: Administrator,
  input: Fields & { email: string; send_email?: boolean },
): Promise<User> {
  const { email_verified: emailVerified = false, send_email: sendsMail = true } = input
  const email = parseEmail(input.email)
  const data = toDataColumns(input)
  const passwordHash = await hashIfGiven(services, admin, input.password, email)

  return asAdministrator(services, admin, async (tx) => {
    const now = services.now()
    const user = { email, emailVerified, passwordHash, names: input, data }
    const userId = await insertUser(tx, admin, now, user)
    await forgetFailures(tx, email.key)
    if (sendsMail && !passwordHash && (await mayMail(tx, now, 'choosePassword', email))) {
      await mailLink(services, tx, { kind: 'choosePassword', userId, to: email })
    }
    if (sendsMail && passwordHash && !emailVerified) {
      await mailVerificationLink(services, tx, userId, email)
    }
    return getUser(tx, userId)
  })
}

export async function updateUser(
  services: Services,
  admin: Administrator,
  userId: string,
  input: Fields,
): Promise<User> {
  // Or an administrator's access token alone would add a way in to their own account.
  if (userId === admin.user?.id && changesWayIn(input)) {
    throw new ApiError('FORBIDDEN', { detail: details.changeOwnWayIn })
  }
  const present = await readUser(services.db, userId, 'NOT_FOUND')
  const email = input.email === undefined ? emailOf(present) : parseEmail(input.email)
  const passwordHash = await hashIfGiven(services, admin, input.password, email)

  async function update(tx: Tx): Promise<User> {
    const user = await lockUser(tx, userId, 'NOT_FOUND')
    const now = services.now()
    const { movesTo, emailVerified } = addressAfter(user, input)
    const address = { ...(movesTo && toEmailColumns(movesTo)), emailVerified }
    const changes = { ...toNameColumns(input), ...toDataColumns(input, user), ...address }
    if (!passwordHash && !differs(user, changes)) return getUser(tx, userId)

    // While the user still has the address that their mailed code is kept under.
    if (movesTo) await endAccess(tx, 'reassignment', { userId, now })
    await updateRow(tx, now, userId, changes)
    const fields = Object.keys(input).join(' ')
    await audit(tx, admin, now, 'user.updated', { userId, detail: { fields } })

    const changed = { ...user, ...address }
    if (passwordHash) await resetPassword(services, tx, admin, changed, passwordHash)
    await followAddress(services, tx, admin, user, changed)
    return getUser(tx, userId)
  }
  return asAdministrator(services, admin, update, { userId })
}

export function deleteUser(
  services: Services,
  admin: Administrator,
  userId: string,
): Promise<void> {
  if (userId === admin.user?.id) throw new ApiError('FORBIDDEN', { detail: details.deleteSelf })

  async function remove(tx: Tx): Promise<void> {
    await lockUser(tx, userId, 'NOT_FOUND')
    await deleteAccount(tx, admin, services.now(), userId)
  }
  return asAdministrator(services, admin, remove, {
    userId,
    first: (tx) => refuseLastAdministrator(tx, userId),
  })
}

async function hashIfGiven(
  { hasher, rateLimiter }: Services,
  { user, serviceKey }: Administrator,
  password: string | undefined,
  email: EmailAddress,
) {
  if (password === undefined) return null
  refuseWeakPassword(password, 'password', email)
  await hasher.refuseIfBusy()
  // A key has no rate limit, and must not fill the queue that logins wait in.
  return rateLimiter.inTurn(`hash ${(user ?? serviceKey).id}`, () => hasher.hash(password), 2)
}
