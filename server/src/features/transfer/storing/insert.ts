import { inArray } from 'drizzle-orm'
import { ADMIN_ROLE } from '#openapi/runtime/limits.ts'
import type { Tx } from '../../../platform/db/database.ts'
import { newId } from '../../../platform/db/queries.ts'
import * as tables from '../../../platform/db/schema.ts'
import { sha256 } from '../../../platform/tokens/random.ts'
import type { Secrets } from '../../../platform/tokens/secrets.ts'
import { audit, COMMAND_LINE } from '../../../records/audit.ts'
import { toSealedColumns } from '../../../records/second-factors.ts'
import type { UserRecord } from '../user-record.ts'
import { formatMark, markOf } from './mark.ts'

/** What a batch is written with. There are secrets wherever the files have a second factor. */
export interface Writing {
  tx: Tx
  now: Date
  secrets?: Secrets
}

export type Belongings = { userId: string } & Partial<
  Pick<UserRecord, 'roles' | 'identities' | 'passkeys' | 'totp'>
>

export async function insertUsers(writing: Writing, records: UserRecord[]): Promise<void> {
  const { tx, now } = writing
  const owners = records.map((record) => ({ ...record, userId: record.ids.id ?? newId() }))
  await tx.insert(tables.users).values(
    owners.map((owner) => ({
      ...owner.ids,
      ...owner.columns,
      ...owner.times,
      id: owner.userId,
      authProvider: owner.columns.authProvider ?? 'password',
      createdAt: owner.times.createdAt ?? now,
      hasSecondFactor: Boolean(owner.totp),
      passkeyHandle: owner.passkeys?.user_handle,
      importMark: formatMark(markOf(owner)),
    })),
  )
  await audit(tx, COMMAND_LINE, now, 'users.imported', { detail: { count: `${records.length}` } })
  await insertBelongings(writing, owners)
}

export async function insertBelongings(writing: Writing, owners: Belongings[]): Promise<void> {
  const { tx, now, secrets } = writing
  const linked = owners.flatMap(({ userId, identities = [] }) =>
    identities.map(({ provider, issuer_key, subject, email, created_at = now }) => ({
      userId,
      issuerKey: issuer_key,
      providerId: provider,
      subject,
      email,
      createdAt: created_at,
    })),
  )
  if (linked.length > 0) await tx.insert(tables.identities).values(linked)

  const keys = owners.flatMap(({ userId, passkeys }) =>
    (passkeys?.credentials ?? []).map((key) => ({
      id: key.id,
      userId,
      credentialHash: sha256(key.credential_id),
      credentialId: key.credential_id,
      publicKey: key.public_key,
      counter: key.counter,
      synced: key.synced,
      name: key.name,
      createdAt: key.created_at,
      lastUsedAt: key.last_used_at,
    })),
  )
  if (keys.length > 0) await tx.insert(tables.passkeys).values(keys)

  const factors = owners.flatMap(({ userId, totp }) => {
    if (!totp) return []
    if (!secrets) throw new Error('A second factor appeared after the file was checked.')
    const { secret, recovery_hashes: recoveryHashes, last_step, created_at = now } = totp
    const sealed = toSealedColumns(secrets, { secret, recoveryHashes })
    return { userId, ...sealed, lastStep: last_step, createdAt: created_at }
  })
  if (factors.length > 0) await tx.insert(tables.totpFactors).values(factors)

  await insertRoles(writing, owners)
}

async function insertRoles({ tx, now }: Writing, owners: Belongings[]): Promise<void> {
  const names = [...new Set(owners.flatMap(({ roles = [] }) => roles))]
  if (names.length === 0) return
  const known = await tx.select().from(tables.roles).where(inArray(tables.roles.name, names))
  const ids = new Map(known.map(({ name, id }) => [name, id]))
  for (const name of names.filter((name) => !ids.has(name))) {
    const id = newId()
    await tx.insert(tables.roles).values({ id, name, description: '' })
    await audit(tx, COMMAND_LINE, now, 'role.created', { detail: { role: name } })
    ids.set(name, id)
  }

  const held = owners.flatMap(({ userId, roles = [] }) =>
    roles.map((name) => ({ userId, roleId: ids.get(name) ?? '' })),
  )
  await tx.insert(tables.userRoles).values(held)
  const detail = { role: ADMIN_ROLE.name }
  for (const { userId } of held.filter(({ roleId }) => roleId === ADMIN_ROLE.id)) {
    await audit(tx, COMMAND_LINE, now, 'role.assigned', { userId, detail })
  }
}
