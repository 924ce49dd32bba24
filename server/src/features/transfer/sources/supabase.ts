import { PersonName } from '#openapi/generated/schemas.ts'
import { OWN } from '../columns/meanings.ts'
import { keyIn, valueIn } from '../columns/names.ts'
import { isObject, parseJson } from '../files/row.ts'
import { hasAll, type Source } from './description.ts'

/** The table `auth.users`. */
export const supabase: Source = {
  title: 'Supabase',
  recognises: (row) =>
    hasAll(row, 'raw_user_meta_data') ||
    hasAll(row, 'raw_app_meta_data') ||
    hasAll(row, 'instance_id', 'aud') ||
    (hasAll(row, 'encrypted_password') && valueIn(row, 'role') === 'authenticated'),
  columns: { raw_user_meta_data: OWN.user_metadata, raw_app_meta_data: OWN.app_metadata },
  // `role` is PostgreSQL's, and the same for everyone.
  leftOut:
    /^(instanceid|aud|role|invitedat|(confirmation|recovery|reauthentication|emailchange|phone).*|issuperadmin|isssouser|isanonymous)$/,
  reshape(row) {
    const user = { ...row }
    // It is also set by a confirmed phone number.
    if (hasAll(row, 'email_confirmed_at')) delete user[keyIn(row, 'confirmed_at') ?? '']

    const given = valueIn(row, 'raw_user_meta_data')
    const metadata = typeof given === 'string' ? parseJson(given) : given
    const name = isObject(metadata) && (metadata.full_name ?? metadata.name)
    // Users write their own metadata, so an odd name there must not cost them their account.
    if (PersonName.safeParse(name).success && !hasAll(row, 'name')) user.full_name ??= name
    return user
  },
}
