import { ApiError } from '#openapi/runtime/api-error.ts'
import { isDuplicate } from '../../../platform/db/errors.ts'
import type { Services } from '../../../platform/services.ts'
import { randomToken, sha256 } from '../../../platform/tokens/random.ts'
import type { Client } from '../../../records/caller.ts'
import { claimLink, createLink, findLink } from '../../../records/links.ts'
import { refusalOf } from '../password/login.ts'
import type { SignInPolicy } from '../policy.ts'
import { signIn } from '../sign-in.ts'
import { type Grant, grantTokens, type OpenSession } from '../start.ts'
import { userOfGoogleAccount } from './identities.ts'
import type { GoogleClaims } from './provider.ts'

// These transactions resolve to a refusal instead of throwing it, because their work must stay.

/** A single-use code for the user of a Google account, which only the verifier's holder can redeem. */
export async function issueCode(
  services: Services,
  client: Client,
  { claims, challenge }: { claims: GoogleClaims; challenge: string },
  policy: SignInPolicy,
): Promise<string> {
  const attempt = () =>
    services.transaction(async (tx) => {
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
  const outcome = await services.transaction(async (tx) => {
    const link = await findLink(tx, services.now(), code, ['signIn'])
    const user = await claimLink(tx, link)
    if (link.payload !== sha256(code_verifier)) return new ApiError('CODE_INVALID')
    if (!user.isActive) return new ApiError('ACCOUNT_INACTIVE')
    const [opened] = await signIn(services, tx, 'google', [{ user, client, policy }])
    return opened as OpenSession
  })
  if (outcome instanceof ApiError) throw outcome
  return grantTokens(services, outcome, policy)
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
