import { expect, test } from 'vitest'
import { subjectsTo } from '../harness/factors.ts'
import {
  codeOf,
  DAY_MS,
  NEW_PASSWORD as new_password,
  ok,
  type Person,
  PASSWORD as password,
  type Stage,
  type Start,
} from '../harness/stage.ts'

const THIEF = 'thief@example.com'

/** Resolves to the token of the link that undoes it. */
async function move(stage: Stage, person: Person, from: string, new_email: string) {
  await ok(person.changeEmail({ new_email, password }))
  await ok(person.verifyEmail({ token: await stage.tokenFor(new_email) }))
  return stage.tokenFor(from)
}

export function takeoverCases(start: Start) {
  test('a reset works after a thief has used up its mails and cancelled their links', async () => {
    const stage = await start()
    const thief = await stage.signUp('ada')
    const { email } = thief
    for (let asked = 0; asked < 5; asked++) await ok(thief.requestPasswordReset({ email }))
    await ok(thief.changePassword({ current_password: password, new_password }))

    const owner = stage.device()
    await ok(owner.requestPasswordReset({ email }))
    const token = await stage.tokenFor(email)
    expect(await codeOf(owner.confirmPasswordReset({ token, new_password: password }))).toBe('ok')
  })

  test('a change of password and a reset are each told by mail', async () => {
    const stage = await start()
    const ada = await stage.signUp('ada')
    await ok(ada.changePassword({ current_password: password, new_password }))
    await ok(ada.requestPasswordReset({ email: ada.email }))
    await ok(ada.confirmPasswordReset({ token: await stage.tokenFor(ada.email), new_password }))
    expect((await subjectsTo(stage, ada.email)).slice(1)).toEqual([
      'Your password was changed',
      'Reset your password',
      'Your password was changed',
    ])
  })

  test('the old address can undo a change, whatever the thief has done since', async () => {
    const stage = await start()
    const root = await stage.signUpAdmin()
    const thief = await stage.signUp('ada')
    const { email } = thief
    const token = await move(stage, thief, email, THIEF)
    expect((await stage.mailTo(email)).map(({ link }) => link)).toContain(
      `${stage.url}/auth/secure-account?token=${token}`,
    )
    const thiefsToken = await move(stage, thief, THIEF, 'thief2@example.com')
    await ok(thief.requestPasswordReset({ email: 'thief2@example.com' }))
    await ok(
      thief.confirmPasswordReset({
        token: await stage.tokenFor('thief2@example.com'),
        new_password,
      }),
    )
    await ok(thief.login({ email: 'thief2@example.com', password: new_password }))

    const owner = stage.device()
    await ok(owner.secureAccount({ token }))
    expect([
      await codeOf(thief.getMe()),
      await codeOf(thief.login({ email, password: new_password })),
      await codeOf(thief.secureAccount({ token: thiefsToken })),
      await codeOf(owner.secureAccount({ token })),
    ]).toEqual(['TOKEN_REVOKED', 'INVALID_CREDENTIALS', 'LINK_INVALID', 'LINK_INVALID'])
    await ok(
      owner.confirmPasswordReset({ token: await stage.tokenFor(email), new_password: password }),
    )
    expect((await ok(owner.login({ email, password }))).user.id).toBe(thief.id)

    const detailsOf = async (type) =>
      (await ok(root.listAuditEvents({ type }))).items.map(({ detail }) => detail).at(-1)
    expect(await detailsOf('email.changed')).toEqual({ old_email: email, new_email: THIEF })
    expect(await detailsOf('user.secured')).toEqual({
      old_email: 'thief2@example.com',
      new_email: email,
    })
  })

  test("a thief's own undo link does not cancel the owner's, which lasts seven days", async () => {
    const stage = await start()
    const [thief, bo] = [await stage.signUp('ada'), await stage.signUp('bo')]
    const token = await move(stage, thief, thief.email, THIEF)
    const late = await move(stage, bo, bo.email, 'bo2@example.com')
    await ok(thief.secureAccount({ token: await move(stage, thief, THIEF, 'thief2@example.com') }))
    stage.advanceClock(6 * DAY_MS)
    expect(await codeOf(stage.device().secureAccount({ token }))).toBe('ok')
    stage.advanceClock(DAY_MS)
    expect(await codeOf(stage.device().secureAccount({ token: late }))).toBe('LINK_INVALID')
  })

  test('the undo link waits while the address is verified for another account, or this one is deactivated', async () => {
    const stage = await start()
    const [root, thief] = [await stage.signUpAdmin(), await stage.signUp('ada')]
    const token = await move(stage, thief, thief.email, THIEF)
    const secure = () => codeOf(stage.device().secureAccount({ token }))
    const squatter = await stage.signUp('ada')
    await ok(squatter.verifyEmail({ token: await stage.tokenFor(squatter.email) }))
    expect(await secure()).toBe('EMAIL_EXISTS')
    await ok(squatter.deleteMe({ password }))
    await ok(root.deactivateUser({ user_id: thief.id }))
    expect(await secure()).toBe('LINK_INVALID')
    await ok(root.reactivateUser({ user_id: thief.id }))
    expect(await secure()).toBe('ok')
  })

  test('a thief cannot block the undo by registering the old address', async () => {
    const stage = await start()
    const [root, thief] = [await stage.signUpAdmin(), await stage.signUp('ada')]
    const token = await move(stage, thief, thief.email, THIEF)
    const squatter = await stage.signUp('ada')
    await ok(stage.device().secureAccount({ token }))

    expect(await codeOf(squatter.getMe())).toBe('TOKEN_REVOKED')
    const emailOf = async (user_id) => (await ok(root.getUser({ user_id }))).email
    expect(await emailOf(thief.id)).toBe('ada@example.com')
    expect(await emailOf(squatter.id)).toBe(`${squatter.id}@displaced.invalid`)
  })

  test("a stranger who moves an account to another's address is shut out, and gains nothing by undoing it", async () => {
    const stage = await start()
    const root = await stage.signUpAdmin({ organization_name: 'Acme' })
    const stranger = await stage.signUp('eve', { organization_name: 'Own' })
    const email = 'victim@example.com'
    const undo = await move(stage, stranger, stranger.email, email)

    const victim = stage.device()
    await ok(victim.secureAccount({ token: await stage.tokenFor(email) }))
    expect(await codeOf(stranger.login({ email, password }))).toBe('INVALID_CREDENTIALS')
    await ok(victim.confirmPasswordReset({ token: await stage.tokenFor(email), new_password }))
    await ok(victim.login({ email, password: new_password }))
    await ok(root.createInvitation({ organization_id: root.organization_id, email, role: 'owner' }))
    await ok(victim.acceptInvitation({ token: await stage.tokenFor(email) }))
    await stage.grantRole(email, 'admin')

    await ok(stranger.secureAccount({ token: undo }))
    expect((await subjectsTo(stage, email)).at(-1)).toMatch(/moved away/)
    await ok(
      stranger.confirmPasswordReset({
        token: await stage.tokenFor(stranger.email),
        new_password: password,
      }),
    )
    expect((await ok(stranger.login(stranger.credentials))).user.roles).toEqual([])
    expect((await ok(stranger.listOrganizations())).items).toMatchObject([{ name: 'Own' }])
  })

  test.each([false, true])(
    "whoever verifies an address can end a stranger's password in one step (verification required: %s)",
    async (requireVerifiedEmail) => {
      const stage = await start({ requireVerifiedEmail })
      const { email, credentials } = await stage.signUp('ada')
      const owner = stage.device()
      await ok(owner.verifyEmail({ token: await stage.tokenFor(email) }))
      const stranger = await stage.signIn({ credentials })

      expect((await subjectsTo(stage, email)).at(-1)).toBe('Your email address is verified')
      await ok(owner.secureAccount({ token: await stage.tokenFor(email) }))
      expect(await codeOf(stranger.getMe())).toBe('TOKEN_REVOKED')
      expect(await codeOf(stranger.login(credentials))).toBe('INVALID_CREDENTIALS')
    },
  )

  test('and is offered that step again on first signing in with Google', async () => {
    const stage = await start({ google: true })
    const email = 'ada@gmail.com'
    const stranger = await stage.signUp('ada', { email })
    await ok(stranger.verifyEmail({ token: await stage.tokenFor(email) }))
    stage.advanceClock(30 * DAY_MS)

    await ok(stage.signInWithGoogle({ email }))
    expect((await subjectsTo(stage, email)).at(-1)).toBe('Google sign-in was added to your account')
    await ok(stage.device().secureAccount({ token: await stage.tokenFor(email) }))
    expect(await codeOf(stranger.login(stranger.credentials))).toBe('INVALID_CREDENTIALS')
    expect((await ok(stage.signInWithGoogle({ email }))).user.id).toBe(stranger.id)
  })

  test.each([
    'ada.lovelace@example.com',
    'Ada.Lovelace',
    'ada.lovelace42!',
    'aaaaaaaaaaaa',
    '        ',
    '😀😀😀😀😀😀😀😀',
    'xyzxyzxyzxyz',
    'passwordpassword',
    ' password ',
    'mnopqrstuvw',
    'поспоспоспос',
    '0987654321',
  ])('%j is refused as a new password, wherever one is chosen', async (weak) => {
    const stage = await start()
    const email = 'ada.lovelace@example.com'
    const refusals = [await stage.device().register({ email, password: weak })]
    const ada = await stage.signUp('ada', { email })
    await ok(ada.requestPasswordReset({ email }))
    refusals.push(
      await ada.changePassword({ current_password: password, new_password: weak }),
      await ada.confirmPasswordReset({ token: await stage.tokenFor(email), new_password: weak }),
    )
    expect(refusals.map(({ error }) => error?.detail)).toEqual(
      Array(3).fill(expect.stringMatching(/password is too/)),
    )
  })
}
