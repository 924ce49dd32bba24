import { amrOf } from '#openapi/runtime/amr.ts'
import { ApiError } from '#openapi/runtime/api-error.ts'
import type { Tx } from '../../../platform/db/database.ts'
import { isDuplicate } from '../../../platform/db/errors.ts'
import type { Services } from '../../../platform/services.ts'
import { randomToken, sha256 } from '../../../platform/tokens/random.ts'
import type { Client } from '../../../records/caller.ts'
import { claimLink, createLink, findLink } from '../../../records/links.ts'
import { forAccount } from '../../../records/turns.ts'
import { passGate, refusalOf } from '../gate.ts'
import type { Grant } from '../grant.ts'
import type { SignInPolicy } from '../policy.ts'
import { readVia, type Via } from '../via.ts'
import { userOfVisitor } from './accounts.ts'
import type { Visitor } from './provider.ts'

/** A single-use code for a visitor's user, which only the verifier's holder can redeem. */
export async function issueCode(
  services: Services,
  client: Client,
  { visitor, challenge }: { visitor: Visitor; challenge: string },
  policy: SignInPolicy,
): Promise<string> {
  // What the gate would refuse is said now, on the redirect. A user who was just made stays.
  const attempt = () =>
    forAccount(
      services,
      { emailKey: visitor.email?.key ?? visitor.identity.subject },
      async (tx) => {
        const { user, pending } = await userOfVisitor(services, tx, client, visitor)
        const via = JSON.stringify({ provider: visitor.identity.providerId, pending } satisfies Via)
        const code = { userId: user.id, purpose: 'signIn', payload: challenge, via } as const
        return refusalOf(user, policy) ?? createLink(tx, services.now(), code)
      },
    )

  // Of two first sign-ins at once, the loser finds on its second try what the winner has made.
  const outcome = await attempt().catch((error) =>
    isDuplicate(error) || error.code === 'EMAIL_EXISTS' ? attempt() : Promise.reject(error),
  )
  if (outcome instanceof ApiError) throw outcome
  return outcome.token
}

export async function exchangeCode(
  services: Services,
  client: Client,
  { code, code_verifier }: { code: string; code_verifier: string },
  policy: SignInPolicy,
): Promise<Grant> {
  const { link, owner } = await findLink(services.db, services.now(), code, ['signIn'])
  const emailKey = owner.key
  const spendCode = (tx: Tx) => claimLink(tx, link)
  if (link.payload !== sha256(code_verifier)) {
    await forAccount(services, { emailKey }, spendCode)
    throw new ApiError('CODE_INVALID')
  }
  // A code that an earlier release made says nothing of its provider.
  const via = readVia(link.via) ?? { provider: 'google' }
  const amr = amrOf('provider')
  return passGate(services, {
    method: 'provider',
    via,
    amr,
    emailKey,
    client,
    policy,
    prove: spendCode,
  })
}

/** Both steps at once, for a client that cannot keep a verifier. */
export async function signInAtOnce(
  services: Services,
  client: Client,
  visitor: Visitor,
  policy: SignInPolicy,
): Promise<Grant> {
  const code_verifier = randomToken()
  const code = await issueCode(
    services,
    client,
    { visitor, challenge: sha256(code_verifier) },
    policy,
  )
  return exchangeCode(services, client, { code, code_verifier }, policy)
}
