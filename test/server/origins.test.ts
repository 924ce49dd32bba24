import { expect, test } from 'vitest'
import { PASSWORD, rawApi, send } from '../support/http.ts'
import { startGoogle } from '../support/openid.ts'
import { startServer } from '../support/server.ts'

const KEYTURN_ALLOWED_ORIGINS =
  'https://admin.example.com, capacitor://localhost, https://*.preview.example.com'

/** Those of `values` for which `isAllowed` resolves to true. */
async function allowedAmong(values, isAllowed) {
  const verdicts = await Promise.all(values.map(isAllowed))
  return values.filter((_, index) => verdicts[index])
}

async function startWithGoogle(settings) {
  const google = await startGoogle()
  const { call } = rawApi(await startServer({ settings: { ...google.settings, ...settings } }))
  const begin = (query) =>
    call(`auth/google?${new URLSearchParams({ code_challenge: 'c'.repeat(43), ...query })}`)

  return {
    redirectsTo: async (redirect_uri) => (await begin({ redirect_uri })).status === 302,
    async signIn(query) {
      const { headers } = await begin(query)
      const callback = await google.answer(headers.get('location'), { email: 'ada@gmail.com' })
      const cookie = headers.get('set-cookie').split(';')[0]
      return (await send(callback, undefined, { headers: { cookie } })).headers.get('location')
    },
  }
}

test("an app's own scheme and any subdomain of a name can be allowed origins", async () => {
  const { call, signUp } = rawApi(await startServer({ settings: { KEYTURN_ALLOWED_ORIGINS } }))
  const { email } = await signUp()
  const allowed = [
    'capacitor://localhost',
    'https://pr-7.preview.example.com',
    'https://a.b.preview.example.com',
  ]
  const others = [
    'null',
    'ionic://localhost',
    'capacitor://localhost.example.net',
    'https://preview.example.com',
    'https://.preview.example.com',
    'https://apreview.example.com',
    'http://pr-7.preview.example.com',
    'https://pr-7.preview.example.com:8443',
    'https://pr-7.preview.example.com.example.net',
    'https://example.net/.preview.example.com',
  ]
  const passesPreflight = async (origin) => {
    const { headers } = await call('auth/login', undefined, {
      method: 'OPTIONS',
      headers: { origin },
    })
    return headers.get('access-control-allow-origin') === origin
  }
  const getsCookie = async (origin) => {
    const headers = { origin, 'keyturn-transport': 'cookie' }
    return (await call('auth/login', { email, password: PASSWORD }, { headers })).status === 200
  }
  expect(await allowedAmong([...allowed, ...others], passesPreflight)).toEqual(allowed)
  expect(await allowedAmong([...allowed, ...others], getsCookie)).toEqual(allowed)
})

test('only an origin that is listed by its full web name takes redirects by itself', async () => {
  const { redirectsTo } = await startWithGoogle({ KEYTURN_ALLOWED_ORIGINS })
  const urls = [
    'https://admin.example.com/any/page?next=1',
    'capacitor://localhost/auth/callback',
    'https://pr-7.preview.example.com/auth/callback',
    'https://*.preview.example.com/auth/callback',
    'blob:https://admin.example.com/1',
  ]
  expect(await allowedAmong(urls, redirectsTo)).toEqual(urls.slice(0, 1))
})

test('the list of redirects adds exactly its URLs, with any query', async () => {
  const { redirectsTo, signIn } = await startWithGoogle({
    KEYTURN_ALLOWED_ORIGINS,
    KEYTURN_ALLOWED_REDIRECTS:
      'myapp://auth/callback, com.example.app:/done, https://*.preview.example.com/back',
  })
  const allowed = [
    'https://admin.example.com/any/page',
    'myapp://auth/callback?tab=2',
    'com.example.app:/done',
    'https://pr-7.preview.example.com/back#top',
  ]
  const others = [
    'myapp://auth/callback/more',
    'myapp://auth/callback/../other',
    'myapp://user@auth/callback',
    'otherapp://auth/callback',
    'https://pr-7.preview.example.com/',
    'https://example.net/.preview.example.com/back',
    'https://example.net?.preview.example.com/back',
    'https://example.net\\.preview.example.com/back',
  ]
  expect(await allowedAmong([...allowed, ...others], redirectsTo)).toEqual(allowed)
  expect(await signIn({ redirect_uri: 'myapp://auth/callback' })).toMatch(
    /^myapp:\/\/auth\/callback\?code=[\w-]+$/,
  )
})

test('an app with a hash router gets its sign-in code in the real query, and links in the fragment', async () => {
  const settings = { KEYTURN_APP_URL: 'https://app.example.org/#/' }
  expect(await (await startWithGoogle(settings)).signIn()).toMatch(
    /^https:\/\/app\.example\.org\/\?code=[\w-]+#\/auth\/callback$/,
  )
  const server = await startServer({ settings })
  await rawApi(server).signUp()
  expect((await server.mailbox())[0].link).toMatch(
    /^https:\/\/app\.example\.org\/#\/auth\/verify-email\?token=[\w-]+$/,
  )
})
