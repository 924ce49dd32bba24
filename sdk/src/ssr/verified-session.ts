import { errors } from 'jose'
import type { AuthClient } from '../client.ts'
import { CallFailed, failure } from '../errors.ts'
import type { Session } from '../types.ts'
import type { VerifyError } from '../verify/verdict.ts'
import type { SessionCookie } from './session-cookie.ts'
import type { Site } from './site.ts'

const NOT_RENEWED =
  'The access token could not be renewed. Either Keyturn did not answer, or this request did not pass through `proxy` or `handle`.'

/**
 * A visitor can write any claims into a cookie, so a server believes only a signature. Null means
 * signed out. Where that is not known, as in an outage, it rejects.
 */
export async function verifiedSession(
  { verifier }: Site,
  client: AuthClient,
  cookie: SessionCookie,
): Promise<Session | null> {
  async function verifyStored() {
    const { access_token, expires_in = 0 } = cookie.read() ?? {}
    const { data: claims, error } = await verifier.verify(access_token)
    if (!error)
      return { session: { access_token, token_type: 'bearer', expires_in, claims } as const }
    checkOptions(error)
    return { error }
  }

  await client.getAccessToken()
  let verdict = await verifyStored()
  // Keyturn may have withdrawn the key, or know better than the cookie how old the token is.
  if (verdict.error?.status === 401 && cookie.read()) {
    const { error } = await client.refresh()
    const isUndecided = error && error.code !== 'REFRESH_DISABLED' && cookie.read()
    if (isUndecided) throw new CallFailed(error)
    verdict = await verifyStored()
  }

  const { session, error } = verdict
  if (!error) return session
  if (!cookie.read() || error.code === 'TOKEN_INVALID') return null
  throw new CallFailed(error.status === 401 ? failure('TOKEN_EXPIRED', NOT_RENEWED).error : error)
}

/** The signature is checked first, so a token with the wrong issuer is nevertheless Keyturn's. */
function checkOptions({ cause }: VerifyError): void {
  if (!(cause instanceof errors.JWTClaimValidationFailed)) return
  const { claim, payload } = cause
  if (claim !== 'iss' && claim !== 'aud') return
  const option = claim === 'iss' ? 'issuer' : 'audience'
  throw new TypeError(`For this Keyturn, createServerAuth needs ${option}: "${payload[claim]}".`)
}
