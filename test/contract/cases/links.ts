import { expect, test } from 'vitest'
import { APP_URL } from '../harness/backend.ts'
import {
  codeOf,
  DAY_MS,
  HOUR_MS,
  MINUTE_MS,
  NEW_PASSWORD as new_password,
  ok,
  PASSWORD as password,
  type Start,
} from '../harness/stage.ts'

export function linkCases(start: Start) {
  test('the link that register mails leads to the app and works once', async () => {
    const stage = await start()
    const ada = await stage.signUp('ada')
    const token = await stage.tokenFor(ada.email)
    expect(await stage.mailbox()).toMatchObject([
      { to: ada.email, link: `${APP_URL}/auth/verify-email?token=${token}` },
    ])
    expect(await codeOf(ada.confirmPasswordReset({ token, new_password }))).toBe('LINK_INVALID')
    await ok(stage.device().verifyEmail({ token }))
    expect((await ok(ada.getMe())).email_verified).toBe(true)
    expect(await codeOf(ada.verifyEmail({ token }))).toBe('LINK_INVALID')
  })

  test('a verification link lasts 24 hours, whether or not another follows', async () => {
    const stage = await start()
    const { email, verifyEmail, resendVerification } = await stage.signUp('ada')
    const first = await stage.tokenFor(email)
    stage.advanceClock(10 * MINUTE_MS)
    await ok(resendVerification({ email }))
    const second = await stage.tokenFor(email)
    await ok(resendVerification({ email }))
    stage.advanceClock(DAY_MS - 10 * MINUTE_MS)
    expect(await codeOf(verifyEmail({ token: first }))).toBe('LINK_INVALID')
    expect(await codeOf(verifyEmail({ token: second }))).toBe('ok')
    const sent = (await stage.mailbox()).length
    await ok(resendVerification({ email }))
    expect(await stage.mailbox()).toHaveLength(sent)
  })

  test.each(['resendVerification', 'requestPasswordReset'] as const)(
    '%s answers a stranger as it does a user, and mails only the user',
    async (operation) => {
      const stage = await start()
      const ada = await stage.signUp('ada')
      const answer = await ok(ada[operation]({ email: ada.email }))
      expect(await ok(ada[operation]({ email: 'nobody@example.com' }))).toEqual(answer)
      expect((await stage.mailbox()).map(({ to }) => to)).toEqual([ada.email, ada.email])
    },
  )

  test('a reset sets the password once, verifies the address and ends every session', async () => {
    const stage = await start()
    const ada = await stage.signUp('ada')
    const { email } = ada
    const auth = stage.device()
    await ok(auth.requestPasswordReset({ email }))
    const token = await stage.tokenFor(email)
    const reset = (new_password: string) =>
      codeOf(auth.confirmPasswordReset({ token, new_password }))
    expect(await codeOf(auth.verifyEmail({ token }))).toBe('LINK_INVALID')
    expect(await reset('password123')).toBe('VALIDATION_ERROR')
    expect(await reset(new_password)).toBe('ok')
    expect(await reset(new_password)).toBe('LINK_INVALID')
    expect(await codeOf(ada.getMe())).toBe('TOKEN_REVOKED')
    expect((await ok(auth.login({ email, password: new_password }))).user.email_verified).toBe(true)
  })

  test('a reset link stops working after an hour', async () => {
    const stage = await start()
    const ada = await stage.signUp('ada')
    await ok(ada.requestPasswordReset({ email: ada.email }))
    const token = await stage.tokenFor(ada.email)
    stage.advanceClock(HOUR_MS)
    expect(await codeOf(ada.confirmPasswordReset({ token, new_password }))).toBe('LINK_INVALID')
  })

  test('an email change takes effect through its link, and the old address is told', async () => {
    const stage = await start()
    const ada = await stage.signUp('ada')
    const new_email = 'countess@example.com'
    const notices = async () => (await stage.mailTo(ada.email)).filter(({ link }) => !link)
    await ok(ada.changeEmail({ new_email, password }))
    expect((await ok(ada.getMe())).email).toBe(ada.email)
    expect(await notices()).toHaveLength(1)

    await ok(ada.verifyEmail({ token: await stage.tokenFor(new_email) }))
    expect(await ok(ada.getMe())).toMatchObject({ email: new_email, email_verified: true })
    expect(await notices()).toHaveLength(2)
    expect(await codeOf(ada.login(ada.credentials))).toBe('INVALID_CREDENTIALS')
    expect(await codeOf(ada.login({ email: new_email, password }))).toBe('ok')
  })

  test('an address that is taken, before the request or after it, cannot be had', async () => {
    const stage = await start()
    const ada = await stage.signUp('ada')
    const change = { new_email: 'bo@example.com', password }
    await ok(ada.changeEmail(change))
    const token = await stage.tokenFor(change.new_email)
    await stage.signUp('bo')
    expect(await codeOf(ada.verifyEmail({ token }))).toBe('EMAIL_EXISTS')
    expect(await codeOf(ada.changeEmail(change))).toBe('EMAIL_EXISTS')
  })

  test("a reset by the address's owner cancels a stranger's pending email change", async () => {
    const stage = await start()
    const stranger = await stage.signUp('ada')
    await ok(stranger.changeEmail({ new_email: 'eve@example.com', password }))
    const owner = stage.device()
    await ok(owner.requestPasswordReset({ email: stranger.email }))
    await ok(
      owner.confirmPasswordReset({ token: await stage.tokenFor(stranger.email), new_password }),
    )
    const token = await stage.tokenFor('eve@example.com')
    expect(await codeOf(stranger.verifyEmail({ token }))).toBe('LINK_INVALID')
  })

  test('a second email change cancels the first, which may have had a typo', async () => {
    const stage = await start()
    const ada = await stage.signUp('ada')
    const addresses = ['typo@example.com', 'right@example.com']
    for (const new_email of addresses) await ok(ada.changeEmail({ ...ada.credentials, new_email }))
    const outcomes = []
    for (const email of addresses)
      outcomes.push(await codeOf(ada.verifyEmail({ token: await stage.tokenFor(email) })))
    expect(outcomes).toEqual(['LINK_INVALID', 'ok'])
  })

  test('a reset withdraws the invitations that a stranger sent from the account', async () => {
    const stage = await start()
    const [squatter, eve] = [
      await stage.signUp('ada', { organization_name: 'Acme' }),
      await stage.signUp('eve'),
    ]
    await ok(
      squatter.createInvitation({
        organization_id: squatter.organization_id,
        email: eve.email,
        role: 'owner',
      }),
    )
    await ok(stage.device().requestPasswordReset(squatter.credentials))
    await ok(
      stage.device().confirmPasswordReset({
        token: await stage.tokenFor(squatter.email),
        new_password: 'the true owner has this',
      }),
    )
    expect(await codeOf(eve.acceptInvitation({ token: await stage.tokenFor(eve.email) }))).toBe(
      'LINK_INVALID',
    )
  })
}
