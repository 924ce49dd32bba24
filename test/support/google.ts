import { createServer } from 'node:http'
import { exportJWK, generateKeyPair } from 'jose'
import Provider from 'oidc-provider'
import { CookieJar } from 'tough-cookie'
import { onTestFinished } from 'vitest'
import { listen } from './ports.ts'

export interface GoogleAccount {
  email: string
  sub?: string
  email_verified?: boolean
  [claim: string]: unknown
}

const client = { client_id: 'keyturn', client_secret: 'the secret of the client' }

const signingKey = generateKeyPair('RS256', { extractable: true }).then(({ privateKey }) =>
  exportJWK(privateKey),
)

/** oidc-provider on loopback in Google's place. It closes when the test ends. */
export async function startGoogle(alterIdToken = (idToken: string) => idToken) {
  const http = createServer()
  const issuer = `http://127.0.0.1:${await listen(http)}`
  onTestFinished(() => http.close().closeAllConnections())

  const accounts = new Map<string, GoogleAccount>()
  let next: GoogleAccount | null = null
  const provider = new Provider(issuer, {
    clients: [
      {
        ...client,
        // A native client may come back to any port on loopback, and each test server has its own.
        application_type: 'native',
        redirect_uris: ['', '/flat', '/keyturn'].map(
          (prefix) => `http://localhost${prefix}/api/v1/auth/google/callback`,
        ),
        token_endpoint_auth_method: 'client_secret_post',
      },
    ],
    jwks: { keys: [await signingKey] },
    cookies: { keys: ['a key for cookies'] },
    pkce: { required: () => true },
    features: { devInteractions: { enabled: false } },
    ttl: { AccessToken: 600, Grant: 600, IdToken: 600, Interaction: 600, Session: 600 },
    // Google puts the profile in the ID token.
    conformIdTokenClaims: false,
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
    const accountId = next.sub ?? next.email
    accounts.set(accountId, next)
    const grant = new provider.Grant({ accountId, clientId: client.client_id })
    grant.addOIDCScope('openid email profile')
    return { login: { accountId }, consent: { grantId: await grant.save() } }
  }

  provider.use(async (context: { body?: { id_token?: string } }, proceed: () => Promise<void>) => {
    await proceed()
    if (context.body?.id_token) context.body.id_token = alterIdToken(context.body.id_token)
  })
  const serveProvider = provider.callback()
  http.on('request', async (request, response) => {
    if (!request.url?.startsWith('/interaction/')) return serveProvider(request, response)
    await provider.interactionFinished(request, response, await consent())
  })

  return {
    settings: {
      GOOGLE_ISSUER: issuer,
      GOOGLE_CLIENT_ID: client.client_id,
      GOOGLE_CLIENT_SECRET: client.client_secret,
    },
    /** Who signs in when a browser next arrives. Null cancels. */
    willAnswer(account: GoogleAccount | null) {
      next = account
    },
    /** Follows the provider's redirects from `url`, and resolves to the callback URL that they end at. */
    async answer(url: string, account: GoogleAccount | null): Promise<string> {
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
