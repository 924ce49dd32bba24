import { expect, test } from 'vitest'
import {
  addPasskey,
  claimsOf,
  enrolTotp,
  mailedCode,
  signUpProved,
  signUpWithTotp,
} from '../harness/factors.ts'
import { operations } from '../harness/operations.ts'
import {
  codeOf,
  MINUTE_MS,
  NEW_PASSWORD as new_password,
  ok,
  PASSWORD as password,
  type Start,
} from '../harness/stage.ts'
import { outcomesOf, toAll } from '../harness/sweep.ts'

const wantingProof = operations.filter((operation) => operation['x-recent-proof'])

export function proofCases(start: Start) {
  test("no proof, a made-up one, another session's and a late one are all refused", async () => {
    const stage = await start()
    const ada = await signUpWithTotp(stage)
    const phone = stage.device()
    await ok(phone.loginWithPasskey({ credential: await (await addPasskey(ada)).answer() }))
    const { proof: phones } = await ok(phone.reauthenticate({ password, code: ada.nextCode() }))

    async function expectRefusals(proof: string | undefined) {
      const input = { password, current_password: password, 'Keyturn-Proof': proof }
      expect(await outcomesOf(ada, wantingProof, input, { token: ada.token })).toEqual(
        toAll(wantingProof, 'REAUTHENTICATION_REQUIRED'),
      )
    }
    for (const proof of [undefined, 'made.up', ada.token, phones]) await expectRefusals(proof)
    stage.advanceClock(5 * MINUTE_MS)
    await expectRefusals(ada.proof)
  })

  test('the refusal lists the ways that the user has', async () => {
    const stage = await start()
    const ada = await signUpProved(stage, 'ada')
    const phone = await stage.signIn(ada)
    expect((await phone.startTotp()).error?.methods).toEqual(['password', 'email_code'])
    await addPasskey(ada)
    expect((await phone.startTotp()).error?.methods).toEqual(['password', 'email_code', 'passkey'])
  })

  test('a refresh copies auth_time and amr, and reauthenticate moves them', async () => {
    const stage = await start()
    const ada = await signUpProved(stage, 'ada')
    const passkey = await addPasskey(ada, { synced: false })
    const { auth_time } = await claimsOf(ada)
    stage.advanceClock(10 * MINUTE_MS)
    await ok(ada.refresh())
    expect(await claimsOf(ada)).toMatchObject({ auth_time, amr: ['pwd'] })

    await ok(ada.reauthenticate({ passkey: await passkey.answer() }))
    const moved = await claimsOf(ada)
    expect(moved.amr).toEqual(['hwk', 'mfa'])
    expect(moved.auth_time).toBeGreaterThanOrEqual(Number(auth_time) + 600)
  })

  test("reauthenticate takes exactly one way, and nobody else's", async () => {
    const stage = await start()
    const ada = await signUpProved(stage, 'ada')
    const bo = await signUpProved(stage, 'bo')
    const outcomes = []
    for (const offer of [
      {},
      { password, email_code: '12345678' },
      { password: new_password },
      { email_code: await mailedCode(stage, bo.email) },
      { passkey: await (await addPasskey(bo)).answer() },
    ]) {
      outcomes.push(await codeOf(ada.reauthenticate(offer)))
    }
    expect(outcomes).toEqual([
      'VALIDATION_ERROR',
      'VALIDATION_ERROR',
      'INVALID_CREDENTIALS',
      'CODE_INVALID',
      'PASSKEY_INVALID',
    ])
    expect(await codeOf(ada.getMe())).toBe('ok')
  })

  test('with a second factor it needs the code too, and wrong ones count towards the lock', async () => {
    const stage = await start()
    const ada = await signUpWithTotp(stage)
    expect((await ada.reauthenticate({ password })).error?.errors).toMatchObject([
      { field: 'code' },
    ])

    const email_code = await mailedCode(stage, ada.email)
    expect(await codeOf(ada.reauthenticate({ email_code, code: 'wrong' }))).toBe('CODE_INVALID')
    await ok(ada.reauthenticate({ email_code, code: ada.nextCode() }))
    const again = { email_code, code: ada.nextCode() }
    expect(await codeOf(ada.reauthenticate(again))).toBe('CODE_INVALID')

    for (let guess = 0; guess < 10; guess++) await ada.reauthenticate({ password, code: 'wrong' })
    const right = { password, code: ada.nextCode() }
    expect(await codeOf(ada.reauthenticate(right))).toBe('ACCOUNT_LOCKED')
  })

  test('a user without a password proves themselves by a mailed code, and can then enrol or set one', async () => {
    const stage = await start({ google: true })
    const grace = stage.device()
    const { email } = (await ok(stage.signInWithGoogle({ email: 'grace@gmail.com' }, grace))).user
    expect((await grace.startTotp()).error?.methods).toEqual(['email_code'])
    stage.advanceClock(6 * MINUTE_MS)
    expect(await codeOf(grace.changePassword({ new_password }))).toBe('REAUTHENTICATION_REQUIRED')

    await ok(grace.reauthenticate({ email_code: await mailedCode(stage, email) }))
    await enrolTotp(stage, grace)
    expect(await codeOf(grace.changePassword({ new_password }))).toBe('ok')
  })
}
