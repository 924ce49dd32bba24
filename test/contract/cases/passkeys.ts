import { expect, test } from 'vitest'
import { caps } from '../../../openapi/runtime/caps.ts'
import {
  addPasskey,
  claimsOf,
  newAuthenticator,
  signUpProved,
  signUpWithTotp,
  subjectsTo,
} from '../harness/factors.ts'
import { operationsThatGive } from '../harness/operations.ts'
import {
  codeOf,
  MINUTE_MS,
  NEW_PASSWORD as new_password,
  ok,
  PASSWORD as password,
  type Start,
} from '../harness/stage.ts'
import { exampleFor } from '../harness/sweep.ts'

export function passkeyCases(start: Start) {
  async function startWithAda(options?: Parameters<typeof addPasskey>[1]) {
    const stage = await start()
    const ada = await signUpProved(stage, 'ada')
    const passkey = await addPasskey(ada, options)
    const use = (credential: Awaited<ReturnType<typeof passkey.answer>>) =>
      codeOf(stage.device().loginWithPasskey({ credential }))
    return { stage, ada, passkey, use }
  }

  test('a passkey signs in alone, also a user with a second factor', async () => {
    const stage = await start()
    const ada = await signUpWithTotp(stage)
    const phone = stage.device()
    await ok(phone.loginWithPasskey({ credential: await (await addPasskey(ada)).answer() }))
    expect(await claimsOf(phone)).toMatchObject({ sub: ada.id, amr: ['swk', 'mfa'] })
    expect(await subjectsTo(stage, ada.email)).toContain('A passkey was added to your account')
  })

  test('passkeys are listed, renamed and removed', async () => {
    const { stage, ada, passkey, use } = await startWithAda({ synced: false })
    const passkey_id = passkey.id
    expect(passkey).toMatchObject({ name: 'Passkey', synced: false, last_used_at: null })
    expect(await use(await passkey.answer())).toBe('ok')
    await ok(ada.updatePasskey({ passkey_id, name: ' <b>Zoe\u0308</b> ' }))
    expect((await ok(ada.listPasskeys())).items).toMatchObject([
      { id: passkey_id, name: '<b>Zoë</b>', last_used_at: expect.any(String) },
    ])

    await ok(ada.deletePasskey({ passkey_id }))
    expect(await use(await passkey.answer())).toBe('PASSKEY_INVALID')
    expect(await subjectsTo(stage, ada.email)).toContain('A passkey was removed from your account')
  })

  test("the options keep one random handle for a user, and name the user's passkeys", async () => {
    const { ada, passkey } = await startWithAda()
    const { id, response } = await passkey.answer()
    expect(await ok(ada.startPasskey())).toMatchObject({
      rp: { id: 'app.example.com' },
      user: { id: response.userHandle, name: ada.email },
      excludeCredentials: [{ id }],
      authenticatorSelection: { residentKey: 'required', userVerification: 'required' },
    })
    expect(response.userHandle).toMatch(/^[\w-]{43}$/)
  })

  test('an answer works once, for ten minutes', async () => {
    const { stage, passkey, use } = await startWithAda()
    const [first, late] = [await passkey.answer(), await passkey.answer()]
    expect([await use(first), await use(first)]).toEqual(['ok', 'PASSKEY_INVALID'])
    stage.advanceClock(10 * MINUTE_MS)
    expect(await use(late)).toBe('PASSKEY_INVALID')
  })

  test("another's user handle, a made-up challenge or another answer's signature is refused", async () => {
    const { stage, ada, passkey, use } = await startWithAda()
    const bos = await (await addPasskey(await signUpProved(stage, 'bo'))).answer()
    const { id, response } = await passkey.answer()
    const { signature } = (await passkey.answer()).response
    for (const fault of [
      { userHandle: bos.response.userHandle },
      { userHandle: null },
      { signature },
    ]) {
      expect(await use({ id, response: { ...response, ...fault } })).toBe('PASSKEY_INVALID')
    }
    const options = await ok(ada.startPasskeyLogin())
    for (const challenge of ['bWFkZS11cA', (await ok(ada.startPasskey())).challenge]) {
      const credential = await passkey.authenticator.get({ ...options, challenge })
      expect(await use(credential)).toBe('PASSKEY_INVALID')
    }
    expect(await use({ id, response })).toBe('ok')
  })

  test.each([
    ['did not verify its user', { verifiesUser: false }, 'app.example.com'],
    ['answered on another origin', { origin: 'https://evil.app.example.com' }, 'app.example.com'],
    ['is for another RP ID', {}, 'example.com'],
  ])('a passkey that %s is not added', async (_, traits, id) => {
    const ada = await signUpProved(await start(), 'ada')
    const options = await ok(ada.startPasskey())
    const credential = await newAuthenticator(traits).create({ ...options, rp: { id, name: '' } })
    expect(await codeOf(ada.createPasskey({ credential }))).toBe('PASSKEY_INVALID')
  })

  test('only the session that asked for the options adds the passkey, once', async () => {
    const stage = await start()
    const [ada, bo] = [await signUpProved(stage, 'ada'), await signUpProved(stage, 'bo')]
    const credential = await newAuthenticator().create(await ok(ada.startPasskey()))
    const outcomes = []
    for (const who of [bo, ada, ada]) outcomes.push(await codeOf(who.createPasskey({ credential })))
    expect(outcomes).toEqual(['PASSKEY_INVALID', 'ok', 'PASSKEY_INVALID'])
  })

  test.each([
    ['a synced passkey is accepted', true, 'ok'],
    ["a single device's is refused as a clone's", false, 'PASSKEY_INVALID'],
  ])('when its counter does not rise, %s', async (_, synced, outcome) => {
    const { passkey, use } = await startWithAda({ synced })
    const [earlier, later] = [await passkey.answer(), await passkey.answer()]
    expect([await use(later), await use(earlier)]).toEqual(['ok', outcome])
  })

  test('a reset removes passkeys, and a deactivated user is refused', async () => {
    const { stage, ada, passkey, use } = await startWithAda()
    const root = await stage.signUpAdmin()
    const [first, second] = [await passkey.answer(), await passkey.answer()]
    await ok(root.deactivateUser({ user_id: ada.id }))
    expect(await use(first)).toBe('ACCOUNT_INACTIVE')

    await ok(root.reactivateUser({ user_id: ada.id }))
    await ok(root.requestPasswordReset({ email: ada.email }))
    await ok(root.confirmPasswordReset({ token: await stage.tokenFor(ada.email), new_password }))
    expect(await use(second)).toBe('PASSKEY_INVALID')
  })

  test('a passkey needs a verified address, and a user has a limited number', async () => {
    const stage = await start()
    const bo = await stage.signUp('bo')
    await ok(bo.reauthenticate({ password }))
    expect(await codeOf(bo.startPasskey())).toBe('EMAIL_NOT_VERIFIED')

    const ada = await signUpProved(stage, 'ada')
    const credential = await newAuthenticator().create(await ok(ada.startPasskey()))
    for (let added = 0; added < caps.passkeysPerUser; added++) await addPasskey(ada)
    expect(await codeOf(ada.startPasskey())).toBe('LIMIT_REACHED')
    expect(await codeOf(ada.createPasskey({ credential }))).toBe('LIMIT_REACHED')
  })

  test('without an RP ID, whatever takes a passkey says that they are off', async () => {
    const ada = await signUpProved(await start({ passkeyRpId: null }), 'ada')
    const { token, proof } = ada
    const targets = operationsThatGive('NOT_CONFIGURED').filter(({ path }) => /passkey/.test(path))
    expect(targets).toHaveLength(4)
    for (const operation of targets) {
      const input = { ...exampleFor(operation), 'Keyturn-Proof': proof }
      expect((await ada.raw(operation.operationId, input, { token })).body).toMatchObject({
        code: 'NOT_CONFIGURED',
        detail: expect.stringContaining('KEYTURN_PASSKEY_RP_ID'),
      })
    }
    const response = { clientDataJSON: '', authenticatorData: '', signature: '' }
    expect(await codeOf(ada.reauthenticate({ passkey: { id: '', response } }))).toBe(
      'NOT_CONFIGURED',
    )
  })
}
