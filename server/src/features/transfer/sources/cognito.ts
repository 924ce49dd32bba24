import { activeIf, OWN } from '../columns/meanings.ts'
import { isObject } from '../files/row.ts'
import { hasAll, type Source } from './description.ts'

export const cognito: Source = {
  title: 'Amazon Cognito',
  recognises: (row) => hasAll(row, 'Username', 'Attributes', 'UserStatus'),
  columns: {
    sub: OWN.id,
    UserCreateDate: OWN.created_at,
    UserLastModifiedDate: OWN.updated_at,
    UserStatus: activeIf([
      'CONFIRMED',
      'UNCONFIRMED',
      'EXTERNAL_PROVIDER',
      'RESET_REQUIRED',
      'FORCE_CHANGE_PASSWORD',
    ]),
  },
  leftOut: /^(identities)$/,
  reshape({ Attributes, Username, ...rest }) {
    if (!Array.isArray(Attributes)) return { Attributes, Username, ...rest }
    const attributes = Attributes.filter(isObject).map(({ Name, Value }) => [Name, Value])
    return { sub: Username, ...Object.fromEntries(attributes), ...rest }
  },
}
