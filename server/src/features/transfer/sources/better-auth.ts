import { valueIn } from '../columns/names.ts'
import { isBlank } from '../values/scalars.ts'
import { readHappened, readIsAhead } from '../values/times.ts'
import { hasAll, type Source } from './description.ts'

const ACCOUNT_COLUMNS = ['userId', 'providerId', 'accountId']

/** The table `user` with the password joined to it, or that table and `account` as two files. */
export const betterAuth: Source = {
  title: 'Better Auth',
  recognises: (row) =>
    hasAll(row, 'emailVerified', 'image', 'createdAt') || hasAll(row, ...ACCOUNT_COLUMNS),
  columns: {
    banned: {
      field: 'is_active',
      says: 'barred if true, unless banExpires has passed',
      read(value, context, row) {
        const expiry = valueIn(row, 'banExpires')
        return !readHappened(value) || (!isBlank(expiry) && !readIsAhead(expiry, context))
      },
    },
  },
  leftOut: /^(image|banreason|banexpires|username|displayusername|isanonymous)$/,
  reshape(row) {
    if (!hasAll(row, ...ACCOUNT_COLUMNS) || hasAll(row, 'email')) return row
    if (String(valueIn(row, 'providerId')).toLowerCase() !== 'credential') return undefined
    return { userId: valueIn(row, 'userId'), password: valueIn(row, 'password') }
  },
}
