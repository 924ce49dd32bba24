import { failure } from '../errors.ts'
import type { OperationTypes } from '../generated/operation-types.ts'
import { type GoogleCallbackError, startGoogleLoginPath } from '../generated/operations.ts'
import { inPage } from '../runtime.ts'
import type { ClientErrorCode, Either, ErrorWithCode, Schemas } from '../types.ts'
import { againstPage } from '../urls.ts'
import type { Parts } from './parts.ts'
import type { Pkce } from './pkce.ts'
import { signIn } from './sign-in.ts'

type Refusal = GoogleCallbackError | 'GOOGLE_STATE_INVALID'
type GoogleError = ErrorWithCode<OperationTypes['exchangeCode']['code'] | Refusal | ClientErrorCode>
type GoogleOutcome = Either<Schemas['SignIn'], GoogleError>

const REFUSALS: Record<Refusal, string> = {
  GOOGLE_DENIED: 'The sign-in was cancelled at Google.',
  GOOGLE_FAILED: 'The sign-in with Google failed. Try again.',
  GOOGLE_STATE_INVALID: 'This sign-in was not begun here, or took too long. Start again.',
  USE_PASSWORD: 'An account has this address already. Sign in with your password.',
  ACCOUNT_INACTIVE: 'This account has been deactivated.',
  EMAIL_NOT_VERIFIED: 'Verify your email address before you sign in.',
}

export interface GoogleMethods {
  /**
   * Sends the browser to Google, and resolves to the URL for other runtimes to open. The user comes
   * back to `redirect_uri`, by default the app's `/auth/callback`. It rejects with a TypeError
   * without Web Crypto, which a page has only on HTTPS or localhost.
   */
  startGoogleLogin(input?: { redirect_uri?: string | undefined }): Promise<string>
  /**
   * Signs in with the URL that the user came back to, by default the page's. Calling it again for
   * the same URL, as React does in development, gives the same result and redeems nothing twice.
   */
  finishGoogleLogin(url?: string): Promise<GoogleOutcome>
}

export function createGoogleMethods(
  parts: Parts,
  pkce: Pkce,
  baseUrl: () => string,
): GoogleMethods {
  const outcomes = new Map<string, Promise<GoogleOutcome>>()

  async function finish(url: string): Promise<GoogleOutcome> {
    const { lastLogout } = parts
    const { code, error } = Object.fromEntries(new URL(againstPage(url)).searchParams)
    const code_verifier = await pkce.verifier()
    if (!code || !code_verifier) return refusal(error)

    const input = { code, code_verifier }
    const result = await signIn(parts, 'exchangeCode', input, undefined, { lastLogout })
    // After any other failure the code may be unspent, so the caller can try again.
    if (!result.error || result.error.code === 'SECOND_FACTOR_REQUIRED') await pkce.finish()
    else outcomes.delete(url)
    return result as GoogleOutcome
  }

  return {
    async startGoogleLogin({ redirect_uri } = {}) {
      const start = `${baseUrl()}${startGoogleLoginPath}?code_challenge=${await pkce.begin()}`
      const url = redirect_uri ? `${start}&redirect_uri=${encodeURIComponent(redirect_uri)}` : start
      if (inPage()) location.assign(url)
      return url
    },

    async finishGoogleLogin(url = globalThis.location?.href) {
      if (!url) throw new TypeError('Outside a page, finishGoogleLogin needs the URL.')
      const outcome = outcomes.get(url) ?? finish(url)
      outcomes.set(url, outcome)
      return outcome
    },
  }
}

/** Anyone can write a link, so only a code that is known passes from it to the app. */
function refusal(given = 'GOOGLE_STATE_INVALID'): GoogleOutcome {
  const unknown = /^\w+$/.test(given) ? 'GOOGLE_FAILED' : 'GOOGLE_STATE_INVALID'
  const code = Object.keys(REFUSALS).includes(given) ? (given as Refusal) : unknown
  return failure(code, REFUSALS[code]) as GoogleOutcome
}
