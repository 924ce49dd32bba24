import { parseEmail } from '#openapi/runtime/input.ts'
import type { Claims } from '#openapi/runtime/providers.ts'

/** What a provider says about the person who signs in. */
export interface ProviderAccount {
  /** Without one, only a returning user or a link succeeds. */
  email?: string
  /** The provider's own id of the account. By default it follows from the address. */
  sub?: string
  /** True by default. */
  email_verified?: boolean
  /** The Workspace domain. Google vouches only for gmail.com and for addresses with one. */
  hd?: string
  /** Microsoft vouches only for an address with this, whose domain the tenant owns. */
  xms_edov?: boolean
  given_name?: string
  family_name?: string
  name?: string
}

export interface GoogleAccount extends ProviderAccount {
  email: string
}

/** The `code` that the stand-in for a provider sends back is the account itself. */
export const toProviderCode = (account: ProviderAccount) => `mock.${JSON.stringify(account)}`

export function claimsIn(provider: string, code = ''): Claims {
  try {
    const account: ProviderAccount = JSON.parse(code.replace(/^mock\./, ''))
    const { email, sub = parseEmail(email ?? '').key, email_verified = true } = account
    // Keyturn takes no unverified address from GitHub.
    const isHidden = provider === 'github' && !email_verified
    return { ...account, sub, email_verified, email: isHidden ? undefined : email }
  } catch {
    return {}
  }
}
