import type { IdentityList, Linked } from '#openapi/generated/schemas.ts'
import { ApiError } from '#openapi/runtime/api-error.ts'
import { requireVerifiedToEnrol } from '#openapi/runtime/enrolment.ts'
import { limits } from '#openapi/runtime/limits.ts'
import type { Store } from '../../../platform/db/database.ts'
import { identities } from '../../../platform/db/schema.ts'
import { queueNotice } from '../../../platform/mail/queue.ts'
import type { Services } from '../../../platform/services.ts'
import { sha256 } from '../../../platform/tokens/random.ts'
import { audit } from '../../../records/audit.ts'
import { withAuthority } from '../../../records/authority.ts'
import type { Caller } from '../../../records/caller.ts'
import {
  identitiesOf,
  isIdentity,
  keepingAWayIn,
  linkIdentity,
  type NewIdentity,
  providerNameOf,
  toIdentity,
} from '../../../records/identities.ts'
import { dropLinks } from '../../../records/links.ts'
import { singleUse } from '../../../records/single-use.ts'
import { toUser } from '../../../records/user-view.ts'
import { emailOf } from '../../../records/users.ts'

// A link takes three steps. A session with a proof gets a ticket, the browser takes that through the
// provider, and the same session hands in the code that comes back. Only that last step changes
// anything, so whoever is sent another's ticket or code links nothing.

/** A ticket or a code. Each is sealed, and works once. */
interface Step {
  sessionId: string
  /** The app's code challenge. */
  challenge: string
}

interface Ticket extends Step {
  provider: string
}

interface Code extends Step {
  identity: NewIdentity
}

const tickets = singleUse<Ticket>('link-ticket', limits.linkStepMs)
const codes = singleUse<Code>('link-code', limits.linkStepMs)

export function issueTicket(
  services: Services,
  caller: Caller,
  provider: string,
  challenge: string,
) {
  return withAuthority(services, caller, async (_, { user, session }) => {
    requireVerifiedToEnrol(user)
    return tickets.issue(services, { sessionId: session.id, provider, challenge })
  })
}

/** Resolves to the session that the ticket is for. */
export function redeemTicket(
  services: Services,
  sealed: string,
  provider: string,
  challenge: string,
) {
  return services.transaction(async (tx) => {
    const ticket = await tickets.spend(services, tx, sealed)
    if (ticket?.provider === provider && ticket.challenge === challenge) return ticket.sessionId
    throw new ApiError('PROVIDER_STATE_INVALID')
  })
}

export const issueLinkCode = codes.issue

export function createIdentity(
  services: Services,
  caller: Caller,
  { link_code, code_verifier }: { link_code: string; code_verifier: string },
): Promise<Linked> {
  return withAuthority(services, caller, async (tx, confirmed) => {
    const code = await codes.spend(services, tx, link_code)
    if (code?.sessionId !== confirmed.session.id || code.challenge !== sha256(code_verifier)) {
      throw new ApiError('CODE_INVALID')
    }
    const linked = await linkIdentity(services, tx, caller, confirmed.user, code.identity)
    return { user: toUser(confirmed), identity: toIdentity(linked) }
  })
}

export async function listIdentities({ db }: Store, userId: string): Promise<IdentityList> {
  return { items: (await identitiesOf(db, userId)).map(toIdentity) }
}

export function unlinkIdentity(services: Services, caller: Caller, id: string): Promise<void> {
  const { config, now } = services
  return withAuthority(services, caller, async (tx, { user }) => {
    const identity = (await identitiesOf(tx, user.id)).find((row) => toIdentity(row).id === id)
    if (!identity) throw new ApiError('NOT_FOUND')
    await keepingAWayIn(config, tx, user, () => tx.delete(identities).where(isIdentity(identity)))
    // A sign-in by it may be under way.
    await dropLinks(tx, user.id, 'signIn')
    await dropLinks(tx, user.id, 'challenge')

    const provider = providerNameOf(config, identity)
    await queueNotice(services, tx, 'identityUnlinked', emailOf(user), { provider })
    const detail = { provider: identity.providerId }
    await audit(tx, caller, now(), 'identity.unlinked', { userId: user.id, detail })
  })
}
