import { User } from '#openapi/generated/schemas.ts'
import type { FirebaseConfig } from '../../../platform/hashing/formats/firebase.ts'
import type { Values } from '../files/row.ts'
import { readPasswordHash } from '../values/hashes.ts'
import { readMetadata } from '../values/metadata.ts'
import * as scalars from '../values/scalars.ts'
import { readHappened, readIsAhead, readTime, type TimeContext } from '../values/times.ts'
import * as waysIn from '../values/ways-in.ts'
import type { Field, Fields } from './cells.ts'
import { readStatus } from './status.ts'

export interface Context extends TimeContext {
  now: Date
  firebase?: FirebaseConfig
}

/** How a column is read. */
export type Meaning = {
  [Name in Field]: {
    field: Name
    /** For a dry run, where the field's name does not say it all. */
    says?: string
    /** Is given no blank value. Throws a BadValue. */
    read(value: unknown, context: Context, row: Values): Fields[Name] | null
    /** Its dates must show the order of day and month. */
    hasDates?: boolean
    /** An empty value does not say whether the user may sign in. */
    needsValue?: boolean
  }
}[Field]

const time = (field: 'created_at' | 'updated_at' | 'last_login'): Meaning => ({
  field,
  read: readTime,
  hasDates: true,
})

/** Keyturn's own columns, by the names that `users export` writes and the manual lists. */
export const OWN = {
  email: { field: 'email', read: scalars.readEmail },
  password_hash: { field: 'password_hash', read: readPasswordHash },
  id: { field: 'id', says: 'id, numeric_id or external_id, by its form', read: scalars.readId },
  numeric_id: { field: 'numeric_id', read: scalars.readNumericId },
  external_id: { field: 'external_id', read: scalars.readExternalId },
  first_name: { field: 'first_name', read: scalars.readName },
  last_name: { field: 'last_name', read: scalars.readName },
  name: { field: 'name', read: scalars.readName },
  email_verified: {
    field: 'email_verified',
    says: 'verified if true or a time',
    read: readHappened,
  },
  is_active: {
    field: 'is_active',
    says: 'barred if false',
    read: scalars.readBoolean,
    needsValue: true,
  },
  roles: { field: 'roles', read: scalars.readRoles },
  auth_provider: {
    field: 'auth_provider',
    read: (value) => scalars.readText(User.shape.auth_provider, value),
  },
  google_subjects: {
    field: 'identities',
    says: 'accounts at Google',
    read: waysIn.readGoogleSubjects,
  },
  identities: { field: 'identities', read: waysIn.readIdentities },
  passkeys: { field: 'passkeys', read: waysIn.readPasskeys },
  totp: { field: 'totp', says: 'second factor', read: waysIn.readTotp },
  totp_secret: { field: 'totp', says: 'second factor', read: waysIn.readTotpSecret },
  user_metadata: { field: 'user_metadata', read: (value) => readMetadata('user_metadata', value) },
  app_metadata: { field: 'app_metadata', read: (value) => readMetadata('app_metadata', value) },
  created_at: time('created_at'),
  updated_at: time('updated_at'),
  last_login: time('last_login'),
} satisfies Record<string, Meaning>

export const BARRED: Meaning = {
  field: 'is_active',
  says: 'barred if true or a time',
  read: (value) => !readHappened(value),
}

export const BARRED_UNTIL: Meaning = {
  field: 'is_active',
  says: 'barred if that time is still ahead',
  read: (value, context) => !readIsAhead(value, context),
  hasDates: true,
}

export const STATUS: Meaning = {
  field: 'is_active',
  says: 'barred if a word such as banned or deleted',
  read: readStatus,
  needsValue: true,
}

export function activeIf(values: string[]): Meaning {
  const wanted = values.map((value) => value.trim().toLowerCase())
  return {
    field: 'is_active',
    says: `barred unless ${values.join(' or ')}`,
    read: (value) => wanted.includes(scalars.scalarText(value).toLowerCase()),
  }
}
