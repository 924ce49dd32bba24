import * as oidc from 'openid-client'
import { type ProviderAccount, readAccount } from '#openapi/runtime/providers.ts'
import type { ProviderSettings } from '../../../platform/config/provider-settings.ts'
import { GOOGLE_ISSUER } from '../../../platform/config/settings.ts'
import { sha256 } from '../../../platform/tokens/random.ts'
import { issuerKeyOf, type NewIdentity } from '../../../records/identities.ts'
import type { Answer, Description } from './description.ts'
import { explainFailure, ProviderFault } from './failure.ts'
import { apple } from './kinds/apple.ts'
import { github } from './kinds/github.ts'
import { google } from './kinds/google.ts'
import { microsoft } from './kinds/microsoft.ts'
import { openid } from './kinds/openid.ts'

/** What ties a provider's answer to one sign-in. */
export interface Checks {
  callbackUrl: string
  state: string
  nonce: string
  verifier: string
  /** Set on a second try, after the provider has refused the first. */
  omitsPrompt?: boolean
}

/** Someone whom a provider has signed in. */
export interface Visitor extends Omit<ProviderAccount, 'subject'> {
  identity: NewIdentity
}

export type Provider = ReturnType<typeof createProvider>

function describe(settings: ProviderSettings): Description {
  switch (settings.kind) {
    case 'google':
      return google(settings)
    case 'github':
      return github(settings)
    case 'microsoft':
      return microsoft(settings)
    case 'apple':
      return apple(settings)
    case 'openid':
      return openid(settings)
  }
}

/** The authorization code flow, which is the same for every provider. */
export function createProvider(settings: ProviderSettings) {
  const { configure, parameters, prompt, lacksPkce, readClaims, ...own } = describe(settings)
  const { grant = oidc.authorizationCodeGrant } = own
  const isOpenId = parameters.scope.split(' ').includes('openid')
  const issuerKey = issuerKeyOf(settings)
  const secret = 'clientSecret' in settings ? settings.clientSecret : ''
  let configured: Promise<oidc.Configuration> | undefined

  /** Asked for at first use, so that the server starts while a provider is out of reach. */
  function configuration(): Promise<oidc.Configuration> {
    configured ??= configure().catch((error) => {
      configured = undefined
      throw error
    })
    return configured
  }

  return {
    id: settings.id,
    issuerKey,
    /** What GOOGLE_ISSUER names need not know Google's prompt. */
    mayRefusePrompt: settings.kind === 'google' && settings.issuer !== GOOGLE_ISSUER,

    /** Why one of the calls below failed, in terms that are safe to log. */
    explain: (error: unknown) => explainFailure(error, secret),

    async authorizationUrl(checks: Checks): Promise<string> {
      const { callbackUrl, state, nonce, verifier, omitsPrompt } = checks
      const url = oidc.buildAuthorizationUrl(await configuration(), {
        ...parameters,
        redirect_uri: callbackUrl,
        state,
        ...(prompt && !omitsPrompt && { prompt }),
        ...(isOpenId && { nonce }),
        ...(!lacksPkce && { code_challenge: sha256(verifier), code_challenge_method: 'S256' }),
      })
      // Apple wants this spelling of the spaces between scopes, and every other provider takes it.
      url.search = url.search.replaceAll('+', '%20')
      return url.href
    },

    async redeem(
      answer: Answer,
      { callbackUrl, state, nonce, verifier }: Checks,
    ): Promise<Visitor> {
      const config = await configuration()
      const { code = '', iss } = answer
      const query = new URLSearchParams({ code, state, ...(iss !== undefined && { iss }) })
      const tokens = await grant(config, new URL(`${callbackUrl}?${query}`), {
        expectedState: state,
        ...(isOpenId && { expectedNonce: nonce }),
        ...(!lacksPkce && { pkceCodeVerifier: verifier }),
      })
      const found = readAccount(settings, await readClaims(tokens, config, answer))
      if (!found) throw new ProviderFault('The subject is too long, or is not plain text')
      const { subject, ...account } = found
      const email = account.email?.address ?? null
      return { ...account, identity: { issuerKey, subject, providerId: settings.id, email } }
    },
  }
}
