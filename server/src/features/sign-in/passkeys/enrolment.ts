import { eq } from 'drizzle-orm'
import type {
  Passkey,
  PasskeyCreationOptions,
  PasskeyRegistration,
} from '#openapi/generated/schemas.ts'
import { ApiError } from '#openapi/runtime/api-error.ts'
import { requireRoom } from '#openapi/runtime/caps.ts'
import { requireVerifiedToEnrol } from '#openapi/runtime/enrolment.ts'
import { cleanName, displayName } from '#openapi/runtime/input.ts'
import { creationOptions, DEFAULT_PASSKEY_NAME } from '#openapi/runtime/passkey-options.ts'
import type { Tx } from '../../../platform/db/database.ts'
import { isDuplicate } from '../../../platform/db/errors.ts'
import { newId } from '../../../platform/db/queries.ts'
import { passkeys, users } from '../../../platform/db/schema.ts'
import { queueNotice } from '../../../platform/mail/queue.ts'
import type { Services } from '../../../platform/services.ts'
import { randomToken, sha256 } from '../../../platform/tokens/random.ts'
import { audit } from '../../../records/audit.ts'
import { withAuthority } from '../../../records/authority.ts'
import type { Caller } from '../../../records/caller.ts'
import { emailOf } from '../../../records/users.ts'
import { createChallenge, relyingPartyOf, spendChallenge, verifying } from './ceremony.ts'
import { toPasskey } from './list.ts'

export function startPasskey(services: Services, caller: Caller): Promise<PasskeyCreationOptions> {
  const { config } = services
  const rp = { id: relyingPartyOf(config).id, name: config.appName }
  return withAuthority(services, caller, async (tx, { user, session }) => {
    requireVerifiedToEnrol(user)
    const existing = await tx
      .select({ id: passkeys.credentialId })
      .from(passkeys)
      .where(eq(passkeys.userId, user.id))
      .orderBy(passkeys.id)
    requireRoom('passkeysPerUser', existing.length)

    const owner = {
      id: await handleOf(tx, user.id),
      name: user.email,
      displayName: displayName(user) ?? user.email,
    }
    const challenge = createChallenge(services, session.id)
    return creationOptions(
      { challenge, rp, user: owner },
      existing.map(({ id }) => id),
    )
  })
}

async function handleOf(tx: Tx, userId: string): Promise<string> {
  const isUser = eq(users.id, userId)
  const [stored] = await tx.select({ handle: users.passkeyHandle }).from(users).where(isUser)
  if (stored?.handle) return stored.handle
  const passkeyHandle = randomToken()
  await tx.update(users).set({ passkeyHandle }).where(isUser)
  return passkeyHandle
}

export async function createPasskey(
  services: Services,
  caller: Caller,
  { credential, name }: { credential: PasskeyRegistration; name?: string },
): Promise<Passkey> {
  const party = relyingPartyOf(services.config)
  const { challenge, ...key } = await verifying(services, (webauthn) =>
    webauthn.readRegistration(party, credential),
  )

  return withAuthority(services, caller, async (tx, { user, session }) => {
    const now = services.now()
    const userId = user.id
    requireRoom('passkeysPerUser', await tx.$count(passkeys, eq(passkeys.userId, userId)))
    await spendChallenge(services, tx, challenge, session.id)

    const row = {
      ...key,
      id: newId(),
      userId,
      credentialHash: sha256(key.credentialId),
      name: cleanName(name) ?? DEFAULT_PASSKEY_NAME,
      createdAt: now,
      lastUsedAt: null,
    }
    try {
      await tx.insert(passkeys).values(row)
    } catch (error) {
      throw isDuplicate(error) ? new ApiError('PASSKEY_INVALID') : error
    }
    await queueNotice(services, tx, 'passkeyAdded', emailOf(user))
    await audit(tx, caller, now, 'passkey.added', { userId, detail: { passkey_id: row.id } })
    return toPasskey(row)
  })
}
