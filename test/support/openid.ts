import { createServer } from 'node:http'
import { exportJWK, generateKeyPair } from 'jose'
import Provider, { interactionPolicy } from 'oidc-provider'
import { CookieJar } from 'tough-cookie'
import { onTestFinished } from 'vitest'
import { listen } from './ports.ts'

export interface Account {
  email?: string
  sub?: string
  email_verified?: boolean
  [claim: string]: unknown
}

const client = { client_id: 'keyturn', client_secret: 'the secret of the client' }

const signingKey = generateKeyPair('RS256', { extractable: true }).then(({ privateKey }) =>
  exportJWK(privateKey),
)

interface Traits {
  /** The only kind of client authentication that it takes. */
  authMethod?: string
  /** What its metadata lists instead. */
  advertises?: string[]
  /** Whether the address is only in UserInfo. */
  hasThinTokens?: boolean
  knowsPrompt?: boolean
  alterIdToken?: (idToken: string) => string
}

/** oidc-provider in Google's place. */
export async function startGoogle(traits: Traits = {}) {
  const callbacks = ['', '/flat', '/keyturn'].map(
    (prefix) => `${prefix}/api/v1/auth/google/callback`,
  )
  const google = await startOpenId(callbacks, {
    authMethod: 'client_secret_post',
    knowsPrompt: true,
    ...traits,
  })
  const settings = {
    GOOGLE_ISSUER: google.issuer,
    GOOGLE_CLIENT_ID: client.client_id,
    GOOGLE_CLIENT_SECRET: client.client_secret,
  }
  return { ...google, settings }
}

/** oidc-provider as an operator's own provider. Its settings leave KEYTURN_OIDC to the test. */
export async function startOwnProvider(id: string, domains = '', traits: Traits = {}) {
  const provider = await startOpenId([`/api/v1/auth/providers/${id}/callback`], traits)
  const prefix = `KEYTURN_OIDC_${id.toUpperCase()}`
  const settings = {
    [`${prefix}_ISSUER`]: provider.issuer,
    [`${prefix}_CLIENT_ID`]: client.client_id,
    [`${prefix}_CLIENT_SECRET`]: client.client_secret,
    [`${prefix}_DOMAINS`]: domains,
  }
  return { ...provider, settings }
}

/** It listens on loopback, and closes when the test ends. */
async function startOpenId(callbacks: string[], traits: Traits) {
  const { authMethod = 'client_secret_basic', alterIdToken = (idToken) => idToken } = traits
  const policy = interactionPolicy.base()
  if (traits.knowsPrompt) {
    policy.add(new interactionPolicy.Prompt({ name: 'select_account', requestable: true }))
  }
  const http = createServer()
  const issuer = `http://127.0.0.1:${await listen(http)}`
  onTestFinished(() => http.close().closeAllConnections())

  const accounts = new Map<string, Account>()
  let next: Account | null = null
  const provider = new Provider(issuer, {
    clients: [
      {
        ...client,
        // A native client may come back to any port on loopback, and each test server has its own.
        application_type: 'native',
        redirect_uris: callbacks.map((path) => `http://localhost${path}`),
        token_endpoint_auth_method: authMethod,
      },
    ],
    clientAuthMethods: [authMethod],
    interactions: { policy },
    jwks: { keys: [await signingKey] },
    cookies: { keys: ['a key for cookies'] },
    pkce: { required: () => true },
    features: { devInteractions: { enabled: false } },
    ttl: { AccessToken: 600, Grant: 600, IdToken: 600, Interaction: 600, Session: 600 },
    conformIdTokenClaims: traits.hasThinTokens ?? false,
    claims: {
      email: ['email', 'email_verified', 'hd'],
      profile: ['name', 'given_name', 'family_name'],
    },
    findAccount: (_: unknown, sub: string) => ({
      accountId: sub,
      claims: () => ({ email_verified: true, ...accounts.get(sub), sub }),
    }),
  })

  async function consent() {
    if (!next) return { error: 'access_denied' }
    const accountId = next.sub ?? `${next.email}`
    accounts.set(accountId, next)
    const grant = new provider.Grant({ accountId, clientId: client.client_id })
    grant.addOIDCScope('openid email profile')
    return { select_account: {}, login: { accountId }, consent: { grantId: await grant.save() } }
  }

  provider.use(
    async (context: { body?: Record<string, string | string[]> }, proceed: () => Promise<void>) => {
      await proceed()
      if (context.body?.id_token) context.body.id_token = alterIdToken(`${context.body.id_token}`)
      if (context.body?.token_endpoint && traits.advertises) {
        context.body.token_endpoint_auth_methods_supported = traits.advertises
      }
    },
  )
  const serveProvider = provider.callback()
  http.on('request', async (request, response) => {
    if (!request.url?.startsWith('/interaction/')) return serveProvider(request, response)
    await provider.interactionFinished(request, response, await consent())
  })

  return {
    issuer,
    /** Who signs in when a browser next arrives. Null cancels. */
    willAnswer(account: Account | null) {
      next = account
    },
    /** Follows the provider's redirects from `url`, and resolves to the callback URL that they end at. */
    async answer(url: string, account: Account | null): Promise<string> {
      next = account
      const jar = new CookieJar()
      let location = url
      while (location.startsWith(issuer)) {
        const headers = { cookie: await jar.getCookieString(location) }
        const response = await fetch(location, { headers, redirect: 'manual' })
        for (const cookie of response.headers.getSetCookie()) await jar.setCookie(cookie, location)
        const target = response.headers.get('location')
        if (!target)
          throw new Error(`The provider answered ${response.status}: ${await response.text()}`)
        location = new URL(target, location).href
      }
      return location
    },
  }
}
