import { caps } from '#openapi/runtime/caps.ts'
import { toEmailColumns } from '../../records/users.ts'
import type { Cells } from './columns/cells.ts'
import type { Entry } from './entries.ts'
import { BadValue } from './values/scalars.ts'
import type { Identity } from './values/ways-in.ts'

/** A user to be stored. What is undefined the files say nothing of, and an update leaves as it is. */
export type UserRecord = ReturnType<typeof toUserRecord>

export const keyOfIdentity = ({ issuer_key, subject }: Identity) => `${issuer_key} ${subject}`

/** Throws a BadValue if the cells do not fit together. */
export function toUserRecord({ cells, fault, isExported }: Entry, notice: (text: string) => void) {
  if (fault !== undefined) throw new BadValue(fault)
  if (!cells.email) throw new BadValue('email is required')

  const roles = ifGiven(cells.roles, (names) => [...new Set(names)].sort())
  // An export names a Google account twice, and the later has more to say of it.
  const identities = ifGiven(cells.identities, (all) => [
    ...new Map(all?.map((identity) => [keyOfIdentity(identity), identity])).values(),
  ])
  const isAllGoogle = identities?.every(({ provider }) => provider === 'google')
  const excess =
    excessOf('roles', roles, caps.rolesPerUser) ??
    excessOf(isAllGoogle ? 'google_subjects' : 'identities', identities, caps.identitiesPerUser) ??
    excessOf('passkeys', cells.passkeys?.credentials, caps.passkeysPerUser)
  if (excess) {
    // A cap stops growth only, and what Keyturn has exported was stored before.
    if (!isExported) throw new BadValue(excess)
    notice(`${JSON.stringify(cells.email.address)} is kept as exported, though ${excess}.`)
  }

  return {
    ids: idsOf(cells),
    columns: {
      ...toEmailColumns(cells.email),
      passwordHash: cells.password_hash,
      firstName: cells.first_name,
      lastName: cells.last_name,
      name: cells.name,
      emailVerified: ifGiven(cells.email_verified, (value) => value ?? false),
      isActive: ifGiven(cells.is_active, (value) => value ?? true),
      authProvider: cells.auth_provider ?? undefined,
      userMetadata: cells.user_metadata,
      appMetadata: cells.app_metadata,
    },
    times: {
      createdAt: cells.created_at ?? undefined,
      updatedAt: cells.updated_at ?? undefined,
      lastLogin: cells.last_login ?? undefined,
    },
    roles,
    identities,
    passkeys: cells.passkeys,
    totp: cells.totp,
  }
}

const ifGiven = <Cell, Value>(cell: Cell | undefined, make: (cell: Cell) => Value) =>
  cell === undefined ? undefined : make(cell)

function idsOf(cells: Cells) {
  const { id, numericId, externalId } = cells.id ?? cells.spare_id ?? {}
  if (numericId && cells.numeric_id && numericId !== cells.numeric_id) {
    throw new BadValue('id and numeric_id differ')
  }
  if (externalId && cells.external_id && externalId !== cells.external_id) {
    throw new BadValue('id is neither a UUID nor an integer, and external_id is taken by another')
  }
  return {
    id,
    numericId: cells.numeric_id ?? numericId,
    externalId: cells.external_id ?? externalId,
  }
}

function excessOf(column: string, items: unknown[] | undefined, most: number): string | undefined {
  if (!items || items.length <= most) return undefined
  return `${column} has ${items.length} entries, and a user can have at most ${most}`
}
