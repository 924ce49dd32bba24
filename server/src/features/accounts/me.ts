import { eq } from 'drizzle-orm'
import { differs } from '#openapi/runtime/user-changes.ts'
import type { Tx } from '../../platform/db/database.ts'
import { memberships, users } from '../../platform/db/schema.ts'
import { spendQuota } from '../../platform/limits/quotas.ts'
import type { Services } from '../../platform/services.ts'
import { endAccess } from '../../records/access.ts'
import { type Actor, audit } from '../../records/audit.ts'
import { withAuthority } from '../../records/authority.ts'
import type { Caller } from '../../records/caller.ts'
import { announce } from '../../records/events.ts'
import { toMembership } from '../../records/memberships.ts'
import { isAdministrator, refuseLastAdministrator } from '../../records/roles.ts'
import { getUser } from '../../records/user-view.ts'
import {
  type Account,
  type Names,
  readUser,
  toDataColumns,
  toNameColumns,
  type UserData,
  updateUser,
} from '../../records/users.ts'
import { releaseOrganizations } from '../organizations/dissolve.ts'
import { demandProof } from './proof.ts'

export function updateMe(
  services: Services,
  caller: Caller,
  { user_metadata, ...names }: Names & Pick<UserData, 'user_metadata'>,
): Promise<Account> {
  return withAuthority(services, caller, async (tx, confirmed) => {
    const { user } = confirmed
    const changes = { ...toNameColumns(names), ...toDataColumns({ user_metadata }, user) }
    if (!differs(user, changes)) return confirmed
    await spendQuota(tx, services.now(), 'profileChanges', user.id)
    await updateUser(tx, services.now(), user.id, changes)
    return { ...confirmed, user: await readUser(tx, user.id, 'TOKEN_REVOKED') }
  })
}

export async function deleteMe(
  services: Services,
  caller: Caller,
  password?: string,
): Promise<void> {
  const withProof = await demandProof(services, caller, password, 'password')
  await withProof(async (tx, confirmed) => {
    const userId = confirmed.user.id
    if (isAdministrator(confirmed)) await refuseLastAdministrator(tx, userId)
    await deleteAccount(tx, caller, services.now(), userId)
  })
}

/** The user's row must be locked. */
export async function deleteAccount(tx: Tx, actor: Actor, now: Date, userId: string) {
  await releaseOrganizations(tx, actor, now, userId)
  await announce(tx, now, 'member.removed', async () => {
    const seats = await tx
      .select()
      .from(memberships)
      .where(eq(memberships.userId, userId))
      .orderBy(memberships.organizationId)
    return seats.map(toMembership)
  })
  await announce(tx, now, 'user.deleted', async () => [await getUser(tx, userId)])
  await endAccess(tx, 'deletion', { userId, now })
  await tx.delete(users).where(eq(users.id, userId))
  await audit(tx, actor, now, 'user.deleted', { userId })
}
