import { BARRED, OWN } from '../columns/meanings.ts'
import { bad, scalarText } from '../values/scalars.ts'
import { hasAll, type Source } from './description.ts'

/** The table `wp_users`. A multisite's also has `spam` and `deleted`. */
export const wordpress: Source = {
  title: 'WordPress',
  recognises: (row) => hasAll(row, 'user_pass') || hasAll(row, 'user_login', 'user_registered'),
  columns: {
    user_pass: OWN.password_hash,
    user_registered: OWN.created_at,
    // WordPress leaves it at 0. Plugins raise it for spammers and for accounts that await approval.
    user_status: {
      field: 'is_active',
      says: 'barred unless 0',
      read(value) {
        const status = scalarText(value)
        if (!/^\d+$/.test(status)) throw bad(value, 'must be a whole number')
        return Number(status) === 0
      },
    },
    spam: BARRED,
  },
  leftOut: /^user(login|nicename|url|activationkey)$/,
}
