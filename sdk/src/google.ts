import { failure } from './errors.ts'
import type { Methods } from './generated/methods.ts'
import type { OperationTypes } from './generated/operation-types.ts'
import { type GoogleCallbackError, startGoogleLoginPath } from './generated/operations.ts'
import type { Slot } from './session/slot.ts'
import { base64url, randomKey } from './session/stored.ts'
import { inBrowser } from './session/tabs.ts'
import type { Result } from './types.ts'

type Exchange = OperationTypes['exchangeCode']
type SignIn = Result<
  Exchange['output'],
  Exchange['code'] | GoogleCallbackError | 'GOOGLE_STATE_INVALID'
>

export interface GoogleMethods {
  /**
   * Sends the browser to Google, and resolves to the URL for other runtimes to open. The user comes
   * back to `redirect_uri`, by default the app's `/auth/callback`. Needs Web Crypto, and so HTTPS
   * or localhost.
   */
  startGoogleLogin(input?: { redirect_uri?: string }): Promise<string>
  /**
   * Signs in with the URL that the user came back to, by default the page's. Calling it again for
   * the same URL, as React does in development, gives the same result and redeems nothing twice.
   */
  finishGoogleLogin(url?: string): Promise<SignIn>
}

export function createGoogleMethods(
  baseUrl: string,
  verifier: Slot<string>,
  methods: Methods,
): GoogleMethods {
  const results: Record<string, Promise<SignIn>> = {}

  async function finish(url: string): Promise<SignIn> {
    const { code, error = '' } = Object.fromEntries(new URL(url).searchParams)
    const code_verifier = await verifier.read()
    if (!code || !code_verifier) {
      // Anyone can write a link, so nothing but a code's shape passes from it to the app.
      const reason = /^\w+$/.test(error) ? error : 'GOOGLE_STATE_INVALID'
      return failure(reason as GoogleCallbackError, 'Not signed in.')
    }
    const result = await methods.exchangeCode({ code, code_verifier })
    // After a failure the code may be unspent, so the caller can try again.
    if (result.error) delete results[url]
    else await verifier.write(undefined)
    return result
  }

  return {
    async startGoogleLogin({ redirect_uri } = {}) {
      const secret = randomKey()
      await verifier.write(secret)
      const hash = await crypto.subtle.digest('SHA-256', new TextEncoder().encode(secret))
      const back = redirect_uri ? `&redirect_uri=${encodeURIComponent(redirect_uri)}` : ''
      const url = `${baseUrl}${startGoogleLoginPath}?code_challenge=${base64url(new Uint8Array(hash))}${back}`
      if (inBrowser()) location.assign(url)
      return url
    },

    finishGoogleLogin: (url = location.href) => (results[url] ??= finish(url)),
  }
}
