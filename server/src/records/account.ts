import type { Organization, Role } from '#openapi/generated/schemas.ts'
import type { users } from '../platform/db/schema.ts'

export type UserRow = Omit<
  typeof users.$inferSelect,
  'searchName' | 'revision' | 'passkeyHandle' | 'importMark'
>

export interface Account {
  user: UserRow
  roles: Role[]
  organization: Organization | null
}
