import { createHash, generateKeyPairSync, randomUUID } from 'node:crypto'
import { createServer } from 'node:http'
import { getRequestListener } from '@hono/node-server'
import { type Context, Hono } from 'hono'
import { html } from 'hono/html'
import { jwtVerify, SignJWT } from 'jose'
import { onTestFinished, vi } from 'vitest'
import { listen } from './ports.ts'

// GitHub, Microsoft and Apple as their documents describe them, on loopback under their hosts' names.

const HOSTS =
  /^https:\/\/(github\.com|api\.github\.com|login\.microsoftonline\.com|appleid\.apple\.com)\//
const ENTRA = 'https://login.microsoftonline.com'
const APPLE = 'https://appleid.apple.com'
const SECRET = 'the secret of the client'

const idTokenKey = generateKeyPairSync('rsa', { modulusLength: 2048 }).privateKey
const appleKey = generateKeyPairSync('ec', { namedCurve: 'P-256' })

export const STAND_IN_SETTINGS = {
  KEYTURN_GITHUB_CLIENT_ID: 'keyturn',
  KEYTURN_GITHUB_CLIENT_SECRET: SECRET,
  KEYTURN_MICROSOFT_CLIENT_ID: 'keyturn',
  KEYTURN_MICROSOFT_CLIENT_SECRET: SECRET,
  KEYTURN_APPLE_CLIENT_ID: 'keyturn',
  KEYTURN_APPLE_TEAM_ID: 'TEAM',
  KEYTURN_APPLE_KEY_ID: 'KEY',
  KEYTURN_APPLE_PRIVATE_KEY: String(appleKey.privateKey.export({ format: 'pem', type: 'pkcs8' })),
}

/** An ID token's claims, or GitHub's user with its `emails`. `callback` adds to the browser's answer. */
type Account = Record<string, unknown> & { callback?: Record<string, string> }

interface Grant {
  request: Record<string, string>
  account: Account
}

