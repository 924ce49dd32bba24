import { gt } from 'drizzle-orm'
import type { Store } from '../../platform/db/database.ts'
import { totpFactors, users } from '../../platform/db/schema.ts'
import { StartupError } from '../../platform/startup-error.ts'
import type { Secrets } from '../../platform/tokens/secrets.ts'
import { openFactor } from '../../records/second-factors.ts'
import type { OWN } from './columns/meanings.ts'
import { type StoredAccount, withBelongings } from './storing/accounts.ts'
import type { Identity, Passkeys, Totp } from './values/ways-in.ts'

const BATCH = 500

export const hasSecondFactors = async ({ db }: Store) => (await db.$count(totpFactors)) > 0

/** Every user as a line of JSON, in the order of their ids. Second factors need `secrets`. */
export async function* exportUsers({ db }: Store, secrets?: Secrets): AsyncGenerator<string> {
  for (let lastId = ''; ; ) {
    const rows = await db
      .select()
      .from(users)
      .where(gt(users.id, lastId))
      .orderBy(users.id)
      .limit(BATCH)
    if (rows.length === 0) return
    for (const account of await withBelongings(db, rows)) {
      yield `${JSON.stringify(toExported(account, secrets))}\n`
      lastId = account.user.id
    }
  }
}

function toExported(
  account: StoredAccount,
  secrets: Secrets | undefined,
): Record<Exclude<keyof typeof OWN, 'totp_secret'>, unknown> {
  const { user, roles, identities } = account
  return {
    id: user.id,
    numeric_id: user.numericId,
    external_id: user.externalId,
    email: user.email,
    password_hash: user.passwordHash,
    first_name: user.firstName,
    last_name: user.lastName,
    name: user.name,
    email_verified: user.emailVerified,
    is_active: user.isActive,
    roles,
    user_metadata: user.userMetadata,
    app_metadata: user.appMetadata,
    auth_provider: user.authProvider,
    google_subjects: identities.flatMap(({ issuerKey, subject }) =>
      issuerKey === 'google' ? subject : [],
    ),
    identities: identities.map(toIdentity),
    passkeys: toPasskeys(account),
    totp: toTotp(account, secrets),
    created_at: user.createdAt,
    updated_at: user.updatedAt,
    last_login: user.lastLogin,
  }
}

const toIdentity = (row: StoredAccount['identities'][number]): Identity => ({
  provider: row.providerId,
  issuer_key: row.issuerKey,
  subject: row.subject,
  email: row.email,
  created_at: row.createdAt,
})

function toPasskeys({ user, passkeys }: StoredAccount): Passkeys | null {
  if (!user.passkeyHandle) return null
  return {
    user_handle: user.passkeyHandle,
    credentials: passkeys.map((row) => ({
      id: row.id,
      credential_id: row.credentialId,
      public_key: row.publicKey,
      counter: row.counter,
      synced: row.synced,
      name: row.name,
      created_at: row.createdAt,
      last_used_at: row.lastUsedAt,
    })),
  }
}

/** In the clear, so that an installation with another secret can read it. */
function toTotp({ factor }: StoredAccount, secrets: Secrets | undefined): Totp | null {
  if (!factor) return null
  if (!secrets) throw new StartupError('A user enrolled a second factor meanwhile. Export again.')
  const { secret, recoveryHashes, lastStep, createdAt } = openFactor(secrets, factor)
  return { secret, recovery_hashes: recoveryHashes, last_step: lastStep, created_at: createdAt }
}
