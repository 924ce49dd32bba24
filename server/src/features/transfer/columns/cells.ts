import type { User } from '#openapi/generated/schemas.ts'
import type { EmailAddress } from '#openapi/runtime/input.ts'
import type { Values } from '../files/row.ts'
import type { GivenId } from '../values/scalars.ts'
import type { Identity, Passkeys, Totp } from '../values/ways-in.ts'

export interface Fields {
  email: EmailAddress
  password_hash: string
  id: GivenId
  /** An id that counts only for a user who has no other. */
  spare_id: GivenId
  numeric_id: number
  external_id: string
  first_name: string
  last_name: string
  name: string
  email_verified: boolean
  is_active: boolean
  roles: string[]
  auth_provider: User['auth_provider']
  identities: Identity[]
  passkeys: Passkeys
  totp: Totp
  user_metadata: Values
  app_metadata: Values
  created_at: Date
  updated_at: Date
  last_login: Date
}

export type Field = keyof Fields

/** What a file says of a user. Null is an empty cell, and of a field that is missing it says nothing. */
export type Cells = { [Name in Field]?: Fields[Name] | null }

/** Several columns of one file may give these. */
export const ADDITIVE: Field[] = ['is_active', 'roles', 'identities']

/** Where two columns or files both speak of a user, the stricter holds, and lists are added up. */
export function addCell(cells: Cells, field: Field, value: Cells[Field]): void {
  const earlier = cells[field]
  const writable = cells as Record<Field, unknown>
  if (earlier === undefined || earlier === null || value === false) writable[field] = value
  else if (Array.isArray(earlier) && Array.isArray(value)) writable[field] = [...earlier, ...value]
}
