import { valueIn } from '../columns/names.ts'
import type { Values } from '../files/row.ts'
import { isBlank } from '../values/scalars.ts'
import { readHappened, readIsAhead } from '../values/times.ts'
import { hasAll, type Source } from './description.ts'

const ACCOUNT_COLUMNS = ['userId', 'providerId', 'accountId']

/** MongoDB leaves out an empty `image`. `roles` is Keyturn's own column, where Better Auth has `role`. */
const isUser = (row: Values) =>
  hasAll(row, 'emailVerified', 'createdAt') &&
  (hasAll(row, 'image') || hasAll(row, '_id', 'role', 'banned')) &&
  !hasAll(row, 'roles')

function isSet(row: Values, name: string): boolean {
  const value = valueIn(row, name)
  return !isBlank(value) && readHappened(value)
}

/** The table `user` with the password joined to it, or that table and `account` as two files. */
export const betterAuth: Source = {
  title: 'Better Auth',
  recognises: (row) => isUser(row) || hasAll(row, ...ACCOUNT_COLUMNS),
  columns: {
    banned: {
      field: 'is_active',
      says: 'barred if true, unless banExpires has a time',
      read: (value, _, row) => !readHappened(value) || isSet(row, 'banExpires'),
    },
    banExpires: {
      field: 'is_active',
      says: 'barred if banned, and that time is still ahead',
      read: (value, context, row) => !(isSet(row, 'banned') && readIsAhead(value, context)),
      hasDates: true,
    },
  },
  leftOut: /^(image|banreason|username|displayusername|isanonymous)$/,
  reshape(row) {
    if (!hasAll(row, ...ACCOUNT_COLUMNS) || hasAll(row, 'email')) return row
    if (String(valueIn(row, 'providerId')).toLowerCase() !== 'credential') return undefined
    return { userId: valueIn(row, 'userId'), password: valueIn(row, 'password') }
  },
}
