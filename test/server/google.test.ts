import { createHash } from 'node:crypto'
import { decodeJwt, UnsecuredJWT } from 'jose'
import { expect, test } from 'vitest'
import { inParallel, rawApi, send } from '../support/http.ts'
import { startGoogle } from '../support/openid.ts'
import { freePort } from '../support/ports.ts'
import { startServer } from '../support/server.ts'

const APP = 'https://app.example.com'
const code_verifier = 'v'.repeat(43)
const challenge = createHash('sha256').update(code_verifier).digest('base64url')
const gmail = { sub: '1001', email: 'ada@gmail.com' }

/** `alter` changes the claims of the ID token on its way from the provider. */
async function start(alter?, settings = {}) {
  const google = await startGoogle({
    alterIdToken(idToken) {
      const [header, , signature] = idToken.split('.')
      const claims = decodeJwt(idToken)
      const payload = new UnsecuredJWT({ ...claims, ...alter?.(claims) }).encode().split('.')[1]
      return [header, payload, signature].join('.')
    },
  })
  const server = await startServer({
    settings: { ...google.settings, KEYTURN_APP_URL: APP, ...settings },
  })
  const api = rawApi(server)

  async function begin(account = gmail) {
    const { headers } = await api.call(`auth/google?code_challenge=${challenge}`)
    const [atGoogle, setCookie] = [headers.get('location'), headers.get('set-cookie')]
    return {
      atGoogle,
      setCookie,
      cookie: setCookie.split(';')[0],
      callback: await google.answer(atGoogle, account),
    }
  }
  const finish = ({ callback, cookie }) => send(callback, undefined, { headers: { cookie } })
  const returned = async (flow) =>
    Object.fromEntries(new URL((await finish(flow)).headers.get('location')).searchParams)
  const redeem = async ({ code }) => (await api.call('auth/exchange', { code, code_verifier })).body
  return { ...server, begin, finish, returned, redeem }
}

test('the request to Google has a state, a nonce and PKCE, none of them readable in the cookie', async () => {
  const { begin, url } = await start()
  const { atGoogle, setCookie } = await begin()
  const query = Object.fromEntries(new URL(atGoogle).searchParams)
  const random = expect.stringMatching(/^[\w-]{43}$/)
  expect(query).toEqual({
    client_id: 'keyturn',
    response_type: 'code',
    scope: 'openid email profile',
    redirect_uri: `${url}/api/v1/auth/google/callback`,
    prompt: 'select_account',
    state: random,
    nonce: random,
    code_challenge: random,
    code_challenge_method: 'S256',
  })
  expect(setCookie).toMatch(/; Path=\/api\/v1\/auth\/google\/callback; HttpOnly; SameSite=Lax$/)
  expect(Buffer.from(setCookie.split(/[.;]/)[1], 'base64url').toString()).not.toContain(query.nonce)
})

test('a callback works only in the browser that began it, and only once', async () => {
  const { begin, finish, returned } = await start()
  const [mine, theirs] = [await begin(), await begin()]
  const renamed = `${mine.cookie.split('=')[0]}=${theirs.cookie.split('=')[1]}`
  for (const cookie of ['', theirs.cookie, renamed]) {
    expect((await finish({ ...mine, cookie })).body.code).toBe('GOOGLE_STATE_INVALID')
  }
  const twoTabs = { ...mine, cookie: `${theirs.cookie}; ${mine.cookie}` }
  expect(await returned(twoTabs)).toEqual({ code: expect.any(String) })
  expect(await returned(twoTabs)).toEqual({ error: 'GOOGLE_FAILED' })
})

test("another flow's code is of no use", async () => {
  const { begin, returned } = await start()
  const [mine, theirs] = [await begin(), await begin()]
  const callback = new URL(mine.callback)
  callback.searchParams.set('code', new URL(theirs.callback).searchParams.get('code'))
  expect(await returned({ ...mine, callback: callback.href })).toEqual({ error: 'GOOGLE_FAILED' })
})

test('the issuer may come without its scheme', async () => {
  const { begin, returned, redeem } = await start(({ iss }) => ({
    iss: iss.replace('http://', ''),
  }))
  expect((await redeem(await returned(await begin()))).user.email).toBe(gmail.email)
})

test.each([
  { iss: 'accounts.example.com' },
  { aud: 'another client' },
  { nonce: 'another' },
  { exp: 1 },
  { email: undefined },
  { email: 'a b@gmail.com' },
])('an ID token with %o is refused', async (claims) => {
  const { begin, returned } = await start(() => claims)
  expect(await returned(await begin())).toEqual({ error: 'GOOGLE_FAILED' })
})

test('the log names the claim that was wrong', async () => {
  const { begin, returned, logs } = await start(() => ({ aud: 'another client' }))
  await returned(await begin())
  expect(logs.join()).toMatch(/"reason":"[^}]*aud.*audience/)
})

test('a wrong client secret is named in the log, and not shown', async () => {
  const { begin, returned, logs } = await start(undefined, { GOOGLE_CLIENT_SECRET: 'hunter2' })
  const flow = await begin()
  expect(await returned(flow)).toEqual({ error: 'GOOGLE_FAILED' })
  expect(logs.join()).toMatch(/"status":401,"reason":"invalid_client/)
  expect(logs.join()).not.toContain('hunter2')
  expect(logs.join()).not.toContain(new URL(flow.callback).searchParams.get('code'))
})

test('only a refusal by the user is "denied", and any other error is logged', async () => {
  const { begin, returned, logs } = await start()
  async function outcomeOf(error) {
    const flow = await begin()
    return (await returned({ ...flow, callback: `${flow.callback}&error=${error}` })).error
  }
  expect(await outcomeOf('access_denied')).toBe('GOOGLE_DENIED')
  expect(logs.join()).not.toContain('access_denied')
  for (const error of ['server_error', 'temporarily_unavailable', 'admin_policy_enforced']) {
    expect(await outcomeOf(error)).toBe('GOOGLE_FAILED')
    expect(logs.join()).toContain(`"reason":"${error}"`)
  }
})

test('a name that cannot be stored does not keep the user out', async () => {
  const { begin, returned, redeem } = await start()
  const { user } = await redeem(
    await returned(await begin({ ...gmail, given_name: 'Ada', name: 'x'.repeat(101) })),
  )
  expect(user).toMatchObject({ first_name: 'Ada', name: 'Ada' })
})

test('first sign-ins at once make one user, and subjects that differ in case make two', async () => {
  const { begin, returned, redeem } = await start()
  const flows = await inParallel(4, () => begin({ ...gmail, sub: 'abc' }))
  flows.push(await begin({ sub: 'ABC', email: 'bo@gmail.com' }))
  const users = await Promise.all(
    flows.map(async (flow) => (await redeem(await returned(flow))).user),
  )
  expect(new Set(users.map(({ id }) => id)).size).toBe(2)
})

test('while Google is out of reach, the server starts and the answer is 503', async () => {
  const GOOGLE_ISSUER = `http://127.0.0.1:${await freePort()}`
  const settings = {
    GOOGLE_ISSUER,
    GOOGLE_CLIENT_ID: 'id',
    GOOGLE_CLIENT_SECRET: 'secret',
    KEYTURN_APP_URL: APP,
  }
  const server = await startServer({ settings })
  const { body } = await rawApi(server).call(`auth/google?code_challenge=${challenge}`)
  expect([body.code, server.logs.join()]).toEqual([
    'UNAVAILABLE',
    expect.stringContaining('ECONNREFUSED'),
  ])
})
