import * as oidc from 'openid-client'
import { PERSONAL_TENANT } from '#openapi/runtime/providers.ts'
import { type Description, discover, type SettingsOf } from '../description.ts'
import { ProviderFault } from '../failure.ts'

export const microsoft = ({
  tenant,
  clientId,
  clientSecret,
}: SettingsOf<'microsoft'>): Description => ({
  // For this host, openid-client fills a token's `tid` into the issuer's `{tenantid}`.
  configure: () =>
    discover(
      `https://login.microsoftonline.com/${tenant}/v2.0`,
      clientId,
      oidc.ClientSecretPost(clientSecret),
    ),
  parameters: { scope: 'openid email profile' },
  prompt: 'select_account',

  readClaims(tokens) {
    const claims: Record<string, unknown> = { ...tokens.claims() }
    const { tid, oid } = claims
    if (typeof tid !== 'string' || typeof oid !== 'string') {
      throw new ProviderFault('The ID token lacks tid or oid')
    }
    if (tenant === 'organizations' && tid === PERSONAL_TENANT) {
      throw new ProviderFault('It is a personal account, and the tenant is organizations')
    }
    // Its own `sub` differs for each app registration.
    return { ...claims, sub: `${tid}:${oid}` }
  },
})
