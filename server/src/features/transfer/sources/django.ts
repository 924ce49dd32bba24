import { ADMIN_ROLE } from '#openapi/runtime/limits.ts'
import { OWN } from '../columns/meanings.ts'
import { isObject } from '../files/row.ts'
import { readPasswordHash } from '../values/hashes.ts'
import { readBoolean } from '../values/scalars.ts'
import { hasAll, type Source } from './description.ts'

const OTHER_BUILT_IN_MODELS = /^(auth\.(group|permission)$|(admin|contenttypes|sessions|sites)\.)/

/** The table `auth_user`, or what `dumpdata` writes. */
export const django: Source = {
  title: 'Django',
  recognises: (row) => hasAll(row, 'model', 'fields') || hasAll(row, 'is_superuser', 'date_joined'),
  columns: {
    pk: OWN.id,
    password: {
      field: 'password_hash',
      says: 'password_hash, or none if it begins with !',
      read: (hash) => (String(hash).startsWith('!') ? null : readPasswordHash(hash)),
    },
    is_superuser: {
      field: 'roles',
      says: 'the role admin, with --keep-admins',
      read: (value) => (readBoolean(value) ? [ADMIN_ROLE.name] : []),
    },
  },
  leftOut: /^(username|isstaff|groups|userpermissions)$/,
  reshape(row) {
    const { model, fields, ...rest } = row
    if (!isObject(fields)) return row
    if (OTHER_BUILT_IN_MODELS.test(String(model))) return undefined
    // Another model is no user, but may say that one is barred. So its fields are columns too.
    return 'password' in fields ? { ...rest, ...fields } : { [String(model)]: fields }
  },
}
