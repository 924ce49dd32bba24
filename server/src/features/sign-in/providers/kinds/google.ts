import * as oidc from 'openid-client'
import {
  type Description,
  discover,
  relaxationsFor,
  type SettingsOf,
  TIMEOUT_SECONDS,
} from '../description.ts'

export const google = ({ issuer, clientId, clientSecret }: SettingsOf<'google'>): Description => ({
  configure: () => discover(issuer, clientId, oidc.ClientSecretPost(clientSecret)),
  parameters: { scope: 'openid email profile' },
  prompt: 'select_account',
  readClaims: (tokens) => ({ ...tokens.claims() }),

  // Google writes its issuer with or without the scheme, and openid-client takes one spelling at a
  // time. A code works once, so the same answer is judged under each.
  async grant(discovered, callback, checks) {
    const metadata: oidc.ServerMetadata = discovered.serverMetadata()
    let answer: Promise<Response> | undefined

    function grantFrom(spelling: string) {
      // Its callback is its own, and passes no `iss` on.
      const server = {
        ...metadata,
        issuer: spelling,
        authorization_response_iss_parameter_supported: false,
      }
      const config = new oidc.Configuration(server, clientId, clientSecret)
      config.timeout = TIMEOUT_SECONDS
      config[oidc.customFetch] = async (url, init) => {
        answer ??= fetch(url, init as RequestInit)
        return (await answer).clone()
      }
      for (const relax of relaxationsFor(issuer)) relax(config)
      return oidc.authorizationCodeGrant(config, callback, checks)
    }

    return grantFrom(metadata.issuer).catch((error) =>
      grantFrom(metadata.issuer.replace(/^https?:\/\//, '')).catch(() => Promise.reject(error)),
    )
  },
})
