import { eq } from 'drizzle-orm'
import type { Store } from '../../platform/db/database.ts'
import { users } from '../../platform/db/schema.ts'
import type { Services } from '../../platform/services.ts'
import { audit } from '../../records/audit.ts'
import type { Caller } from '../../records/caller.ts'
import {
  type Account,
  type Names,
  readUser,
  toNameColumns,
  updateUser,
} from '../../records/users.ts'
import { releaseOrganizations } from '../organizations/organizations.ts'
import { demandProof } from './proof.ts'

export function updateMe(
  { transaction, now }: Store,
  caller: Caller,
  names: Names,
): Promise<Account> {
  return transaction(async (tx) => {
    await updateUser(tx, now(), caller.user.id, toNameColumns(names))
    return { ...caller, user: await readUser(tx, caller.user.id, 'TOKEN_REVOKED') }
  })
}

/** The user's sessions, links, identities, roles and memberships go with the row. */
export async function deleteMe(
  services: Services,
  caller: Caller,
  password?: string,
): Promise<void> {
  const confirm = await demandProof(services, caller, password, 'password')
  await services.transaction(async (tx) => {
    const { id: userId } = await confirm(tx)
    await releaseOrganizations(tx, caller, services.now())
    await tx.delete(users).where(eq(users.id, userId))
    await audit(tx, caller, services.now(), 'user.deleted', { userId })
  })
}
