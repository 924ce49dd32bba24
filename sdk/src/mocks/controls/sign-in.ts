import { operations } from '#openapi/generated/operations.ts'
import { amrOf, withSecondFactor } from '#openapi/runtime/amr.ts'
import type { AuthClient } from '../../client.ts'
import type { AuthClientOptions } from '../../types.ts'
import type { AuthMock } from '../auth-mock.ts'
import { newToken, sha256 } from '../model/random.ts'
import { createSignInCode, startSession } from '../model/sessions.ts'
import { removeWhere, type UserRow } from '../model/state.ts'
import { factorOf } from '../model/users.ts'
import type { World } from '../model/world.ts'
import type { Network, Receive } from '../network.ts'
import { createStandIn, type PlaywrightContext, routeContext } from '../playwright.ts'
import { type ProviderAccount, toProviderCode } from '../provider-account.ts'
import { findOrSeedUser, type UserSeed } from '../seed.ts'
import type { Signer } from '../signer.ts'
import type { Store } from '../store.ts'
import { issueTokens } from '../tokens.ts'

const DEFAULT_USER = { email: 'ada@example.com', first_name: 'Ada', last_name: 'Lovelace' }

type Client = Pick<AuthClient, 'exchangeCode'>
type Transport = Pick<AuthClientOptions, 'transport'>

interface Parts {
  baseUrl: string
  /** As it was given, for its default is no app's. */
  appUrl: string | undefined
  store: Store
  signer: Signer
  network: () => Network
  receive: Receive
}

export function signInControls({ baseUrl, appUrl, store, signer, network, receive }: Parts) {
  const routed = new WeakSet<PlaywrightContext>()

  async function follow(url: string | URL): Promise<string> {
    const response = await receive(new Request(url))
    const location = response.headers.get('location')
    if (location) return location
    throw new TypeError(`The sign-in stopped: ${(await response.text()) || 'no response'}`)
  }

  // A one-time code needs no password, and going through the client sets its cookie too.
  async function signInClient(client: Client, seed?: UserSeed) {
    const code_verifier = newToken()
    const challenge = await sha256(code_verifier)
    const code = store.update((world) => {
      const user = choose(world, seed)
      return createSignInCode(world, user, {
        challenge,
        amr: fullAmrOf(user),
        via: { provider: 'google' },
      })
    })
    const { data, error } = await client.exchangeCode({ code, code_verifier })
    const { calls } = network()
    const arrived = calls.some(({ input }) => input.code === code)
    removeWhere(calls, ({ input }) => input.code === code)
    if (!error) return data.user
    const reason = arrived ? error.code : `are mock.handlers listening, and its baseUrl ${baseUrl}?`
    throw new TypeError(`The mock could not sign the client in: ${reason}`, { cause: error })
  }

  async function visitProvider(url: string, account: ProviderAccount | null): Promise<string> {
    const starts = [
      `${operations.startGoogleLogin.path}?`,
      operations.startProviderLogin.path.replace('{provider}', ''),
    ]
    if (!starts.some((start) => url.startsWith(baseUrl + start))) {
      throw new TypeError(
        `The mock takes the URL that startProviderLogin, startGoogleLogin or linkProvider gave, not ${url}`,
      )
    }
    const next = new URL(await follow(url))
    // `failNext` has sent it straight back to the app.
    if (next.searchParams.has('error')) return next.href
    if (account) next.searchParams.set('code', toProviderCode(account))
    else next.searchParams.set('error', 'access_denied')
    return follow(next)
  }

  async function route(context: PlaywrightContext): Promise<void> {
    if (routed.has(context)) return
    routed.add(context)
    await routeContext(context, baseUrl, receive)
  }

  return {
    route,

    async signIn(target: Client | PlaywrightContext, seed?: UserSeed, options?: Transport) {
      if ('exchangeCode' in target) return signInClient(target, seed)
      if (!('addCookies' in target)) {
        throw new TypeError('signIn takes a client, or a Playwright context: `page.context()`.')
      }
      if (!appUrl) throw new TypeError('To sign a browser in, createAuthMock needs your appUrl.')
      const standIn = createStandIn({ baseUrl, ...options }, appUrl, receive)
      const user = await signInClient(standIn.client, seed)
      await route(target)
      await standIn.moveInto(target)
      return user
    },

    async issueTokens(seed) {
      const { tokens } = await store.update((world) => {
        const user = choose(world, seed)
        return issueTokens(world, signer, startSession(world, user, fullAmrOf(user)))
      })
      return tokens
    },

    visitProvider,
    visitGoogle: visitProvider,
  } satisfies Partial<AuthMock>
}

function choose(world: World, seed: UserSeed | undefined) {
  return (!seed && world.state.users[0]) || findOrSeedUser(world, seed ?? DEFAULT_USER)
}

/** As if the user had signed in in their usual way, and passed every step. */
function fullAmrOf(user: UserRow): string[] {
  const amr = amrOf(user.password === null ? 'provider' : 'password')
  return factorOf(user) ? withSecondFactor(amr) : amr
}
