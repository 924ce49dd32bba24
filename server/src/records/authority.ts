import { type Organization, OrganizationRole } from '#openapi/generated/schemas.ts'
import { hasSecondFactor } from '#openapi/runtime/amr.ts'
import { ApiError } from '#openapi/runtime/api-error.ts'
import { details } from '#openapi/runtime/messages.ts'
import type { Db, Tx } from '../platform/db/database.ts'
import type { Services } from '../platform/services.ts'
import type { Caller, Client, Demand } from './caller.ts'
import { lockOrganizations, requireMembership } from './memberships.ts'
import { requireProof } from './proofs.ts'
import { isAdministrator } from './roles.ts'
import { amrOfSession, endOf } from './sessions.ts'
import { loadSession, readSession, type SignedIn } from './signed-in.ts'
import { forAccount } from './turns.ts'
import { lockUserRow } from './users.ts'

// Authority is checked twice by the same rules: at the door, so that a stranger costs little, and
// inside the transaction of every change, under the locks that taking it away needs too.

/** Reads the session and its user afresh, so that a revocation holds at once on every instance. */
export async function authenticate(
  services: Services,
  client: Client,
  accessToken: string,
  demand: Demand,
): Promise<Caller> {
  const token = await services.accessTokens.verify(accessToken)
  const signedIn = requireLive(services, await loadSession(services.db, token.sid), token)
  return Object.assign({ token, demand }, client, signedIn)
}

/** Throws unless the caller has the recent proof and the role that are demanded of them. */
export async function authorize(services: Services, db: Db, caller: Caller): Promise<Caller> {
  const { config } = services
  const { role, organizationId = '' } = caller.demand
  if (needsProof(caller)) await requireProof(services, db, caller)

  if (!role) return caller
  if (role === 'admin') {
    if (!isAdministrator(caller)) throw new ApiError('FORBIDDEN')
    if (config.adminSecondFactor && !hasSecondFactor(amrOfSession(caller.session))) {
      throw new ApiError('FORBIDDEN', { detail: details.adminSecondFactor })
    }
    return caller
  }
  const needed = OrganizationRole.parse(role.replace('organization.', ''))
  return {
    ...caller,
    membership: await requireMembership(db, caller.user.id, organizationId, needed),
  }
}

const needsProof = ({ demand: { recentProof }, user }: Caller) =>
  recentProof === 'always' || (recentProof === 'with-second-factor' && user.hasSecondFactor)

export interface Options {
  /** Runs before the caller's row is locked, for a lock that must come first. */
  first?(tx: Tx): Promise<void>
  /** The change only takes access away, so it does not wait behind the account's other changes. */
  onlyEnds?: boolean
  /** An organization that `work` will lock, if the spec demands no role in it. */
  joins?: string
}

/**
 * The transaction of every change that a signed-in caller asks for. `work` runs only if their
 * session and role still hold, is given the caller as they are now, and commits before either ends.
 */
export function withAuthority<T>(
  services: Services,
  caller: Caller,
  work: (tx: Tx, confirmed: Caller) => Promise<T>,
  { first, onlyEnds, joins }: Options = {},
): Promise<T> {
  const { organizationId } = caller.demand
  async function confirmThenWork(tx: Tx): Promise<T> {
    await first?.(tx)
    await lockUserRow(tx, caller.user.id)
    if (organizationId) await lockOrganizations(tx, [organizationId])
    const signedIn = requireLive(services, await readSession(tx, caller.session.id), caller.token)
    return work(tx, await authorize(services, tx, { ...caller, ...signedIn }))
  }
  const lane = onlyEnds ? 'end' : 'change'
  return forAccount(services, caller.user, confirmThenWork, lane, organizationId ?? joins)
}

/** The organization of an operation whose `x-role` is a role in one. */
export function membershipOf({ membership }: Caller): Organization {
  if (!membership) throw new Error('The operation has no x-role in an organization.')
  return membership
}

function requireLive(
  { config, now }: Services,
  signedIn: SignedIn | undefined,
  token: Caller['token'],
): SignedIn {
  if (!signedIn) throw new ApiError('TOKEN_REVOKED')
  const { user, session } = signedIn
  if (!user.isActive) throw new ApiError('ACCOUNT_INACTIVE')
  if (session.revokedAt || endOf(config, session) <= now() || user.tokenVersion !== token.ver) {
    throw new ApiError('TOKEN_REVOKED')
  }
  return signedIn
}
