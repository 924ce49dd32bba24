import { examples } from '@keyturn/sdk/mocks'
import { expect, test } from 'vitest'
import { APP_URL } from '../harness/backend.ts'
import { operationsThatGive } from '../harness/operations.ts'
import {
  codeOf,
  MINUTE_MS,
  NEW_PASSWORD as new_password,
  ok,
  type Stage,
  type Start,
} from '../harness/stage.ts'
import { outcomesOf, toAll } from '../harness/sweep.ts'

const gmail = { sub: '1001', email: 'ada@gmail.com', email_verified: true }
const unvouched = { sub: '1002', email: 'ada@example.com', email_verified: true }

async function verify({ device, tokenFor }: Stage, email: string) {
  await ok(device().verifyEmail({ token: await tokenFor(email) }))
}

export function googleCases(start: Start) {
  test('without a client id, Google sign-in is off', async () => {
    const targets = operationsThatGive('GOOGLE_NOT_CONFIGURED')
    expect(await outcomesOf((await start()).device(), targets, {})).toEqual(
      toAll(targets, 'GOOGLE_NOT_CONFIGURED'),
    )
  })

  test('a new user is made without a password, and found again by subject', async () => {
    const stage = await start({ google: true })
    const names = { given_name: 'Ada', family_name: 'Lovelace' }
    const { user } = await ok(stage.signInWithGoogle({ ...gmail, ...names }))
    expect(user).toMatchObject({
      email: gmail.email,
      name: 'Ada Lovelace',
      auth_provider: 'google',
      email_verified: true,
      last_login: expect.any(String),
    })
    const again = await ok(stage.signInWithGoogle({ ...gmail, email: 'countess@gmail.com' }))
    expect(again.user).toMatchObject({ id: user.id, email: gmail.email })
    expect(await codeOf(stage.device().login({ email: gmail.email, password: 'any' }))).toBe(
      'INVALID_CREDENTIALS',
    )
  })

  test('an account is joined by address only where Google is authoritative for it', async () => {
    const stage = await start({ google: true })
    const ada = await stage.signUp('ada')
    await verify(stage, ada.email)
    const workspace = { ...unvouched, hd: 'example.com' }
    for (const account of [unvouched, { ...workspace, email_verified: false }]) {
      expect(await codeOf(stage.signInWithGoogle(account))).toBe('USE_PASSWORD')
    }
    expect((await ok(stage.signInWithGoogle(workspace))).user.id).toBe(ada.id)
    expect(await codeOf(ada.getMe())).toBe('ok')
    expect(await codeOf(ada.login(ada.credentials))).toBe('ok')
  })

  test('a stranger who registered the address first loses password and sessions', async () => {
    const stage = await start({ google: true })
    const stranger = await stage.signUp('eve', { email: gmail.email })
    const { user } = await ok(stage.signInWithGoogle(gmail))
    expect(user).toMatchObject({ id: stranger.id, email_verified: true, auth_provider: 'google' })
    expect(await codeOf(stranger.getMe())).toBe('TOKEN_REVOKED')
    expect(await codeOf(stranger.login(stranger.credentials))).toBe('INVALID_CREDENTIALS')
  })

  test("a reset by the address's owner unlinks a stranger's Google account", async () => {
    const stage = await start({ google: true })
    const { email } = (await ok(stage.signInWithGoogle(unvouched))).user
    const owner = stage.device()
    await ok(owner.requestPasswordReset({ email }))
    await ok(owner.confirmPasswordReset({ token: await stage.tokenFor(email), new_password }))
    const { user } = await ok(owner.login({ email, password: new_password }))
    expect(user.auth_provider).toBe('password')
    expect(await codeOf(stage.signInWithGoogle(unvouched))).toBe('USE_PASSWORD')
  })

  test('for five minutes, the sign-in stands in for the password', async () => {
    const stage = await start({ google: true })
    const auth = stage.device()
    await ok(stage.signInWithGoogle(gmail, auth))
    stage.advanceClock(5 * MINUTE_MS + 1)
    expect([
      await codeOf(auth.changePassword({ new_password })),
      await codeOf(auth.changeEmail({ new_email: 'new@example.com' })),
      await codeOf(auth.deleteMe()),
    ]).toEqual(Array(3).fill('REAUTHENTICATION_REQUIRED'))
    await ok(stage.signInWithGoogle(gmail, auth))
    await ok(auth.changePassword({ new_password }))
    expect(await codeOf(auth.login({ email: gmail.email, password: new_password }))).toBe('ok')
  })

  test('a code works once, for a minute, and a wrong verifier spends it', async () => {
    const stage = await start({ google: true })
    const auth = stage.device()
    const { code_challenge = '' } = examples.startGoogleLogin.input
    const { code_verifier: verifier = '' } = examples.exchangeCode.input
    const begin = `${stage.url}/api/v1/auth/google?code_challenge=${code_challenge}`
    const newCode = async () =>
      `${new URL(await stage.visitProvider(auth, gmail, begin)).searchParams.get('code')}`
    const redeem = (code: string, code_verifier = verifier) =>
      codeOf(auth.exchangeCode({ code, code_verifier }))

    const [used, guessed, late] = [await newCode(), await newCode(), await newCode()]
    expect([await redeem(used), await redeem(used)]).toEqual(['ok', 'CODE_INVALID'])
    expect(await redeem(guessed, 'x'.repeat(43))).toBe('CODE_INVALID')
    expect(await redeem(guessed)).toBe('CODE_INVALID')
    stage.advanceClock(MINUTE_MS)
    expect(await redeem(late)).toBe('CODE_INVALID')
  })

  test('the browser comes back to an allowed URL, and to no other', async () => {
    const stage = await start({ google: true })
    const auth = stage.device()
    const to = (redirect_uri: string) => auth.startGoogleLogin({ redirect_uri })
    expect(await stage.visitProvider(auth, null)).toBe(
      `${APP_URL}/auth/callback?error=GOOGLE_DENIED`,
    )
    expect(await stage.visitProvider(auth, null, await to(`${APP_URL}/back?tab=2`))).toBe(
      `${APP_URL}/back?tab=2&error=GOOGLE_DENIED`,
    )
    for (const foreign of ['https://other.example.com/', 'javascript:void(0)', '/back']) {
      expect(await codeOf(auth.open(await to(foreign)))).toBe('VALIDATION_ERROR')
    }
  })

  test('a callback needs its own state, within ten minutes, and a code that Google issued', async () => {
    const stage = await start({ google: true })
    const auth = stage.device()
    async function callBack(changes: Record<string, string>, waitMs = 0) {
      const { headers } = await auth.open(await auth.startGoogleLogin())
      const url = new URL(await stage.answerAtProvider(`${headers.get('location')}`, gmail))
      for (const [name, value] of Object.entries(changes)) url.searchParams.set(name, value)
      stage.advanceClock(waitMs)
      return codeOf(auth.open(url.href))
    }
    expect(await callBack({ state: 'another' })).toBe('GOOGLE_STATE_INVALID')
    expect(await callBack({ code: 'another' })).toBe('GOOGLE_FAILED')
    expect(await callBack({ error: 'server_error' })).toBe('GOOGLE_FAILED')
    expect(await callBack({}, 10 * MINUTE_MS + 1000)).toBe('GOOGLE_STATE_INVALID')
  })

  test('a deactivated user is refused, at the callback or at the exchange', async () => {
    const stage = await start({ google: true })
    const root = await stage.signUpAdmin()
    const { user } = await ok(stage.signInWithGoogle(gmail))
    const auth = stage.device()
    const returned = await stage.visitProvider(auth, gmail)
    await ok(root.deactivateUser({ user_id: user.id }))
    expect(await codeOf(auth.finishGoogleLogin(returned))).toBe('ACCOUNT_INACTIVE')
    expect(await codeOf(stage.signInWithGoogle(gmail))).toBe('ACCOUNT_INACTIVE')
  })

  test('where verification is required, an address that Google cannot vouch for waits', async () => {
    const stage = await start({ google: true, requireVerifiedEmail: true })
    expect(await codeOf(stage.signInWithGoogle(unvouched))).toBe('EMAIL_NOT_VERIFIED')
    await ok(stage.device().resendVerification({ email: unvouched.email }))
    await verify(stage, unvouched.email)
    expect(await codeOf(stage.signInWithGoogle(unvouched))).toBe('ok')
  })
}
