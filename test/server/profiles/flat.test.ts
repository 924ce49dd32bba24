import { decodeJwt } from 'jose'
import { expect, test } from 'vitest'
import { MINUTE_MS, NEW_PASSWORD, newestToken, PASSWORD } from '../../support/http.ts'
import { startGoogle } from '../../support/openid.ts'
import { startProfiles } from './harness.ts'

const text = expect.any(String)
const email = 'ada@example.com'
const ada = { email, password: PASSWORD, first_name: 'Ada', last_name: 'Lovelace' }
const shown = { id: text, email, first_name: 'Ada', last_name: 'Lovelace', created_at: text }
const tokens = { access_token: text, refresh_token: text, token_type: 'bearer' }

async function start(settings = {}) {
  const server = await startProfiles(settings)
  const call = server.pairsTo('flat')
  const mailed = async () => newestToken(await server.mailbox())
  async function signIn() {
    await call('register', ada)
    await call('verify-email', { token: await mailed() })
    return (await call('login', ada))[1]
  }
  return { ...server, call, mailed, signIn }
}

test('register gives the user and no tokens', async () => {
  const { call } = await start()
  expect(await call('register', ada)).toEqual([201, { ...shown, email_verified: false }])
  expect(await call('register', ada)).toEqual([409, { detail: 'Email already registered' }])
  expect(await call('register', { ...ada, password: 'short' })).toEqual([
    422,
    { detail: 'password must have at least 8 characters.' },
  ])
})

test('login needs the address to be verified', async () => {
  const { call, mailed } = await start()
  await call('register', ada)
  expect(await call('login', { email, password: 'wrong' })).toEqual([
    401,
    { detail: 'Invalid email or password' },
  ])
  expect(await call('login', ada)).toEqual([403, { detail: 'Email not verified' }])

  const link = { token: await mailed() }
  expect(await call('verify-email', link)).toEqual([
    200,
    { message: 'Email verified successfully' },
  ])
  expect(await call('verify-email', link)).toEqual([
    400,
    { detail: 'Invalid or expired verification token' },
  ])
  expect(await call('login', ada)).toEqual([
    200,
    { ...tokens, user: { id: text, email, first_name: 'Ada' } },
  ])
})

test('an access token opens /me for 60 minutes', async () => {
  const { call, signIn, advanceClock } = await start()
  const token = (await signIn()).access_token
  advanceClock(59 * MINUTE_MS)
  expect(await call('me', undefined, { token })).toEqual([200, { ...shown, email_verified: true }])
  advanceClock(MINUTE_MS)
  expect(await call('me', undefined, { token })).toEqual([401, { detail: text }])
})

test('refresh rotates until logout', async () => {
  const { call, signIn } = await start()
  const [status, next] = await call('refresh', await signIn())
  const { exp, iat } = decodeJwt(next.access_token)
  expect([status, next, exp - iat]).toEqual([200, tokens, 3600])
  expect(await call('logout', undefined, { method: 'POST', token: next.access_token })).toEqual([
    200,
    { message: 'Logged out successfully' },
  ])
  for (const refresh_token of [next.refresh_token, 'rubbish']) {
    expect(await call('refresh', { refresh_token })).toEqual([
      401,
      { detail: 'Invalid or expired refresh token' },
    ])
  }
})

test('a password is reset by mail', async () => {
  const { call, mailed } = await start()
  await call('register', ada)
  for (const asked of [email, 'nobody@example.com']) {
    expect(await call('password-reset/request', { email: asked })).toEqual([
      200,
      { message: 'Password reset email sent' },
    ])
  }
  const reset = { token: await mailed(), new_password: NEW_PASSWORD }
  expect(await call('password-reset/confirm', reset)).toEqual([
    200,
    { message: 'Password reset successfully' },
  ])
  expect(await call('password-reset/confirm', reset)).toEqual([
    400,
    { detail: 'Invalid or expired reset token' },
  ])
  expect((await call('login', { email, password: NEW_PASSWORD }))[0]).toBe(200)
})

test('Google leads to the configured app, and only a verified user gets a token there', async () => {
  const google = await startGoogle()
  const { to, call, main } = await start({
    ...google.settings,
    KEYTURN_APP_URL: 'https://app.example.com',
    KEYTURN_ALLOWED_ORIGINS: 'https://other.example.com',
  })
  async function signInAs(account) {
    const { headers } = await to('flat')('google?redirect_uri=https://other.example.com/')
    const { search } = new URL(await google.answer(headers.get('location'), account))
    const cookie = headers.get('set-cookie').split(';')[0]
    return (await to('flat')(`google/callback${search}`, undefined, { headers: { cookie } }))
      .headers
  }

  const headers = await signInAs({ email: 'ada@gmail.com' })
  const [target, token] = headers.get('location').split('?access_token=')
  expect([target, headers.get('referrer-policy')]).toEqual([
    'https://app.example.com/auth/callback',
    'no-referrer',
  ])
  expect((await call('me', undefined, { token }))[1].email).toBe('ada@gmail.com')
  // It may have leaked from that URL, so it is no proof of a recent sign-in.
  const change = { new_password: NEW_PASSWORD }
  const { body } = await main.call('auth/password/change', change, { token })
  expect(body.code).toBe('REAUTHENTICATION_REQUIRED')
  expect((await signInAs({ email })).get('location')).toBe(`${target}?error=EMAIL_NOT_VERIFIED`)
})

test('without an app URL there is no Google sign-in', async () => {
  const { call } = await start((await startGoogle()).settings)
  expect(await call('google')).toEqual([
    404,
    { detail: expect.stringContaining('KEYTURN_APP_URL') },
  ])
})
