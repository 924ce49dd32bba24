import { expect, test } from 'vitest'
import { claimsOf, mailedCode, signUpProved, subjectsTo } from '../harness/factors.ts'
import {
  codeOf,
  MINUTE_MS,
  ok,
  PASSWORD as password,
  type Stage,
  type Start,
} from '../harness/stage.ts'

const email = 'ada@example.com'

const use = (stage: Stage, code: string, address = email) =>
  codeOf(stage.device().loginWithEmailCode({ email: address, code }))

export function emailCodeCases(start: Start) {
  test('a code makes the account when it is used, and not before', async () => {
    const stage = await start()
    const root = await stage.signUpAdmin()
    const code = await mailedCode(stage, email)
    expect((await ok(root.listUsers({ q: 'ada' }))).items).toEqual([])
    expect(await subjectsTo(stage, email)).toEqual(['Your code for app.example.com'])

    const ada = stage.device()
    const typed = { email: ' ADA@example.com', code: code.replace(/^..../, '$& ') }
    expect((await ok(ada.loginWithEmailCode(typed))).user).toMatchObject({
      email_verified: true,
      has_password: false,
      auth_provider: 'password',
    })
    expect((await claimsOf(ada)).amr).toEqual(['email'])
    expect(await use(stage, code)).toBe('CODE_INVALID')
  })

  test('a code is for its own address, lasts ten minutes, and is replaced by the next', async () => {
    const stage = await start()
    const [first, second] = [await mailedCode(stage, email), await mailedCode(stage, email)]
    expect(await use(stage, second, 'bo@example.com')).toBe('CODE_INVALID')
    expect(await use(stage, first)).toBe('CODE_INVALID')
    stage.advanceClock(10 * MINUTE_MS)
    expect(await use(stage, second)).toBe('CODE_INVALID')
  })

  test.each(['has an account', 'has none'])(
    'an address that %s gets five guesses, however many codes are asked for',
    async (kind) => {
      const stage = await start()
      if (kind === 'has an account') await signUpProved(stage, 'ada')
      for (let guess = 0; guess < 5; guess++) {
        if (guess % 2 === 0) await mailedCode(stage, email)
        expect(await use(stage, 'wrong')).toBe('CODE_INVALID')
      }
      expect(await use(stage, await mailedCode(stage, email))).toBe('ACCOUNT_LOCKED')
      stage.advanceClock(15 * MINUTE_MS)
      expect(await use(stage, await mailedCode(stage, email))).toBe('ok')
    },
  )

  test("a stranger's guesses and requests shut out neither the password nor the owner's code", async () => {
    const stage = await start()
    const ada = await signUpProved(stage, 'ada')
    for (let guess = 0; guess < 6; guess++) await use(stage, 'wrong')
    expect(await codeOf(stage.device().login(ada.credentials))).toBe('ok')

    stage.advanceClock(15 * MINUTE_MS)
    for (let asked = 0; asked < 8; asked++) await mailedCode(stage, email)
    expect((await subjectsTo(stage, email)).filter((text) => /code/.test(text))).toHaveLength(5)
    stage.advanceClock(10 * MINUTE_MS)
    expect(await use(stage, await mailedCode(stage, email))).toBe('ok')
  })

  test("a stranger's lock grows, and spares the owner's networks and sessions", async () => {
    const stage = await start()
    const ada = await signUpProved(stage, 'ada')
    const stranger = stage.device({ address: '198.51.100.7' })
    const guess = (code = 'wrong') => stranger.loginWithEmailCode({ email, code })
    for (const minutes of [15, 30, 60]) {
      stage.advanceClock(60 * MINUTE_MS)
      for (let guessed = 0; guessed < 5; guessed++) await guess()
      const { error } = await guess(await mailedCode(stage, email))
      expect(Math.round(Number(error?.retryAfterSeconds) / 60)).toBe(minutes)
    }
    expect(await use(stage, await mailedCode(stage, email))).toBe('ok')
    await ok(ada.reauthenticate({ email_code: await mailedCode(stage, email) }))
    expect(await codeOf(guess())).toBe('ACCOUNT_LOCKED')

    await ok(ada.requestPasswordReset({ email }))
    await ok(
      ada.confirmPasswordReset({ token: await stage.tokenFor(email), new_password: password }),
    )
    expect(await codeOf(guess(await mailedCode(stage, email)))).toBe('ok')
  })

  test("a code takes a never-verified account from whoever registered it, and leaves a verified one's password", async () => {
    const stage = await start()
    const stranger = await stage.signUp('ada')
    expect(await use(stage, await mailedCode(stage, email))).toBe('ok')
    expect(await codeOf(stranger.getMe())).toBe('TOKEN_REVOKED')
    expect(await codeOf(stranger.login(stranger.credentials))).toBe('INVALID_CREDENTIALS')
    expect(await subjectsTo(stage, email)).toContain(
      'Earlier ways to sign in were removed from your account',
    )

    const bo = await signUpProved(stage, 'bo')
    expect(await use(stage, await mailedCode(stage, bo.email), bo.email)).toBe('ok')
    expect(await codeOf(bo.getMe())).toBe('ok')
    expect(await codeOf(bo.login(bo.credentials))).toBe('ok')
  })

  test('a code ends with a change of password, and lets no deactivated user in', async () => {
    const stage = await start()
    const ada = await signUpProved(stage, 'ada')
    const code = await mailedCode(stage, email)
    await ok(ada.changePassword({ current_password: password, new_password: password }))
    expect(await use(stage, code)).toBe('CODE_INVALID')

    await ok((await stage.signUpAdmin()).deactivateUser({ user_id: ada.id }))
    expect(await use(stage, await mailedCode(stage, email))).toBe('ACCOUNT_INACTIVE')
  })

  test('with the setting off, a code signs nobody in, and goes only to a user without a password', async () => {
    const stage = await start({ emailCode: false, google: true })
    const ada = await signUpProved(stage, 'ada')
    for (const address of [email, 'nobody@example.com']) {
      await expect(mailedCode(stage, address)).rejects.toThrow('No code was mailed')
    }
    expect(await codeOf(ada.reauthenticate({ email_code: '12345678' }))).toBe('CODE_INVALID')

    const grace = stage.device()
    await ok(stage.signInWithGoogle({ email: 'grace@gmail.com' }, grace))
    const email_code = await mailedCode(stage, 'grace@gmail.com')
    expect(await use(stage, email_code, 'grace@gmail.com')).toBe('NOT_CONFIGURED')
    expect(await codeOf(grace.reauthenticate({ email_code }))).toBe('ok')
  })

  test('a sign-in page can ask which ways are on', async () => {
    const stage = await start({ google: true, emailCode: false })
    expect(await ok(stage.device().getSignInMethods())).toEqual({
      password: true,
      email_code: false,
      passkeys: true,
      totp: true,
      registration: 'open',
      providers: [{ id: 'google', name: 'Google' }],
    })
  })
}
