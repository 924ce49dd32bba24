import { unwrap } from '../columns/flatten.ts'
import { valueIn } from '../columns/names.ts'
import { isObject, parseJson, type Values } from '../files/row.ts'
import { readId } from '../values/scalars.ts'
import { identityAt } from '../values/ways-in.ts'
import { hasAll, type Source } from './description.ts'

const USER_ID = /^'?(auth0|google-oauth2|github|apple|facebook|windowslive|email|samlp|waad)\|/

const isHashRow = (row: Values) => hasAll(row, '_id', 'connection', 'tenant')

/** Its CSV has an apostrophe before each text, so that no spreadsheet takes one for a formula. */
const isEscaped = (row: Values) =>
  ['user_id', 'id', 'email'].some((name) => String(valueIn(row, name)).startsWith("'"))

export const auth0: Source = {
  title: 'Auth0',
  recognises: (row) =>
    USER_ID.test(String(valueIn(row, 'user_id') ?? valueIn(row, 'id'))) ||
    isHashRow(row) ||
    // Keyturn's own export can hold an address that does begin with an apostrophe.
    (isEscaped(row) && !hasAll(row, 'google_subjects')),
  columns: {
    // A profile has the id that applications know, and the hashes have only a part of it.
    hash_id: { field: 'spare_id', says: 'external_id, if no profile gives one', read: readId },
    identities: {
      field: 'identities',
      says: 'accounts at Google',
      read: (list) =>
        [typeof list === 'string' ? parseJson(list) : list]
          .flat()
          .filter(isObject)
          .filter(({ provider }) => provider === 'google-oauth2')
          .map(({ user_id }) => identityAt('google', user_id)),
    },
  },
  leftOut:
    /^(nickname|picture|tenant|connection|tmpisunique|passwordsetdate|passwordhistory|identifiers|version|loginscount|lastip|multifactorlastmodified)$/,
  reshape(row) {
    if (isHashRow(row)) {
      const { _id, alt_id, ...rest } = row
      const id = alt_id || unwrap(_id)
      return id ? { hash_id: `auth0|${id}`, ...rest } : row
    }
    if (!isEscaped(row)) return row
    const bare = (value: unknown) => (typeof value === 'string' ? value.replace(/^'/, '') : value)
    return Object.fromEntries(Object.entries(row).map(([name, value]) => [name, bare(value)]))
  },
  withoutBars:
    'Auth0 says who is blocked only in an export of profiles that has the field blocked.',
}