/** Until the test ends, whatever this process asks of those hosts goes to the stand-ins. */
export async function startStandIns() {
  const grants = new Map<string, Grant>()
  let next: Account | null = null

  /** The parameters that go back with the browser. */
  function authorize(c: Context, cancelled = 'access_denied'): Record<string, string> {
    const request = c.req.query()
    const state = `${request.state}`
    if (!next) return { error: cancelled, state }
    const code = randomUUID()
    grants.set(code, { request, account: next })
    return { code, state, ...next.callback }
  }

  const redirectBack = (c: Context) =>
    c.redirect(`${c.req.query('redirect_uri')}?${new URLSearchParams(authorize(c))}`)

  /** Spends a code, if the request is that of the client that asked for it. */
  function takeGrant(form: Record<string, unknown>): Grant | undefined {
    const grant = grants.get(`${form.code}`)
    grants.delete(`${form.code}`)
    const { code_challenge, redirect_uri } = grant?.request ?? {}
    const hash =
      form.code_verifier && createHash('sha256').update(`${form.code_verifier}`).digest('base64url')
    return hash === code_challenge && form.redirect_uri === redirect_uri ? grant : undefined
  }

  async function tokensFor(
    c: Context,
    grant: Grant | undefined,
    issuerOf: (account: Account) => string,
  ) {
    if (!grant) return c.json({ error: 'invalid_grant' }, 400)
    const { callback, ...claims } = grant.account
    const id_token = await new SignJWT({
      iss: issuerOf(claims),
      aud: 'keyturn',
      nonce: grant.request.nonce,
      ...claims,
    })
      .setProtectedHeader({ alg: 'RS256' })
      .setIssuedAt()
      .setExpirationTime('10 minutes')
      .sign(idTokenKey)
    return c.json({ access_token: randomUUID(), token_type: 'Bearer', id_token })
  }

  const github = new Hono()
  const gitHubTokens = new Map<string, Account>()
  github.get('/github.com/login/oauth/authorize', redirectBack)
  github.post('/github.com/login/oauth/access_token', async (c) => {
    const form = await c.req.parseBody()
    const grant = takeGrant(form)
    if (form.client_secret !== SECRET) return c.json({ error: 'incorrect_client_credentials' })
    if (!grant?.request.code_challenge) return c.json({ error: 'bad_verification_code' })
    const answer = {
      access_token: `gho_${randomUUID()}`,
      token_type: 'bearer',
      scope: 'user:email',
    }
    gitHubTokens.set(`Bearer ${answer.access_token}`, grant.account)
    const wantsJson = c.req.header('accept')?.includes('application/json')
    return wantsJson ? c.json(answer) : c.text(`${new URLSearchParams(answer)}`)
  })
  github.get('/api.github.com/user/:list{emails}?', (c) => {
    const { emails, callback, ...user } = gitHubTokens.get(`${c.req.header('authorization')}`) ?? {}
    const body = c.req.param('list') ? emails : user
    return user.id && body ? c.json(body) : c.json({ message: 'Not Found' }, 404)
  })

  const microsoft = new Hono().basePath('/login.microsoftonline.com/:tenant')
  microsoft.get('/v2.0/.well-known/openid-configuration', (c) => {
    const tenant = c.req.param('tenant')
    return c.json({
      issuer: `${ENTRA}/${/^(common|organizations)$/.test(tenant) ? '{tenantid}' : tenant}/v2.0`,
      authorization_endpoint: `${ENTRA}/${tenant}/oauth2/v2.0/authorize`,
      token_endpoint: `${ENTRA}/${tenant}/oauth2/v2.0/token`,
    })
  })
  microsoft.get('/oauth2/v2.0/authorize', redirectBack)
  microsoft.post('/oauth2/v2.0/token', async (c) => {
    const form = await c.req.parseBody()
    if (form.client_secret !== SECRET) return c.json({ error: 'invalid_client' }, 401)
    return tokensFor(c, takeGrant(form), ({ tid }) => `${ENTRA}/${tid}/v2.0`)
  })

  const apple = new Hono().basePath('/appleid.apple.com')
  apple.get('/.well-known/openid-configuration', (c) =>
    c.json({
      issuer: APPLE,
      authorization_endpoint: `${APPLE}/auth/authorize`,
      token_endpoint: `${APPLE}/auth/token`,
    }),
  )
  apple.get('/auth/authorize', (c) => {
    if (c.req.query('response_mode') !== 'form_post') return c.text('invalid_request', 400)
    const fields = Object.entries(authorize(c, 'user_cancelled_authorize'))
    if (c.req.header('accept') === 'application/json') return c.json(Object.fromEntries(fields))
    const inputs = fields.map(
      ([name, value]) => html`<input type="hidden" name="${name}" value="${value}">`,
    )
    return c.html(
      html`<form method="post" action="${c.req.query('redirect_uri')}">${inputs}<button>Continue with Apple</button></form>`,
    )
  })
  apple.post('/auth/token', async (c) => {
    const form = await c.req.parseBody()
    const expected = {
      issuer: 'TEAM',
      subject: 'keyturn',
      audience: APPLE,
      algorithms: ['ES256'],
      requiredClaims: ['iat', 'exp'],
    }
    const secret = await jwtVerify(`${form.client_secret}`, appleKey.publicKey, expected).catch(
      () => undefined,
    )
    if (secret?.protectedHeader.kid !== 'KEY') return c.json({ error: 'invalid_client' }, 400)
    return tokensFor(c, takeGrant(form), () => APPLE)
  })

  const all = new Hono().route('/', github).route('/', microsoft).route('/', apple)
  const http = createServer(getRequestListener(all.fetch, { overrideGlobalObjects: false }))
  const origin = `http://127.0.0.1:${await listen(http)}`
  const toLoopback = (url: string) => url.replace(HOSTS, `${origin}/$1/`)

  const realFetch = fetch
  const spy = vi
    .spyOn(globalThis, 'fetch')
    .mockImplementation((input, init) =>
      realFetch(typeof input === 'string' ? toLoopback(input) : input, init),
    )
  onTestFinished(() => {
    spy.mockRestore()
    http.close().closeAllConnections()
  })

  return {
    toLoopback,
    /** Who signs in when a browser next arrives. Null cancels. */
    willAnswer(account: Account | null) {
      next = account
    },
    /** Does what a browser would at `url`, and resolves to the callback URL that it ends at. */
    async answer(url: string, account: Account | null): Promise<string> {
      next = account
      const manual = { redirect: 'manual', headers: { accept: 'application/json' } } as const
      const response = await realFetch(toLoopback(url), manual)
      if (response.headers.has('location')) return `${response.headers.get('location')}`
      // Apple's form. A POST from its site carries no cookie.
      const body = new URLSearchParams(await response.json())
      const callback = `${new URL(url).searchParams.get('redirect_uri')}`
      const posted = await realFetch(callback, { ...manual, method: 'POST', body })
      return `${posted.headers.get('location')}`
    },
  }
}
