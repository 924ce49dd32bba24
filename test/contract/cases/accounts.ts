import { expect, test } from 'vitest'
import { codeOf, NEW_PASSWORD, ok, PASSWORD, type Start } from '../harness/stage.ts'

const ada = { email: 'ada@example.com', password: PASSWORD }

export function accountCases(start: Start) {
  test('register makes a plain user, signs them in and ignores unknown fields', async () => {
    const auth = (await start()).device()
    const input = { ...ada, first_name: ' Ada ', last_name: 'Lovelace', email_verified: true }
    const { user, tokens } = await ok(auth.register(input))
    expect(user).toEqual({
      id: expect.any(String),
      email: ada.email,
      first_name: 'Ada',
      last_name: 'Lovelace',
      name: 'Ada Lovelace',
      is_active: true,
      email_verified: false,
      auth_provider: 'password',
      has_password: true,
      external_id: null,
      user_metadata: {},
      app_metadata: {},
      second_factor: false,
      last_login: null,
      roles: [],
      organization: null,
      created_at: expect.any(String),
      updated_at: null,
    })
    expect(tokens).toMatchObject({ token_type: 'bearer', expires_in: 900 })
    expect(await ok(auth.getMe())).toEqual(user)
  })

  test('an address is the same however it is typed, but an accent makes another', async () => {
    const auth = (await start()).device()
    const register = (email: string) => codeOf(auth.register({ email, password: PASSWORD }))
    expect(await register('josé@bücher.example')).toBe('ok')
    expect(await register(' JOSE\u0301@Bücher.example ')).toBe('EMAIL_EXISTS')
    expect(await register('josé@xn--bcher-kva.example')).toBe('EMAIL_EXISTS')
    expect(await register('jose@bücher.example')).toBe('ok')
  })

  test('a password is counted in code points and normalised, but never trimmed', async () => {
    const auth = (await start()).device()
    const register = (password: string) => auth.register({ ...ada, password })
    for (const weak of ['1234567', '🔑'.repeat(73), 'Password123', 'with a\ttab in it']) {
      expect((await register(weak)).error?.errors).toMatchObject([{ field: 'password' }])
    }
    const password = ` café${'🔑'.repeat(67)}`
    await ok(register(password))
    expect(await codeOf(auth.login({ ...ada, password: password.normalize('NFD') }))).toBe('ok')
    expect(await codeOf(auth.login({ ...ada, password: password.trim() }))).toBe(
      'INVALID_CREDENTIALS',
    )
  })

  test('updateMe keeps a name that is left out, and clears one that is null or empty', async () => {
    const auth = await (await start()).signUp('ada', { first_name: 'Ada', last_name: 'Byron' })
    expect(await ok(auth.updateMe({ name: 'Countess' }))).toMatchObject({
      first_name: 'Ada',
      name: 'Countess',
      updated_at: expect.any(String),
    })
    await ok(auth.updateMe({ name: null, last_name: ' ' }))
    expect(await ok(auth.getMe())).toMatchObject({ last_name: null, name: 'Ada' })
  })

  test('changePassword ends the other sessions and keeps this one', async () => {
    const stage = await start()
    const laptop = await stage.signUp('ada')
    const phone = await stage.signIn(laptop)
    await ok(laptop.changePassword({ current_password: PASSWORD, new_password: NEW_PASSWORD }))
    expect(await codeOf(laptop.getMe())).toBe('ok')
    expect(await codeOf(phone.getMe())).toBe('TOKEN_REVOKED')
    expect(await codeOf(phone.login(ada))).toBe('INVALID_CREDENTIALS')
    expect(await codeOf(phone.login({ ...ada, password: NEW_PASSWORD }))).toBe('ok')
  })

  test('where a password is asked, a missing one is invalid and a wrong one refused', async () => {
    const auth = await (await start()).signUp('ada')
    const attempts = (password?: string) => [
      () => auth.changePassword({ current_password: password, new_password: NEW_PASSWORD }),
      () => auth.changeEmail({ password, new_email: 'new@example.com' }),
      () => auth.deleteMe({ password }),
    ]
    for (const attempt of attempts()) expect(await codeOf(attempt())).toBe('VALIDATION_ERROR')
    for (const attempt of attempts('no'))
      expect(await codeOf(attempt())).toBe('INVALID_CREDENTIALS')
    expect(await codeOf(auth.login(ada))).toBe('ok')
  })

  test('deleteMe ends every session and frees the address', async () => {
    const stage = await start()
    const laptop = await stage.signUp('ada')
    const phone = await stage.signIn(laptop)
    await ok(laptop.deleteMe({ password: PASSWORD }))
    expect(await laptop.getSession()).toBeNull()
    expect(await codeOf(phone.getMe())).toBe('TOKEN_REVOKED')
    expect(await codeOf(phone.login(ada))).toBe('INVALID_CREDENTIALS')
    expect((await ok(phone.register(ada))).user.id).not.toBe(laptop.id)
  })

  test('where verification is required, nobody is signed in before it', async () => {
    const stage = await start({ requireVerifiedEmail: true })
    const auth = stage.device()
    expect((await ok(auth.register(ada))).tokens).toBeNull()
    expect(await codeOf(auth.login({ ...ada, password: 'no' }))).toBe('INVALID_CREDENTIALS')
    expect(await codeOf(auth.login(ada))).toBe('EMAIL_NOT_VERIFIED')
    await ok(auth.verifyEmail({ token: await stage.tokenFor(ada.email) }))
    expect(await codeOf(auth.login(ada))).toBe('ok')
  })

  test('the health routes need no token', async () => {
    const auth = (await start()).device()
    expect(await ok(auth.getHealth())).toEqual({ status: 'ok' })
    expect(await ok(auth.getReadiness())).toEqual({ status: 'ok' })
  })
}
