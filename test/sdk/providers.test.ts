import { createHash } from 'node:crypto'
import { afterEach, expect, test, vi } from 'vitest'
import { baseUrl, codeOf, signedIn } from './harness.ts'

const grace = { email: 'grace@gmail.com' }

afterEach(() => void vi.unstubAllGlobals())

test.each([
  [0, 1],
  [1, 0],
])('sign-ins that two tabs begin both work, in the order %i, %i', async (...order) => {
  const { client, mock, storage } = await signedIn()
  const urls = [await client().startGoogleLogin(), await client().startGoogleLogin()]
  for (const tab of order) {
    const returned = await mock.visitGoogle(urls[tab], grace)
    expect(await codeOf(client().finishGoogleLogin(returned))).toBe('ok')
  }
  expect([...storage.items.keys()]).toEqual([`keyturn:bearer:${baseUrl}`])
})

test('a verifier that is stored alone, as version 0.1.0 left it, is read', async () => {
  const { auth, mock, storage } = await signedIn()
  const value = 'v'.repeat(43)
  storage.setItem(`keyturn:bearer:${baseUrl}:google`, JSON.stringify({ version: 1, value }))
  const challenge = createHash('sha256').update(value).digest('base64url')
  const returned = await mock.visitGoogle(
    `${baseUrl}/api/v1/auth/google?code_challenge=${challenge}`,
    grace,
  )
  expect(await codeOf(auth.finishGoogleLogin(returned))).toBe('ok')
})

test('a logout during finishGoogleLogin wins', async () => {
  const { auth, mock } = await signedIn()
  const returned = await mock.visitGoogle(await auth.startGoogleLogin(), grace)
  await Promise.all([auth.finishGoogleLogin(returned), auth.logout()])
  expect(await auth.getSession()).toBe(null)
})

test.each([
  ['?error=GOOGLE_DENIED', 'GOOGLE_DENIED', 'The sign-in was cancelled at Google.'],
  ['?error=CALL_US', 'GOOGLE_FAILED', 'The sign-in with Google failed. Try again.'],
  ['?error=constructor', 'GOOGLE_FAILED', 'The sign-in with Google failed. Try again.'],
  ['?code=abc', 'GOOGLE_STATE_INVALID', expect.stringContaining('not begun here')],
])('coming back with %s gives a code of the union, and a sentence', async (query, code, detail) => {
  const { auth } = await signedIn()
  expect((await auth.finishGoogleLogin(`https://app.example.com/${query}`)).error).toMatchObject({
    code,
    detail,
  })
})

test.each([
  ['no crypto', undefined],
  ['no crypto.subtle', { getRandomValues: (bytes) => bytes }],
])('with %s, the message names the need', async (_, crypto) => {
  const { auth } = await signedIn()
  vi.stubGlobal('crypto', crypto)
  await expect(auth.startGoogleLogin()).rejects.toThrow(/needs Web Crypto.*HTTPS/)
})

test('finishing a Google sign-in again gives the same challenge', async () => {
  const { client, mock } = await signedIn()
  const { email } = mock.addUser({ email: 'grace@gmail.com', second_factor: true })
  const auth = client({ storage: undefined })
  const back = await mock.visitGoogle(await auth.startGoogleLogin(), { email })
  const { error } = await auth.finishGoogleLogin(back)
  expect(error.code).toBe('SECOND_FACTOR_REQUIRED')
  expect((await auth.finishGoogleLogin(back)).error).toEqual(error)
})

test("the mocks play any provider, also for an app's own scheme, and can fail one", async () => {
  const { client, mock } = await signedIn()
  const auth = client({ storage: undefined })
  async function signInAt(provider, account) {
    const url = await auth.startProviderLogin({ provider, redirect_uri: 'myapp://auth/callback' })
    const back = await mock.visitProvider(url, account)
    expect(back).toMatch(/^myapp:\/\/auth\/callback\?/)
    return codeOf(auth.finishProviderLogin(back))
  }
  const email = 'ada@example.com'
  expect(await signInAt('microsoft', { email })).toBe('USE_PASSWORD')
  expect(await signInAt('microsoft', { email, xms_edov: true })).toBe('ok')
  expect(await signInAt('github', { email, email_verified: false })).toBe('PROVIDER_NO_EMAIL')
  expect(await signInAt('apple', null)).toBe('PROVIDER_DENIED')
  mock.failNext('startProviderLogin', 'PROVIDER_FAILED')
  expect(await signInAt('apple', { email })).toBe('PROVIDER_FAILED')
})
