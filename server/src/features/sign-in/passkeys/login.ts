import { eq } from 'drizzle-orm'
import type { PasskeyAssertion, PasskeyRequestOptions } from '#openapi/generated/schemas.ts'
import { amrOfPasskey } from '#openapi/runtime/amr.ts'
import { ApiError } from '#openapi/runtime/api-error.ts'
import { looksCloned, requestOptions } from '#openapi/runtime/passkey-options.ts'
import type { Tx } from '../../../platform/db/database.ts'
import { passkeys, users } from '../../../platform/db/schema.ts'
import type { Services } from '../../../platform/services.ts'
import { sha256 } from '../../../platform/tokens/random.ts'
import type { Client } from '../../../records/caller.ts'
import { lockUser, type UserRow } from '../../../records/users.ts'
import { passGate } from '../gate.ts'
import type { Grant } from '../grant.ts'
import type { SignInPolicy } from '../policy.ts'
import { createChallenge, relyingPartyOf, spendChallenge, verifying } from './ceremony.ts'

export function startPasskeyLogin(services: Services): PasskeyRequestOptions {
  const { id } = relyingPartyOf(services.config)
  return requestOptions(createChallenge(services, null), id)
}

export async function loginWithPasskey(
  services: Services,
  client: Client,
  { credential }: { credential: PasskeyAssertion },
  policy: SignInPolicy,
): Promise<Grant> {
  const { userId, emailKey, amr, settle } = await checkPasskey(services, credential)

  async function prove(tx: Tx): Promise<UserRow> {
    const user = await lockUser(tx, userId, 'PASSKEY_INVALID')
    await settle(tx)
    return user
  }
  return passGate(services, { method: 'passkey', amr, emailKey, client, policy, prove })
}

/** Verifies a passkey's answer. The caller runs `settle` under the user's lock before it acts on it. */
export async function checkPasskey(services: Services, assertion: PasskeyAssertion) {
  const party = relyingPartyOf(services.config)
  const [found] = await services.db
    .select({ passkey: passkeys, userHandle: users.passkeyHandle, emailKey: users.emailKey })
    .from(passkeys)
    .innerJoin(users, eq(users.id, passkeys.userId))
    .where(eq(passkeys.credentialHash, sha256(assertion.id)))
  if (!found?.userHandle) throw new ApiError('PASSKEY_INVALID')

  const { passkey, userHandle, emailKey } = found
  const { challenge, counter } = await verifying(services, (webauthn) =>
    webauthn.readAssertion(party, assertion, { ...passkey, userHandle }),
  )

  async function settle(tx: Tx): Promise<void> {
    const isThis = eq(passkeys.id, passkey.id)
    const [current] = await tx.select().from(passkeys).where(isThis)
    if (!current || looksCloned(current, counter)) throw new ApiError('PASSKEY_INVALID')
    await spendChallenge(services, tx, challenge, null)
    await tx.update(passkeys).set({ counter, lastUsedAt: services.now() }).where(isThis)
  }
  return { userId: passkey.userId, emailKey, amr: amrOfPasskey(passkey.synced), settle }
}
