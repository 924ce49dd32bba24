import { hash } from 'node:crypto'
import { keyOfIdentity, type UserRecord } from '../user-record.ts'
import type { StoredAccount } from './accounts.ts'

// An import leaves three short digests on each user, from which `--update` tells who has changed
// what. The stored hash cannot tell it, since a login replaces that with one of the same password.

export interface Mark {
  /** The account as the import left it. A login does not change it. */
  account: string
  /** What the file said. */
  record: string
  password: string
}

const digestOf = (...parts: unknown[]) =>
  hash('sha256', JSON.stringify(parts), 'base64url').slice(0, 16)

interface AccountState {
  user: { updatedAt?: Date | null; passwordVersion?: number; emailKey: string; isActive?: boolean }
  hasFactor: boolean
  roles: string[]
  identities: string[]
  passkeyIds: string[]
}

/** Every change of the user's own row moves `updatedAt` or `passwordVersion`, unless it is made by hand. */
const digestOfState = ({ user, hasFactor, roles, identities, passkeyIds }: AccountState) =>
  digestOf(
    [user.updatedAt ?? null, user.passwordVersion ?? 0, user.emailKey, user.isActive ?? true],
    hasFactor,
    ...[roles, identities, passkeyIds].map((list) => list.toSorted()),
  )

export const digestOfAccount = ({ user, factor, roles, identities, passkeys }: StoredAccount) =>
  digestOfState({
    user,
    hasFactor: factor !== undefined,
    roles,
    identities: identities.map(({ issuerKey, subject }) => `${issuerKey} ${subject}`),
    passkeyIds: passkeys.map(({ id }) => id),
  })

/** For a record as it is inserted. Its times are no part of `record`: many move at every login. */
export function markOf({ columns, times, roles, identities, passkeys, totp }: UserRecord): Mark {
  return {
    account: digestOfState({
      user: { ...columns, updatedAt: times.updatedAt },
      hasFactor: Boolean(totp),
      roles: roles ?? [],
      identities: identities?.map(keyOfIdentity) ?? [],
      passkeyIds: passkeys?.credentials.map(({ id }) => id) ?? [],
    }),
    record: digestOf(columns, roles, identities, passkeys, totp),
    password: digestOf(columns.passwordHash),
  }
}

export const formatMark = ({ account, record, password }: Mark) =>
  [account, record, password].join('.')

export function parseMark(text: string | null): Mark {
  const [account = '', record = '', password = ''] = text?.split('.') ?? []
  return { account, record, password }
}
