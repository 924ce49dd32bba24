import { expect, test } from 'vitest'
import { APP_URL } from '../harness/backend.ts'
import { claimsOf, enrolTotp, signUpProved, subjectsTo } from '../harness/factors.ts'
import { codeOf, MINUTE_MS, ok, type Start } from '../harness/stage.ts'

const ada = { sub: '1', email: 'ada@example.com' }

export function providerCases(start: Start) {
  test('a new user is made, verified only inside the domains, and found again by subject', async () => {
    const stage = await start({ acme: true })
    const auth = stage.device()
    const { user } = await ok(stage.signInWith('acme', { ...ada, name: 'Ada' }, auth))
    expect(user).toMatchObject({
      name: 'Ada',
      email_verified: true,
      has_password: false,
      auth_provider: 'password',
    })
    expect((await claimsOf(auth)).amr).toEqual(['fed'])
    expect((await ok(stage.signInWith('acme', { sub: '1' }))).user.id).toBe(user.id)

    const outsider = await ok(stage.signInWith('acme', { sub: '2', email: 'bo@sub.example.com' }))
    expect(outsider.user.email_verified).toBe(false)
    expect(await codeOf(stage.signInWith('acme', { sub: '3' }))).toBe('PROVIDER_NO_EMAIL')
    const { items } = await ok(
      (await stage.signUpAdmin()).listAuditEvents({ type: 'login.succeeded' }),
    )
    expect(items[0]?.detail).toEqual({ method: 'acme' })
  })

  test('only a verified address inside the domains is linked to an account, whose user is told', async () => {
    const stage = await start({ acme: true })
    const owner = await signUpProved(stage, 'ada')
    await signUpProved(stage, 'bo', { email: 'bo@notexample.com' })
    for (const account of [
      { ...ada, email_verified: false },
      { ...ada, email: 'bo@notexample.com' },
    ]) {
      expect(await codeOf(stage.signInWith('acme', account))).toBe('USE_PASSWORD')
    }
    expect((await ok(stage.signInWith('acme', ada))).user.id).toBe(owner.id)
    expect(await subjectsTo(stage, ada.email)).toContain(
      'Acme SSO sign-in was added to your account',
    )
  })

  test('a stranger who registered the address, also through a provider, loses every way in', async () => {
    const stage = await start({ acme: true })
    const eve = { sub: 'eve', email: ada.email, email_verified: false }
    const stranger = stage.device()
    const { user } = await ok(stage.signInWith('acme', eve, stranger))
    expect((await ok(stage.signInWith('acme', ada))).user).toMatchObject({
      id: user.id,
      email_verified: true,
    })
    expect(await codeOf(stranger.getMe())).toBe('TOKEN_REVOKED')
    expect(await codeOf(stage.signInWith('acme', eve))).toBe('USE_PASSWORD')
    expect((await subjectsTo(stage, ada.email)).at(-1)).toMatch(/^Earlier ways to sign in/)
  })

  test('an account is linked when the second factor has passed, and not before', async () => {
    const stage = await start({ acme: true })
    const owner = await signUpProved(stage, 'ada')
    const { nextCode } = await enrolTotp(stage, owner)
    const { error } = await stage.signInWith('acme', ada)
    expect(error?.code).toBe('SECOND_FACTOR_REQUIRED')
    expect((await ok(owner.listIdentities())).items).toEqual([])

    await ok(
      stage.device().verifySecondFactor({ challenge: `${error?.challenge}`, code: nextCode() }),
    )
    expect((await ok(owner.listIdentities())).items).toMatchObject([{ provider: 'acme' }])
    expect(await codeOf(stage.signInWith('acme', ada))).toBe('SECOND_FACTOR_REQUIRED')
  })

  test('a deactivated user, and an unverified one where that matters, come back with a code', async () => {
    const stage = await start({ acme: true, requireVerifiedEmail: true })
    const root = stage.device()
    await ok(stage.signInWith('acme', { email: 'root@example.com' }, root))
    await stage.grantRole('root@example.com', 'admin')
    await ok(root.deactivateUser({ user_id: (await ok(stage.signInWith('acme', ada))).user.id }))
    expect(await codeOf(stage.signInWith('acme', ada))).toBe('ACCOUNT_INACTIVE')
    expect(await codeOf(stage.signInWith('acme', { email: 'bo@other.example' }))).toBe(
      'EMAIL_NOT_VERIFIED',
    )
  })

  test('a callback needs its own state, within ten minutes, and a code that the provider issued', async () => {
    const stage = await start({ acme: true })
    const auth = stage.device()
    async function callBack(changes: Record<string, string>, waitMs = 0) {
      const { headers } = await auth.open(await auth.startProviderLogin({ provider: 'acme' }))
      const url = new URL(await stage.answerAtProvider(`${headers.get('location')}`, ada))
      for (const [name, value] of Object.entries(changes)) url.searchParams.set(name, value)
      stage.advanceClock(waitMs)
      return codeOf(auth.open(url.href))
    }
    expect(await callBack({ state: 'another' })).toBe('PROVIDER_STATE_INVALID')
    expect(await callBack({ code: 'another' })).toBe('PROVIDER_FAILED')
    expect(await callBack({ error: 'server_error' })).toBe('PROVIDER_FAILED')
    expect(await callBack({}, 10 * MINUTE_MS + 1000)).toBe('PROVIDER_STATE_INVALID')
    expect(await codeOf(stage.signInWith('acme', null))).toBe('PROVIDER_DENIED')
  })

  test('only the providers that are set up are listed and served, and only to an allowed URL', async () => {
    const stage = await start({ acme: true })
    const auth = stage.device()
    expect((await ok(auth.getSignInMethods())).providers).toEqual([
      { id: 'acme', name: 'Acme SSO' },
    ])
    for (const provider of ['github', 'google', 'constructor']) {
      expect(await codeOf(auth.open(await auth.startProviderLogin({ provider })))).toBe(
        'NOT_CONFIGURED',
      )
    }
    expect(await codeOf(auth.raw('providerCallback', { provider: 'github' }))).toBe(
      'NOT_CONFIGURED',
    )
    const foreign = await auth.startProviderLogin({
      provider: 'acme',
      redirect_uri: 'https://other.example.com/',
    })
    expect(await codeOf(auth.open(foreign))).toBe('VALIDATION_ERROR')
  })

  test("Google is one of them, with its own callback, and the client gives the providers' codes", async () => {
    const stage = await start({ google: true })
    const auth = stage.device()
    const grace = { email: 'grace@gmail.com' }
    const { user } = await ok(stage.signInWith('google', grace))
    expect(user.auth_provider).toBe('google')
    expect((await ok(stage.signInWithGoogle(grace))).user.id).toBe(user.id)

    const back = await stage.visitProvider(
      auth,
      null,
      await auth.startProviderLogin({ provider: 'google' }),
    )
    expect(back).toBe(`${APP_URL}/auth/callback?error=GOOGLE_DENIED`)
    expect(await codeOf(auth.finishProviderLogin(back))).toBe('PROVIDER_DENIED')
  })
}
