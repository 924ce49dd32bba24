import type { Tokens } from '#openapi/generated/schemas.ts'
import { amrOf } from '#openapi/runtime/amr.ts'
import { parseEmail } from '#openapi/runtime/input.ts'
import { refuseWeakPassword } from '#openapi/runtime/password-policy.ts'
import { refuseFounding } from '#openapi/runtime/registration.ts'
import type { Tx } from '../../platform/db/database.ts'
import type { Services } from '../../platform/services.ts'
import type { Client } from '../../records/caller.ts'
import { mailVerificationLink } from '../../records/links.ts'
import { forgetFailures } from '../../records/lockout.ts'
import { forAccount } from '../../records/turns.ts'
import { type Account, type Names, toDataColumns, type UserData } from '../../records/users.ts'
import { foundOrganization } from '../organizations/organizations.ts'
import { admit, requireAdmission } from '../sign-in/admission.ts'
import { passGate } from '../sign-in/gate.ts'
import type { SignInPolicy } from '../sign-in/policy.ts'

export interface NewAccount extends Names {
  email: string
  password: string
  organization_name?: string
  user_metadata?: UserData['user_metadata']
  invitation_token?: string
}

/** Signs the user in as well, unless there is no `policy` or it wants a verified address first. */
export async function register(
  services: Services,
  client: Client,
  input: NewAccount,
  policy: SignInPolicy | null,
): Promise<Account & { tokens: Required<Tokens> | null }> {
  const { hasher, now } = services
  const email = parseEmail(input.email)
  const emailKey = email.key
  refuseWeakPassword(input.password, 'password', email)
  const data = toDataColumns({ user_metadata: input.user_metadata })
  const newcomer = { email, emailVerified: false, invitationToken: input.invitation_token }
  // `admit` decides. This spares the hash.
  await requireAdmission(services, services.db, newcomer)
  if (input.organization_name) refuseFounding(services.config.registration)
  await hasher.refuseIfBusy()
  const passwordHash = await hasher.hash(input.password)

  async function createAccount(tx: Tx): Promise<Account> {
    const user = await admit(services, tx, client, {
      ...newcomer,
      passwordHash,
      names: input,
      data,
    })
    const userId = user.id
    // A stranger's guesses from before there was an account must not lock it.
    await forgetFailures(tx, emailKey)
    const name = input.organization_name
    const organization = name ? await foundOrganization(tx, client, now(), userId, name) : null
    await mailVerificationLink(services, tx, userId, email)
    return { user, roles: [], organization }
  }

  if (!policy || policy.requireVerifiedEmail) {
    return { ...(await forAccount(services, { emailKey }, createAccount)), tokens: null }
  }
  const prove = async (tx: Tx) => (await createAccount(tx)).user
  const amr = amrOf('registration')
  return passGate(services, { method: 'registration', amr, emailKey, client, policy, prove })
}
