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
import { userOfGoogleAccount } from './identities.ts'
import type { GoogleClaims } from './provider.ts'

/** A single-use code for the user of a Google account, which only the verifier's holder can redeem. */
export async function issueCode(
  services: Services,
  client: Client,
  { claims, challenge }: { claims: GoogleClaims; challenge: string },
  policy: SignInPolicy,
): Promise<string> {
  // What the gate would refuse is said now, on the redirect. A user who was just made stays.
  const attempt = () =>
    forAccount(services, { emailKey: String(claims.email).toLowerCase() }, async (tx) => {
      const user = await userOfGoogleAccount(services, tx, client, claims)
      const code = { userId: user.id, purpose: 'signIn', payload: challenge } as const
      return refusalOf(user, policy) ?? createLink(tx, services.now(), code)
    })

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
  const amr = amrOf('google')
  return passGate(services, { method: 'google', amr, emailKey, client, policy, prove: spendCode })
}

/** Both steps at once, for a client that cannot keep a verifier. */
export async function signInWithGoogle(
  services: Services,
  client: Client,
  claims: GoogleClaims,
  policy: SignInPolicy,
): Promise<Grant> {
  const code_verifier = randomToken()
  const code = await issueCode(
    services,
    client,
    { claims, challenge: sha256(code_verifier) },
    policy,
  )
  return exchangeCode(services, client, { code, code_verifier }, policy)
}
