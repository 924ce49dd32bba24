import type { Methods } from '../generated/methods.ts'
import { startGoogleLoginPath, startProviderLoginPath } from '../generated/operations.ts'
import { inPage } from '../runtime.ts'
import type { CallOptions, Either, OperationError, Outcome, Result, Schemas } from '../types.ts'
import { againstPage } from '../urls.ts'
import type { Parts } from './parts.ts'
import type { Pkce } from './pkce.ts'
import { asGoogles, type GoogleError, type ProviderError, refusalIn } from './provider-refusals.ts'
import { signIn } from './sign-in.ts'

interface Destination {
  /** Where the user comes back to. By default the app's `/auth/callback`. */
  redirect_uri?: string | undefined
}

interface AtProvider extends Destination {
  /** An `id` among the providers of `getSignInMethods`. */
  provider: string
}

/** After a sign-in it has `tokens`, and after a link the `identity`. */
type Returned = Pick<Schemas['SignIn'], 'user'> & Partial<Schemas['SignIn'] & Schemas['Linked']>

type ProviderOutcome = Either<
  Returned,
  ProviderError | OperationError<'exchangeCode' | 'createIdentity'>
>

export interface ProviderMethods {
  /**
   * Sends the browser to a provider, and resolves to the URL for other runtimes to open. It rejects
   * with a TypeError without Web Crypto, which a page has only on HTTPS or localhost.
   */
  startProviderLogin(input: AtProvider): Promise<string>
  /** Likewise, to link an account to the signed-in user. It needs a recent `reauthenticate`. */
  linkProvider(input: AtProvider, options?: CallOptions): Promise<Outcome<'startProviderLink'>>
  /**
   * Finishes either with the URL that the user came back to, by default the page's. Calling it again
   * for the same URL, as React does in development, gives the same result and redeems nothing twice.
   */
  finishProviderLogin(url?: string): Promise<ProviderOutcome>
  /** `startProviderLogin` for Google. */
  startGoogleLogin(input?: Destination): Promise<string>
  /** `finishProviderLogin`, with codes that begin with GOOGLE_. */
  finishGoogleLogin(url?: string): Promise<Either<Schemas['SignIn'], GoogleError>>
}

export function createProviderMethods(
  parts: Parts,
  methods: Methods,
  pkce: Pkce,
  baseUrl: () => string,
): ProviderMethods {
  const outcomes = new Map<string, Promise<Result<unknown>>>()

  function goTo(url: string): string {
    if (inPage()) location.assign(url)
    return url
  }

  async function start(path: string, redirect_uri: string | undefined): Promise<string> {
    const url = `${baseUrl()}${path}?code_challenge=${await pkce.begin()}`
    return goTo(redirect_uri ? `${url}&redirect_uri=${encodeURIComponent(redirect_uri)}` : url)
  }

  async function redeem(url: string): Promise<Result<unknown>> {
    const { lastLogout } = parts
    const { code, link_code, error } = Object.fromEntries(new URL(againstPage(url)).searchParams)
    const code_verifier = await pkce.verifier()
    if (!code_verifier || !(code || link_code)) return refusalIn(error)

    const result = link_code
      ? await methods.createIdentity({ link_code, code_verifier })
      : await signIn(parts, 'exchangeCode', { code, code_verifier }, undefined, { lastLogout })
    // After any other failure the code may be unspent, so the caller can try again.
    if (!result.error || result.error.code === 'SECOND_FACTOR_REQUIRED') await pkce.finish()
    else outcomes.delete(url)
    return result
  }

  async function finish(url = globalThis.location?.href) {
    if (!url) throw new TypeError('Outside a page, finishing a sign-in needs the URL.')
    const outcome = outcomes.get(url) ?? redeem(url)
    outcomes.set(url, outcome)
    return outcome as Promise<ProviderOutcome>
  }

  return {
    startProviderLogin: ({ provider, redirect_uri }) =>
      start(
        startProviderLoginPath.replace('{provider}', encodeURIComponent(provider)),
        redirect_uri,
      ),

    async linkProvider(input, options) {
      const code_challenge = await pkce.begin()
      const result = await methods.startProviderLink({ ...input, code_challenge }, options)
      if (result.error) await pkce.finish()
      else goTo(result.data.url)
      return result
    },

    finishProviderLogin: finish,
    startGoogleLogin: ({ redirect_uri } = {}) => start(startGoogleLoginPath, redirect_uri),
    finishGoogleLogin: async (url) => asGoogles(await finish(url)),
  }
}
