import { amrOf, type FirstFactor, withSecondFactor } from '#openapi/runtime/amr.ts'
import type { ApiError } from '#openapi/runtime/api-error.ts'
import type { Tx } from '../../../platform/db/database.ts'
import type { Services } from '../../../platform/services.ts'
import type { Client } from '../../../records/caller.ts'
import { claimLink, findLink } from '../../../records/links.ts'
import { lockUser, type UserRow } from '../../../records/users.ts'
import { passGate } from '../gate.ts'
import type { Grant } from '../grant.ts'
import type { SignInPolicy } from '../policy.ts'
import { readVia } from '../via.ts'
import { holderOf, spendFactorCode } from './codes.ts'

export async function verifySecondFactor(
  services: Services,
  client: Client,
  { challenge, code }: { challenge: string; code: string },
  policy: SignInPolicy,
): Promise<Grant> {
  const { link, owner } = await findLink(services.db, services.now(), challenge, ['challenge'])
  const method = link.payload as FirstFactor

  async function prove(tx: Tx): Promise<UserRow | ApiError> {
    const user = await lockUser(tx, link.userId, 'CHALLENGE_INVALID')
    // Again under the lock, so that no code is judged for a challenge that has ended.
    await findLink(tx, services.now(), challenge, ['challenge'])
    const holder = await holderOf(services, tx, user)
    // A wrong code leaves the challenge, for another try.
    return (await spendFactorCode(services, tx, client, holder, code)) ?? claimLink(tx, link)
  }
  const amr = withSecondFactor(amrOf(method))
  return passGate(services, {
    method,
    via: readVia(link.via),
    amr,
    emailKey: owner.key,
    client,
    policy,
    prove,
  })
}
