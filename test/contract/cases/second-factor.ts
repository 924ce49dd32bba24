import { expect, test } from 'vitest'
import { TOTP_STEP_MS, totpCodeAt } from '../../../openapi/runtime/totp.ts'
import {
  addPasskey,
  challengeFor,
  claimsOf,
  enrolTotp,
  mailedCode,
  signUpProved,
  signUpWithTotp,
  subjectsTo,
} from '../harness/factors.ts'
import {
  codeOf,
  MINUTE_MS,
  NEW_PASSWORD as new_password,
  ok,
  PASSWORD as password,
  type Start,
} from '../harness/stage.ts'

/** Seven digits, so never the app's by chance. */
const WRONG = '0000000'

export function secondFactorCases(start: Start) {
  async function startWithAda(settings?: Parameters<Start>[0]) {
    const stage = await start(settings)
    const ada = await signUpWithTotp(stage)
    const verify = async (code: string, challenge?: string) =>
      stage
        .device()
        .verifySecondFactor({ code, challenge: challenge ?? (await challengeFor(stage, ada)) })
    return { stage, ada, verify }
  }

  test('enrolment changes nothing until a code confirms it, and then ends the other sessions', async () => {
    const stage = await start()
    const ada = await signUpProved(stage, 'ada')
    const { secret, uri, qr_svg } = await ok(ada.startTotp())
    expect(new URL(uri).searchParams.get('secret')).toBe(secret)
    expect(uri).toContain('otpauth://totp/app.example.com:ada%40example.com?')
    expect(qr_svg).toMatch(/^<svg /)
    const phone = await stage.signIn(ada)
    expect(await codeOf(ada.confirmTotp({ code: WRONG }))).toBe('CODE_INVALID')

    const code = totpCodeAt(secret, stage.now())
    expect(await codeOf(phone.confirmTotp({ code }))).toBe('CODE_INVALID')
    expect(new Set((await ok(ada.confirmTotp({ code }))).recovery_codes).size).toBe(10)
    expect(await codeOf(phone.getMe())).toBe('TOKEN_REVOKED')
    expect(await ok(ada.getMe())).toMatchObject({ second_factor: true, has_password: true })
    expect((await claimsOf(ada)).amr).toEqual(['pwd', 'otp', 'mfa'])
    expect(await subjectsTo(stage, ada.email)).toContain(
      'A second factor was added to your account',
    )
    expect(await codeOf(ada.startTotp())).toBe('SECOND_FACTOR_EXISTS')
  })

  test('enrolment needs a verified address, ends after 15 minutes, and allows ten wrong codes', async () => {
    const stage = await start()
    const bo = await stage.signUp('bo')
    await ok(bo.reauthenticate({ password }))
    expect(await codeOf(bo.startTotp())).toBe('EMAIL_NOT_VERIFIED')

    const ada = await signUpProved(stage, 'ada')
    const { secret } = await ok(ada.startTotp())
    const confirm = () => codeOf(ada.confirmTotp({ code: totpCodeAt(secret, stage.now()) }))
    for (let guess = 0; guess < 10; guess++) await ada.confirmTotp({ code: WRONG })
    expect(await confirm()).toBe('ACCOUNT_LOCKED')
    stage.advanceClock(15 * MINUTE_MS)
    expect(await confirm()).toBe('CODE_INVALID')
  })

  test('with the setting off, nobody enrols', async () => {
    const ada = await signUpProved(await start({ totp: false }), 'ada')
    expect(await codeOf(ada.startTotp())).toBe('NOT_CONFIGURED')
    expect(await codeOf(ada.confirmTotp({ code: WRONG }))).toBe('NOT_CONFIGURED')
  })

  test('a password gives a challenge, which with a code gives one session', async () => {
    const { stage, ada, verify } = await startWithAda()
    const phone = stage.device()
    const { error } = await phone.login(ada.credentials)
    expect(error).toMatchObject({ status: 403, methods: ['totp', 'recovery_code'] })
    expect(await phone.getSession()).toBeNull()

    const challenge = `${error?.challenge}`
    expect(await codeOf(verify(WRONG, challenge))).toBe('CODE_INVALID')
    await ok(phone.verifySecondFactor({ challenge, code: ada.nextCode() }))
    expect(await claimsOf(phone)).toMatchObject({ sub: ada.id, amr: ['pwd', 'otp', 'mfa'] })
    expect(await codeOf(verify(ada.nextCode(), challenge))).toBe('CHALLENGE_INVALID')
  })

  test('a mailed code and Google lead to the second step too', async () => {
    const stage = await start({ google: true })
    const ada = await signUpProved(stage, 'ada', { email: 'ada@gmail.com' })
    const { nextCode } = await enrolTotp(stage, ada)
    const { email } = ada
    const code = await mailedCode(stage, email)
    const firstSteps = {
      email: await stage.device().loginWithEmailCode({ email, code }),
      fed: await stage.signInWithGoogle({ email }),
    }
    for (const [method, { error }] of Object.entries(firstSteps)) {
      const phone = stage.device()
      await ok(phone.verifySecondFactor({ challenge: `${error?.challenge}`, code: nextCode() }))
      expect((await claimsOf(phone)).amr).toEqual([method, 'otp', 'mfa'])
    }
  })

  test('a challenge ends after five minutes, and with the password that earned it', async () => {
    const { stage, ada, verify } = await startWithAda()
    const late = await challengeFor(stage, ada)
    stage.advanceClock(5 * MINUTE_MS)
    expect(await codeOf(verify(ada.nextCode(), late))).toBe('CHALLENGE_INVALID')

    const stolen = await challengeFor(stage, ada)
    await ok(ada.reauthenticate({ password, code: ada.nextCode() }))
    await ok(ada.changePassword({ current_password: password, new_password }))
    expect(await codeOf(verify(ada.nextCode(), stolen))).toBe('CHALLENGE_INVALID')
  })

  test("a challenge takes only its own user's codes", async () => {
    const { stage, verify } = await startWithAda()
    const bo = await signUpWithTotp(stage, 'bo')
    expect(await codeOf(verify(bo.nextCode()))).toBe('CODE_INVALID')
    expect(await codeOf(verify(`${bo.recovery_codes[0]}`))).toBe('CODE_INVALID')
  })

  test('a code works once, also the one that confirmed the enrolment', async () => {
    const { ada, verify } = await startWithAda()
    expect(await codeOf(verify(ada.firstCode))).toBe('CODE_INVALID')
    const code = ada.nextCode()
    expect([await codeOf(verify(code)), await codeOf(verify(code))]).toEqual(['ok', 'CODE_INVALID'])
  })

  test('a code is accepted one step to either side, and no further', async () => {
    const { stage, ada, verify } = await startWithAda()
    const outcomes = []
    for (const steps of [-2, -1, 1, 2]) {
      const challenge = await challengeFor(stage, ada)
      // To the start of a step, so that none ends while the request is under way.
      stage.advanceClock(5 * TOTP_STEP_MS - (stage.now() % TOTP_STEP_MS))
      const code = totpCodeAt(ada.secret, stage.now() + steps * TOTP_STEP_MS)
      outcomes.push(await codeOf(verify(code, challenge)))
    }
    expect(outcomes).toEqual(['CODE_INVALID', 'ok', 'ok', 'CODE_INVALID'])
  })

  test('codes are accepted as people type them', async () => {
    const { ada, verify } = await startWithAda()
    const [first = '', second = ''] = ada.recovery_codes
    for (const typed of [
      ` ${ada.nextCode().replace(/^.../, '$& ')}\n`,
      first.toUpperCase().replaceAll('-', ''),
      second.replaceAll('-', ' ').replaceAll('0', 'O').replaceAll('1', 'l'),
    ]) {
      expect(await codeOf(verify(typed)), typed).toBe('ok')
    }
  })

  test('a recovery code works once and is told by mail, and new ones replace the rest', async () => {
    const { stage, ada, verify } = await startWithAda()
    const [first = '', second = ''] = ada.recovery_codes
    await ok(verify(first))
    expect(await codeOf(verify(first))).toBe('CODE_INVALID')
    expect(await subjectsTo(stage, ada.email)).toContain('A recovery code was used')

    const { recovery_codes } = await ok(ada.renewRecoveryCodes())
    expect(await codeOf(verify(second))).toBe('CODE_INVALID')
    for (const code of recovery_codes) await ok(verify(code))
    expect((await stage.device().login(ada.credentials)).error?.methods).toEqual(['totp'])
  })

  test('ten wrong codes across challenges lock the second factor, each time for longer', async () => {
    const { stage, ada, verify } = await startWithAda()
    for (const minutes of [15, 30]) {
      for (let guess = 0; guess < 10; guess++) {
        expect(await codeOf(verify(WRONG))).toBe('CODE_INVALID')
      }
      const { error } = await verify(`${ada.recovery_codes[0]}`)
      expect(error).toMatchObject({ code: 'ACCOUNT_LOCKED', status: 423 })
      expect(Math.round(Number(error?.retryAfterSeconds) / 60)).toBe(minutes)
      stage.advanceClock(minutes * MINUTE_MS)
    }
    expect(await codeOf(verify(ada.nextCode()))).toBe('ok')
    expect(await subjectsTo(stage, ada.email)).toContain(
      'Your second factor is locked after too many wrong codes',
    )
  })

  test('a reset keeps the second factor and its lock, which an administrator can lift', async () => {
    const { stage, ada, verify } = await startWithAda()
    for (let guess = 0; guess < 10; guess++) await verify(WRONG)
    await ok(ada.requestPasswordReset({ email: ada.email }))
    const token = await stage.tokenFor(ada.email)
    await ok(stage.device().confirmPasswordReset({ token, new_password: password }))
    expect(await codeOf(verify(ada.nextCode()))).toBe('ACCOUNT_LOCKED')

    await ok((await stage.signUpAdmin()).unlockUser({ user_id: ada.id }))
    expect(await codeOf(verify(ada.nextCode()))).toBe('ok')
  })

  test('removing the factor is told by mail, and a password is then enough', async () => {
    const { stage, ada, verify } = await startWithAda()
    const earlier = await challengeFor(stage, ada)
    await ok(ada.removeTotp())
    expect(await codeOf(verify(ada.nextCode(), earlier))).toBe('CODE_INVALID')
    expect((await ok(stage.device().login(ada.credentials))).user.second_factor).toBe(false)
    expect(await subjectsTo(stage, ada.email)).toContain('Your second factor was removed')
  })

  test("for a lost phone, an administrator ends another's factor, passkeys and sessions", async () => {
    const { stage, ada } = await startWithAda()
    await addPasskey(ada)
    const root = await stage.signUpAdmin()
    expect(await codeOf(root.resetSecondFactor({ user_id: root.id }))).toBe('FORBIDDEN')
    await ok(root.resetSecondFactor({ user_id: ada.id }))

    expect(await codeOf(ada.getMe())).toBe('TOKEN_REVOKED')
    expect((await ok((await stage.signIn(ada)).listPasskeys())).items).toEqual([])
    const { items } = await ok(root.listAuditEvents({ type: 'second_factor.reset' }))
    expect(items).toMatchObject([{ actor_id: root.id, user_id: ada.id }])
    expect(await subjectsTo(stage, ada.email)).toContain(
      'Your second factor and passkeys were removed',
    )
  })

  test('the link that undoes a change of address keeps a second factor, however new', async () => {
    const stage = await start()
    const ada = await signUpProved(stage, 'ada')
    const { email } = ada
    await ok(ada.changeEmail({ new_email: 'safer@example.com', password }))
    await ok(ada.verifyEmail({ token: await stage.tokenFor('safer@example.com') }))
    stage.advanceClock(1000)
    await enrolTotp(stage, ada)

    const thief = stage.device()
    await ok(thief.secureAccount({ token: await stage.tokenFor(email) }))
    await ok(thief.confirmPasswordReset({ token: await stage.tokenFor(email), new_password }))
    expect(await codeOf(thief.login({ email, password: new_password }))).toBe(
      'SECOND_FACTOR_REQUIRED',
    )
  })

  test('a Google account is not linked before the second factor has passed', async () => {
    const stage = await start({ google: true })
    const ada = await signUpProved(stage, 'ada', { email: 'ada@gmail.com' })
    await enrolTotp(stage, ada)
    const first = stage.signInWithGoogle({ sub: '1', email: ada.email })
    expect(await codeOf(first)).toBe('SECOND_FACTOR_REQUIRED')
    const { user } = await ok(stage.signInWithGoogle({ sub: '1', email: 'renamed@gmail.com' }))
    expect(user.id).not.toBe(ada.id)
  })

  test('where administration needs a second factor, a password cannot enrol one past a passkey', async () => {
    const stage = await start({ adminSecondFactor: true })
    const root = await signUpProved(stage, 'root')
    await stage.grantRole(root.email, 'admin')
    const passkey = await addPasskey(root)

    const thief = await stage.signIn(root)
    await ok(thief.reauthenticate({ password }))
    for (const attempt of [
      thief.startTotp(),
      thief.startPasskey(),
      thief.deletePasskey({ passkey_id: passkey.id }),
    ]) {
      expect((await attempt).error?.methods).toEqual(['passkey'])
    }
    await ok(root.reauthenticate({ passkey: await passkey.answer() }))
    expect([await codeOf(root.listUsers()), await codeOf(root.startTotp())]).toEqual(['ok', 'ok'])
  })

  test('with the setting on, administration needs a session that used a second factor', async () => {
    const stage = await start({ adminSecondFactor: true })
    const root = await signUpProved(stage, 'root')
    await stage.grantRole(root.email, 'admin')
    expect((await root.listUsers()).error).toMatchObject({
      code: 'FORBIDDEN',
      detail: expect.stringContaining('second factor'),
    })
    await enrolTotp(stage, root)
    expect(await codeOf(root.listUsers())).toBe('ok')
  })
}
