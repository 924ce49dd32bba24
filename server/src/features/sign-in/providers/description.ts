import * as oidc from 'openid-client'
import type { Claims } from '#openapi/runtime/providers.ts'
import type { ProviderSettings } from '../../../platform/config/provider-settings.ts'

export const TIMEOUT_SECONDS = 10

export type Tokens = Awaited<ReturnType<typeof oidc.authorizationCodeGrant>>

/** What a provider has sent back with the browser. */
export type Answer = Partial<
  Record<'state' | 'code' | 'iss' | 'error' | 'error_description' | 'user', string>
>

/** All that sets one provider apart from the others. */
export interface Description {
  configure(): Promise<oidc.Configuration>
  /** For the authorization request. With the scope `openid`, it gets a nonce and must give an ID token. */
  parameters: { scope: string } & Record<string, string>
  prompt?: 'select_account'
  lacksPkce?: boolean
  /** Replaces openid-client's own redeeming of the code. */
  grant?: typeof oidc.authorizationCodeGrant
  /** An ID token comes straight from its provider over TLS, which stands in for its signature. */
  readClaims(tokens: Tokens, config: oidc.Configuration, answer: Answer): Claims | Promise<Claims>
}

/** The settings allow http only on loopback. */
export const relaxationsFor = (issuer: string) =>
  issuer.startsWith('http:') ? [oidc.allowInsecureRequests] : []

export function discover(issuer: string, clientId: string, auth: oidc.ClientAuth) {
  const options = { execute: relaxationsFor(issuer), timeout: TIMEOUT_SECONDS }
  return oidc.discovery(new URL(issuer), clientId, undefined, auth, options)
}

export type SettingsOf<Kind> = Extract<ProviderSettings, { kind: Kind }>
