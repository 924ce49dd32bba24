import { registrationRefusal } from '#openapi/runtime/registration.ts'
import type { Db, Tx } from '../../platform/db/database.ts'
import type { Services } from '../../platform/services.ts'
import type { Client } from '../../records/caller.ts'
import { findInvitation, findInvitationTo } from '../../records/invitations.ts'
import { insertUser, type NewUser, readUser, type UserRow } from '../../records/users.ts'

/** Someone at the gate who has no account. `emailVerified` says that they have just proved their address. */
export interface Newcomer extends NewUser {
  invitationToken?: string | undefined
}

type Standing = Pick<Newcomer, 'email' | 'emailVerified' | 'invitationToken'>

/** Throws REGISTRATION_CLOSED unless the registration policy lets them in. */
export async function requireAdmission({ config, now }: Services, db: Db, newcomer: Standing) {
  const isInvited =
    config.registration === 'invited' && (await holdsInvitation(db, now(), newcomer))
  const refusal = registrationRefusal(config.registration, isInvited)
  if (refusal) throw refusal
}

async function holdsInvitation(
  db: Db,
  now: Date,
  { email, emailVerified, invitationToken }: Standing,
) {
  if (emailVerified) return (await findInvitationTo(db, now, email.key)) !== undefined
  if (!invitationToken) return false
  return (await findInvitation(db, now, invitationToken))?.emailKey === email.key
}

/** The one way for people to make their own account, for every method and every API. */
export async function admit(
  services: Services,
  tx: Tx,
  client: Client,
  newcomer: Newcomer,
): Promise<UserRow> {
  await requireAdmission(services, tx, newcomer)
  return readUser(tx, await insertUser(tx, client, services.now(), newcomer), 'INTERNAL_ERROR')
}
