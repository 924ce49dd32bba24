import { and, eq, inArray } from 'drizzle-orm'
import type { AnyMySqlColumn } from 'drizzle-orm/mysql-core'
import type { Tx } from '../../../platform/db/database.ts'
import { hasErrno, isMissingTable } from '../../../platform/db/errors.ts'
import { renamed } from '../../../platform/db/queries.ts'
import { identities, passkeys, users } from '../../../platform/db/schema.ts'
import { sha256 } from '../../../platform/tokens/random.ts'
import type { UserRecord } from '../user-record.ts'

const UNKNOWN_COLUMN = 1054

type Place = Record<'column' | 'owner', AnyMySqlColumn>

const KINDS = {
  email: { column: users.emailKey, owner: users.id },
  id: { column: users.id, owner: users.id },
  numericId: { column: users.numericId, owner: users.id },
  externalId: { column: users.externalId, owner: users.id },
  identity: { column: identities.subject, owner: identities.userId },
  passkeyId: { column: passkeys.id, owner: passkeys.userId },
  credential: { column: passkeys.credentialHash, owner: passkeys.userId },
} satisfies Record<string, Place>

/** Something of a record that only one account can have. */
export interface Claim {
  kind: keyof typeof KINDS
  value: string | number
  /** For an identity. */
  issuerKey?: string
  /** How a message names it. */
  words: string
}

export const isId = ({ kind }: Claim) => ['id', 'numericId', 'externalId'].includes(kind)

export const keyOfClaim = ({ kind, issuerKey = '', value }: Omit<Claim, 'words'>) =>
  `${kind} ${issuerKey} ${value}`

/** The address comes first. */
export function claimsOf({ columns, ids, identities, passkeys }: UserRecord): Claim[] {
  const claims: Claim[] = []
  function add(kind: Claim['kind'], noun: string, value?: string | number, issuerKey?: string) {
    if (value !== undefined) claims.push({ kind, value, issuerKey, words: `the ${noun} ${value}` })
  }
  add('email', 'address', columns.emailKey)
  add('id', 'id', ids.id)
  add('numericId', 'integer id', ids.numericId)
  add('externalId', 'external id', ids.externalId)
  for (const { provider, subject, issuer_key } of identities ?? []) {
    add('identity', `${provider === 'google' ? 'Google' : provider} account`, subject, issuer_key)
  }
  for (const { id, credential_id } of passkeys?.credentials ?? []) {
    add('passkeyId', 'passkey', id)
    claims.push({ kind: 'credential', value: sha256(credential_id), words: `the passkey ${id}` })
  }
  return claims
}

/** Resolves to a function that gives the id of the account that has a claim. */
export async function findOwners(tx: Tx, claims: Claim[], dryRun: boolean) {
  const groups = new Map<string, Claim[]>()
  for (const claim of claims) {
    const key = keyOfClaim({ ...claim, value: '' })
    const group = groups.get(key) ?? []
    groups.set(key, group)
    group.push(claim)
  }

  const owners = new Map<string, string>()
  for (const group of groups.values()) {
    const { kind, issuerKey } = group[0] as Claim
    const { column, owner }: Place = KINDS[kind]
    const isOfIssuer = issuerKey === undefined ? undefined : eq(identities.issuerKey, issuerKey)
    const values = group.map(({ value }) => value)
    const rows = await tx
      .select({ value: renamed(column, 'claimed'), userId: owner })
      .from(owner.table)
      .where(and(isOfIssuer, inArray(column, values)))
      .catch((error) => {
        if (dryRun && isNotMigrated(error)) return []
        throw error
      })
    for (const { value, userId } of rows) {
      owners.set(keyOfClaim({ kind, issuerKey, value: String(value) }), String(userId))
    }
  }
  return (claim: Claim) => owners.get(keyOfClaim(claim))
}

/** A dry run does not migrate, and a table or column that is not there yet holds nothing. */
export const isNotMigrated = (error: unknown) =>
  isMissingTable(error) || hasErrno(error, [UNKNOWN_COLUMN])
