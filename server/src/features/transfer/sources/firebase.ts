import { toStoredFirebaseHash } from '../../../platform/hashing/formats/firebase.ts'
import { fromBase64 } from '../../../platform/hashing/formats/format.ts'
import { StartupError } from '../../../platform/startup-error.ts'
import { type Context, type Meaning, OWN } from '../columns/meanings.ts'
import { valueIn } from '../columns/names.ts'
import { isObject, type Values } from '../files/row.ts'
import { readPasswordHash } from '../values/hashes.ts'
import { BadValue, parseBoolean } from '../values/scalars.ts'
import { identityAt } from '../values/ways-in.ts'
import { hasAll, type Source } from './description.ts'

const PROVIDERS = ['google', 'github'] as const

const CSV_COLUMNS = [
  ...['localId', 'email', 'emailVerified', 'passwordHash', 'salt', 'displayName', 'photoUrl'],
  ...['google', 'facebook', 'twitter', 'github'].flatMap((provider) =>
    ['Id', 'Email', 'DisplayName', 'PhotoUrl'].map((part) => provider + part),
  ),
  ...['createdAt', 'lastSignedInAt', 'phoneNumber', 'disabled', 'customAttributes'],
]

const accountAt = (provider: (typeof PROVIDERS)[number]): Meaning => ({
  field: 'identities',
  read: (subject) => [identityAt(provider, subject)],
})

export const firebase: Source = {
  title: 'Firebase',
  recognises: (row) => hasAll(row, 'localId'),
  layout: {
    names: CSV_COLUMNS,
    fits: (cells) =>
      cells.length >= CSV_COLUMNS.length - 1 &&
      parseBoolean(cells[CSV_COLUMNS.indexOf('emailVerified')]) !== undefined &&
      /@|^$/.test(cells[CSV_COLUMNS.indexOf('email')] ?? ''),
  },
  columns: {
    localId: OWN.id,
    passwordHash: { field: 'password_hash', says: 'password_hash, with salt', read: readHash },
    lastSignedInAt: OWN.last_login,
    customAttributes: OWN.app_metadata,
    googleId: accountAt('google'),
    githubId: accountAt('github'),
    providerUserInfo: {
      field: 'identities',
      says: 'accounts at Google and GitHub',
      read: (list) =>
        PROVIDERS.flatMap((provider) =>
          [list]
            .flat()
            .filter(isObject)
            .filter(({ providerId }) => providerId === `${provider}.com`)
            .map(({ rawId }) => identityAt(provider, rawId)),
        ),
    },
  },
  leftOut:
    /^(salt|photourl|phonenumber|(google|facebook|twitter|github)(id|email|displayname|photourl))$/,
}

function readHash(value: unknown, { firebase: config }: Context, row: Values): string {
  if (!config) {
    throw new StartupError(
      'The column "passwordHash" needs the hash parameters of the Firebase project. Copy them from its console into a file, and pass --firebase-config FILE. Nothing was stored.',
    )
  }
  const [hash, salt] = [fromBase64(value), fromBase64(valueIn(row, 'salt'))]
  if (!hash || !salt?.length) throw new BadValue('must be in base64, and so must its salt')
  if (hash.length !== config.signerKey.length) {
    throw new BadValue('is not as long as the signer key: it is redacted, or of another project')
  }
  return readPasswordHash(toStoredFirebaseHash(config, hash, salt))
}
