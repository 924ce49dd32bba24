import { eq } from 'drizzle-orm'
import { users } from '../../platform/db/schema.ts'
import type { Services } from '../../platform/services.ts'
import { endAccess } from '../../records/access.ts'
import { audit } from '../../records/audit.ts'
import { withAuthority } from '../../records/authority.ts'
import type { Caller } from '../../records/caller.ts'
import { isAdministrator, refuseLastAdministrator } from '../../records/roles.ts'
import {
  type Account,
  type Names,
  readUser,
  toNameColumns,
  updateUser,
} from '../../records/users.ts'
import { releaseOrganizations } from '../organizations/dissolve.ts'
import { demandProof } from './proof.ts'

export function updateMe(services: Services, caller: Caller, names: Names): Promise<Account> {
  return withAuthority(services, caller, async (tx, confirmed) => {
    await updateUser(tx, services.now(), caller.user.id, toNameColumns(names))
    return { ...confirmed, user: await readUser(tx, caller.user.id, 'TOKEN_REVOKED') }
  })
}

export async function deleteMe(
  services: Services,
  caller: Caller,
  password?: string,
): Promise<void> {
  const withProof = await demandProof(services, caller, password, 'password')
  await withProof(async (tx, confirmed) => {
    const now = services.now()
    const userId = confirmed.user.id
    if (isAdministrator(confirmed)) await refuseLastAdministrator(tx, userId)
    await releaseOrganizations(tx, caller, now, userId)
    await endAccess(tx, 'deletion', { userId, now })
    await tx.delete(users).where(eq(users.id, userId))
    await audit(tx, caller, now, 'user.deleted', { userId })
  })
}
