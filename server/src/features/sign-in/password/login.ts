import { and, eq } from 'drizzle-orm'
import { amrOf } from '#openapi/runtime/amr.ts'
import { ApiError } from '#openapi/runtime/api-error.ts'
import { parseEmail } from '#openapi/runtime/input.ts'
import type { Tx } from '../../../platform/db/database.ts'
import { users } from '../../../platform/db/schema.ts'
import type { Services } from '../../../platform/services.ts'
import type { Client } from '../../../records/caller.ts'
import { checkPassword } from '../../../records/passwords.ts'
import { forAccount } from '../../../records/turns.ts'
import { findUserByEmail, lockUserToWrite, type UserRow } from '../../../records/users.ts'
import { passGate } from '../gate.ts'
import type { Grant } from '../grant.ts'
import type { SignInPolicy } from '../policy.ts'

export async function login(
  services: Services,
  client: Client,
  { email, password }: { email: string; password: string },
  policy: SignInPolicy,
): Promise<Grant> {
  const emailKey = parseEmail(email).key
  await services.hasher.refuseIfBusy()
  const guess = { emailKey, client, user: await findUserByEmail(services.db, emailKey) }
  const { user, outdated, settle } = await checkPassword(services, guess, password)

  async function prove(tx: Tx): Promise<UserRow> {
    const locked = await lockUserToWrite(tx, user.id, 'INVALID_CREDENTIALS')
    await settle(tx, locked)
    return locked
  }
  // Only after the gate, because under a lock the time of a second hash would show that the password was right.
  const upgrade = () => outdated && upgradeHash(services, user, password)
  try {
    const amr = amrOf('password')
    const grant = await passGate(services, {
      method: 'password',
      amr,
      emailKey,
      client,
      policy,
      prove,
    })
    await upgrade()
    return grant
  } catch (error) {
    // The second step does not have the password.
    if (error instanceof ApiError && error.code === 'SECOND_FACTOR_REQUIRED') await upgrade()
    throw error
  }
}

/** A failure here is no reason to refuse. The next login tries again. */
async function upgradeHash(services: Services, user: UserRow, password: string): Promise<void> {
  try {
    const passwordHash = await services.hasher.hash(password)
    const unchanged = and(eq(users.id, user.id), eq(users.passwordVersion, user.passwordVersion))
    await forAccount(services, user, (tx) =>
      tx.update(users).set({ passwordHash }).where(unchanged),
    )
  } catch (error) {
    services.log.warn({ error }, 'A password hash was not upgraded')
  }
}
