import type { ErrorCode } from '../generated/errors.ts'
import { operations } from '../generated/operations.ts'
import { Email, PersonName } from '../generated/schemas.ts'
import { type EmailAddress, parseEmail } from './input.ts'

export const BUILT_IN_PROVIDERS = {
  google: 'Google',
  github: 'GitHub',
  microsoft: 'Microsoft',
  apple: 'Apple',
}

export type BuiltInProvider = keyof typeof BUILT_IN_PROVIDERS

export const isBuiltIn = (id: string): id is BuiltInProvider =>
  Object.hasOwn(BUILT_IN_PROVIDERS, id)

export interface ProviderInfo {
  id: string
  name: string
  /** For an operator's own provider, the domains for whose addresses it is trusted. */
  domains?: string[]
}

/** What a provider says of a person, under OpenID's names. */
export type Claims = Record<string, unknown>

const APPLE_DOMAINS = [
  'icloud.com',
  'me.com',
  'mac.com',
  'privaterelay.appleid.com',
  'private.icloud.com',
]
const MICROSOFT_DOMAINS = ['outlook.com', 'hotmail.com', 'live.com', 'msn.com']

/** The `tid` of every personal Microsoft account. */
export const PERSONAL_TENANT = '9188040d-6c67-4c5b-b112-36a304b66dad'

/** Apple and Microsoft may send a boolean as text. */
const isTrue = (claim: unknown) => claim === true || claim === 'true' || claim === '1'

/**
 * Whether the provider knows who has the address now. Elsewhere `email_verified` says only that it
 * was the person's at some time.
 */
const VOUCHES: Record<BuiltInProvider, (claims: Claims, domain: string) => boolean> = {
  google: ({ email_verified, hd }, domain) =>
    email_verified === true && (domain === 'gmail.com' || Boolean(hd)),
  // It hosts no mailbox.
  github: () => false,
  // A tenant's administrator can give a user any address. `xms_edov` says that the tenant owns its
  // domain, except for personal accounts and guests, who may have brought the address along.
  microsoft({ xms_edov, tid, iss, idp = iss }, domain) {
    const isAtHome = tid === PERSONAL_TENANT ? MICROSOFT_DOMAINS.includes(domain) : idp === iss
    return isTrue(xms_edov) && isAtHome
  },
  apple: ({ email_verified }, domain) => isTrue(email_verified) && APPLE_DOMAINS.includes(domain),
}

function vouches({ id, domains = [] }: ProviderInfo, claims: Claims, { key }: EmailAddress) {
  const domain = key.slice(key.lastIndexOf('@') + 1)
  if (isBuiltIn(id)) return VOUCHES[id](claims, domain)
  return isTrue(claims.email_verified) && domains.includes(domain)
}

export type ProviderAccount = NonNullable<ReturnType<typeof readAccount>>

/** What Keyturn takes from a provider's claims. Undefined without a usable subject. */
export function readAccount(provider: ProviderInfo, claims: Claims) {
  const { sub: subject } = claims
  // MySQL would take two subjects that differ only in trailing spaces for one.
  if (typeof subject !== 'string' || !/^[^\p{Cc}\p{Cs}]{1,255}(?<! )$/u.test(subject)) {
    return undefined
  }
  const email = readEmail(claims.email)
  // A name that Keyturn would refuse is left out; it is no reason to turn the user away.
  const usable = (name: unknown) => PersonName.safeParse(name).data
  return {
    subject,
    email,
    isAuthoritative: email !== undefined && vouches(provider, claims, email),
    names: {
      first_name: usable(claims.given_name),
      last_name: usable(claims.family_name),
      name: usable(claims.name),
    },
  }
}

function readEmail(claim: unknown): EmailAddress | undefined {
  try {
    return parseEmail(Email.parse(claim))
  } catch {
    return undefined
  }
}

/** Whether the `error` of a callback is the person's own refusal. */
export const isDenial = (error: string) =>
  error === 'access_denied' || error === 'user_cancelled_authorize'

/** Google keeps the callback that teams have registered with it, however its sign-in began. */
export const callbackPathOf = (id: string): string =>
  id === 'google'
    ? operations.googleCallback.path
    : operations.providerCallback.path.replace('{provider}', id)

const GOOGLE_CODES: Partial<Record<ErrorCode, ErrorCode>> = {
  PROVIDER_STATE_INVALID: 'GOOGLE_STATE_INVALID',
  PROVIDER_DENIED: 'GOOGLE_DENIED',
  PROVIDER_FAILED: 'GOOGLE_FAILED',
  PROVIDER_NO_EMAIL: 'GOOGLE_FAILED',
}

/** A code as that provider's callback gives it. */
export const codeAtCallback = (id: string, code: ErrorCode): ErrorCode =>
  (id === 'google' && GOOGLE_CODES[code]) || code

/** The app's URL with more in its query. */
export function withQuery(url: string, query: Record<string, string>): string {
  const target = new URL(url)
  for (const [name, value] of Object.entries(query)) target.searchParams.set(name, value)
  return target.href
}
