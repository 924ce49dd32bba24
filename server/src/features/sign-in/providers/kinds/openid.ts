import * as oidc from 'openid-client'
import { type Description, discover, type SettingsOf } from '../description.ts'

export function openid({
  issuer,
  clientId,
  clientSecret,
  authMethod,
}: SettingsOf<'openid'>): Description {
  /** By the setting, or else by the provider's metadata. Basic is OpenID's default. */
  const authenticate: oidc.ClientAuth = (server, ...request) => {
    const offered = authMethod ? [authMethod] : server.token_endpoint_auth_methods_supported
    const takesBasic = offered?.includes('client_secret_basic') ?? true
    const method = takesBasic ? oidc.ClientSecretBasic : oidc.ClientSecretPost
    return method(clientSecret)(server, ...request)
  }

  return {
    configure: () => discover(issuer, clientId, authenticate),
    parameters: { scope: 'openid email profile' },

    async readClaims(tokens, config) {
      const claims: Record<string, unknown> = { ...tokens.claims() }
      const isComplete = claims.email !== undefined && claims.email_verified !== undefined
      if (isComplete || !config.serverMetadata().userinfo_endpoint) return claims

      const more = await oidc.fetchUserInfo(config, tokens.access_token, String(claims.sub))
      // An address and its verification come from one source, or it could be another's.
      const { email, email_verified } = more.email === undefined ? claims : more
      return { ...more, ...claims, email, email_verified }
    },
  }
}
