import type { IdentityList, Linked } from '#openapi/generated/schemas.ts'
import { ApiError } from '#openapi/runtime/api-error.ts'
import { limits } from '#openapi/runtime/limits.ts'
import { details } from '#openapi/runtime/messages.ts'
import type { Store, Tx } from '../../../platform/db/database.ts'
import { identities } from '../../../platform/db/schema.ts'
import { isFirstUse } from '../../../platform/limits/counters.ts'
import { queueNotice } from '../../../platform/mail/queue.ts'
import type { Services } from '../../../platform/services.ts'
import { randomToken, sha256 } from '../../../platform/tokens/random.ts'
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
import { emailOf, toUser } from '../../../records/users.ts'

// A link takes three steps. A session with a proof gets a ticket, the browser takes that through the
// provider, and the same session hands in the code that comes back. Only that last step changes
// anything, so whoever is sent another's ticket or code links nothing.

/** A ticket or a code. Each is sealed, and works once. */
interface Step {
  sessionId: string
  /** The app's code challenge. */
  challenge: string
}

type Sealed<Content> = Content & { nonce: string; expiresAtMs: number }
type Purpose = 'link-ticket' | 'link-code'

interface Ticket extends Step {
  provider: string
}

interface Code extends Step {
  identity: NewIdentity
}

function seal({ secrets, now }: Services, purpose: Purpose, content: Ticket | Code): string {
  const expiresAtMs = now().getTime() + limits.linkStepMs
  return secrets.seal(purpose, { ...content, nonce: randomToken(), expiresAtMs })
}

/** Undefined for one that is not ours, is late or has been used. */
async function spend<Content>(
  { secrets, now }: Services,
  tx: Tx,
  purpose: Purpose,
  sealed: string,
) {
  const step = secrets.open<Sealed<Content>>(purpose, sealed)
  if (!step || step.expiresAtMs <= now().getTime()) return undefined
  return (await isFirstUse(tx, now(), step.nonce, limits.linkStepMs)) ? step : undefined
}

export function issueTicket(
  services: Services,
  caller: Caller,
  provider: string,
  challenge: string,
) {
  return withAuthority(services, caller, async (_, { user, session }) => {
    if (!user.emailVerified)
      throw new ApiError('EMAIL_NOT_VERIFIED', { detail: details.verifyToEnrol })
    return seal(services, 'link-ticket', { sessionId: session.id, provider, challenge })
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
    const ticket = await spend<Ticket>(services, tx, 'link-ticket', sealed)
    if (ticket?.provider === provider && ticket.challenge === challenge) return ticket.sessionId
    throw new ApiError('PROVIDER_STATE_INVALID')
  })
}

export const issueLinkCode = (services: Services, code: Code) => seal(services, 'link-code', code)

export function createIdentity(
  services: Services,
  caller: Caller,
  { link_code, code_verifier }: { link_code: string; code_verifier: string },
): Promise<Linked> {
  return withAuthority(services, caller, async (tx, confirmed) => {
    const code = await spend<Code>(services, tx, 'link-code', link_code)
    if (code?.sessionId !== confirmed.session.id || code.challenge !== sha256(code_verifier)) {
      throw new ApiError('CODE_INVALID')
    }
    const linked = await linkIdentity(services, tx, caller, confirmed.user, code.identity)
    return { user: toUser(confirmed), identity: toIdentity(linked) }
  })
}

export async function listIdentities({ db }: Store, { user }: Caller): Promise<IdentityList> {
  return { items: (await identitiesOf(db, user.id)).map(toIdentity) }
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
