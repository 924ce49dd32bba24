import { parseEmail } from '#openapi/runtime/input.ts'
import type { Services } from '../../platform/services.ts'
import type { Client } from '../../records/caller.ts'
import { mailLink } from '../../records/links.ts'
import { refuseWeakPassword } from '../../records/passwords.ts'
import { type Account, insertUser, type Names, readUser } from '../../records/users.ts'
import { foundOrganization } from '../organizations/organizations.ts'
import type { SignInPolicy } from '../sign-in/policy.ts'
import { type Grant, grantTokens, startSession } from '../sign-in/start.ts'

export interface NewAccount extends Names {
  email: string
  password: string
  organization_name?: string
}

/** Signs the user in as well, unless there is no `policy` or it wants a verified address first. */
export async function register(
  services: Services,
  client: Client,
  input: NewAccount,
  policy: SignInPolicy | null,
): Promise<Grant | (Account & { tokens: null })> {
  const { transaction, hasher, now } = services
  const email = parseEmail(input.email)
  refuseWeakPassword(input.password, 'password')
  await hasher.refuseIfBusy()
  const passwordHash = await hasher.hash(input.password)
  const signsIn = policy && !policy.requireVerifiedEmail

  const created = await transaction(async (tx) => {
    const user = { email, emailVerified: false, passwordHash, names: input }
    const userId = await insertUser(tx, client, now(), user)
    const name = input.organization_name
    const organization = name ? await foundOrganization(tx, client, now(), userId, name) : null
    await mailLink(services, tx, 'verifyEmail', userId, email)
    if (signsIn) return startSession(services, tx, { userId, client, policy })
    return { user: await readUser(tx, userId, 'INTERNAL_ERROR'), roles: [], organization }
  })
  return signsIn && 'secret' in created
    ? grantTokens(services, created, policy)
    : { ...created, tokens: null }
}
