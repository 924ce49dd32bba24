import { and, eq, ne } from 'drizzle-orm'
import { sessions } from '../../platform/db/schema.ts'
import type { Services } from '../../platform/services.ts'
import { audit } from '../../records/audit.ts'
import type { Caller, Client } from '../../records/caller.ts'
import { claimLink, dropLinks, findLink } from '../../records/links.ts'
import { refuseWeakPassword } from '../../records/passwords.ts'
import { reclaimAccount } from '../../records/reclaim.ts'
import { endSessionsWhere } from '../../records/sessions.ts'
import { toPasswordColumns, updateUser } from '../../records/users.ts'
import { demandProof } from './proof.ts'

export async function changePassword(
  services: Services,
  caller: Caller,
  { current_password, new_password }: { current_password?: string; new_password: string },
): Promise<void> {
  const { transaction, hasher, now } = services
  refuseWeakPassword(new_password, 'new_password')
  const confirm = await demandProof(services, caller, current_password, 'current_password')
  const passwordHash = await hasher.hash(new_password)

  await transaction(async (tx) => {
    const { id: userId } = await confirm(tx)
    await updateUser(tx, now(), userId, toPasswordColumns(passwordHash))
    const others = and(eq(sessions.userId, userId), ne(sessions.id, caller.session.id))
    await endSessionsWhere(tx, now(), others)
    await dropLinks(tx, userId, ['resetPassword', 'changeEmail', 'signIn'])
    await audit(tx, caller, now(), 'password.changed', { userId })
  })
}

export async function confirmPasswordReset(
  { db, transaction, hasher, now }: Services,
  client: Client,
  { token, new_password }: { token: string; new_password: string },
): Promise<void> {
  refuseWeakPassword(new_password, 'new_password')
  const link = await findLink(db, now(), token, ['resetPassword'])
  const passwordHash = await hasher.hash(new_password)

  await transaction(async (tx) => {
    const user = await claimLink(tx, link)
    await reclaimAccount(tx, now(), user, passwordHash)
    await audit(tx, client, now(), 'password.reset', { userId: user.id })
  })
}
