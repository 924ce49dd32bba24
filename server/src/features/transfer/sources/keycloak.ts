import { OWN } from '../columns/meanings.ts'
import { isObject, type Values } from '../files/row.ts'
import { readList, readRoles } from '../values/scalars.ts'
import { hasAll, type Source } from './description.ts'
import { readOtpCredential, readPasswordCredential } from './keycloak-credentials.ts'

const EVERYONES_ROLES = /^(default-roles-.*|offline_access|uma_authorization)$/

export const keycloak: Source = {
  title: 'Keycloak',
  recognises: (row) =>
    ['realmRoles', 'createdTimestamp', 'disableableCredentialTypes', 'requiredActions'].some(
      (name) => hasAll(row, name),
    ) || JSON.stringify(row.credentials ?? '').includes('secretData'),
  columns: {
    createdTimestamp: OWN.created_at,
    'credentials.password': { field: 'password_hash', read: readPasswordCredential },
    'credentials.otp': { field: 'totp', says: 'second factor', read: readOtpCredential },
    realmRoles: {
      field: 'roles',
      says: "roles, without the realm's defaults",
      read: (names) =>
        readRoles(readList(names).filter((name) => !EVERYONES_ROLES.test(`${name}`))),
    },
  },
  leftOut:
    /^(username|totp|notbefore|groups|clientroles|clientconsents|federatedidentities|disableablecredentialtypes|credentials(passwordhistory|recoveryauthncodes)|requiredactions(verifyemail|updateprofile|verifyprofile|termsandconditions))$/,
  /** Each kind of credential and each required action is a column, so none is dropped unseen. */
  reshape(row) {
    const { credentials = [], requiredActions = [], serviceAccountClientId, ...rest } = row
    if (serviceAccountClientId) return undefined
    if (!Array.isArray(credentials) || !Array.isArray(requiredActions)) return row
    const user: Values = rest
    for (const one of credentials) user[`credentials.${isObject(one) && one.type}`] ??= one
    for (const action of requiredActions) user[`requiredActions.${action}`] = true
    return user
  },
}
