import * as oidc from 'openid-client'
import type { Config } from '../../../platform/config/config.ts'
import { sha256 } from '../../../platform/tokens/random.ts'
import { explainFailure } from './failure.ts'

const TIMEOUT_SECONDS = 10

/** What ties Google's answer to one sign-in. */
export interface Checks {
  callbackUrl: string
  state: string
  nonce: string
  verifier: string
}

export type GoogleClaims = oidc.IDToken

export type Google = ReturnType<typeof createGoogle>

export function createGoogle({ clientId, clientSecret, issuer }: NonNullable<Config['google']>) {
  // The settings allow http only on loopback.
  const relaxations = issuer.startsWith('http:') ? [oidc.allowInsecureRequests] : []
  let discovered: Promise<oidc.Configuration> | undefined

  /** Asked for at first use, so that the server starts while Google is out of reach. */
  function discover(): Promise<oidc.Configuration> {
    const options = { execute: relaxations, timeout: TIMEOUT_SECONDS }
    discovered ??= oidc
      .discovery(new URL(issuer), clientId, clientSecret, undefined, options)
      .catch((error) => {
        discovered = undefined
        throw error
      })
    return discovered
  }

  return {
    /** Why one of the calls below failed, in terms that are safe to log. */
    explain: (error: unknown) => explainFailure(error, clientSecret),

    async authorizationUrl({ callbackUrl, state, nonce, verifier }: Checks): Promise<string> {
      return oidc.buildAuthorizationUrl(await discover(), {
        redirect_uri: callbackUrl,
        scope: 'openid email profile',
        state,
        nonce,
        code_challenge: sha256(verifier),
        code_challenge_method: 'S256',
      }).href
    },

    /** The ID token comes straight from Google over TLS, which stands in for its signature. */
    async redeem(
      code: string,
      { callbackUrl, state, nonce, verifier }: Checks,
    ): Promise<GoogleClaims> {
      const metadata: oidc.ServerMetadata = (await discover()).serverMetadata()
      let answer: Promise<Response> | undefined

      async function claimsFrom(issuer: string) {
        // The callback's `iss` parameter tells providers apart, and there is only one.
        const server = {
          ...metadata,
          issuer,
          authorization_response_iss_parameter_supported: false,
        }
        const config = new oidc.Configuration(server, clientId, clientSecret)
        config.timeout = TIMEOUT_SECONDS
        config[oidc.customFetch] = async (url, init) => {
          answer ??= fetch(url, init as RequestInit)
          return (await answer).clone()
        }
        for (const relax of relaxations) relax(config)
        const callback = new URL(`${callbackUrl}?${new URLSearchParams({ code, state })}`)
        const checks = { expectedState: state, expectedNonce: nonce, pkceCodeVerifier: verifier }
        return (
          await oidc.authorizationCodeGrant(config, callback, checks)
        ).claims() as GoogleClaims
      }

      // Google writes its issuer with or without the scheme, and openid-client takes one spelling
      // at a time. A code works once, so the same answer is judged under each.
      return claimsFrom(metadata.issuer).catch((error) =>
        claimsFrom(metadata.issuer.replace(/^https?:\/\//, '')).catch(() => Promise.reject(error)),
      )
    },
  }
}
