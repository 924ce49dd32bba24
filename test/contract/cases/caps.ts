import { expect, test } from 'vitest'
import { lowerCap } from '../../support/caps.ts'
import {
  codeOf,
  DAY_MS,
  HOUR_MS,
  MINUTE_MS,
  ok,
  type Person,
  PASSWORD as password,
  type Start,
} from '../harness/stage.ts'

const invite = (sender: Person, email: string) =>
  codeOf(
    sender.createInvitation({ organization_id: sender.organization_id, email, role: 'member' }),
  )

export function capCases(start: Start) {
  test('organizations are capped for each user, and one who is above the cap keeps them', async () => {
    const stage = await start()
    const ada = await stage.signUp('ada', { organization_name: 'One' })
    const bo = await stage.signUp('bo', { organization_name: 'Rival' })
    const { id: organization_id } = await ok(ada.createOrganization({ name: 'Two' }))
    await invite(bo, ada.email)
    const join = async () =>
      codeOf(ada.acceptInvitation({ token: await stage.tokenFor(ada.email) }))

    lowerCap('organizationsPerUser', 1)
    expect((await ada.createOrganization({ name: 'Three' })).error).toMatchObject({
      status: 409,
      code: 'LIMIT_REACHED',
      detail: 'A user can be in at most 1 organizations.',
    })
    expect(await join()).toBe('LIMIT_REACHED')
    await ok(ada.updateOrganization({ organization_id, name: 'Second' }))
    await ok(ada.deleteOrganization({ organization_id }))
    await ok(ada.deleteOrganization({ organization_id: ada.organization_id }))
    expect(await join()).toBe('ok')
  })

  test('members and open invitations are capped for each organization', async () => {
    lowerCap('membersPerOrganization', 1)
    lowerCap('invitationsPerOrganization', 1)
    const stage = await start()
    const [ada, bo] = [
      await stage.signUp('ada', { organization_name: 'Acme' }),
      await stage.signUp('bo'),
    ]
    expect([
      await invite(ada, bo.email),
      await invite(ada, 'cy@example.com'),
      await invite(ada, bo.email),
    ]).toEqual(['ok', 'LIMIT_REACHED', 'ok'])
    expect(await codeOf(bo.acceptInvitation({ token: await stage.tokenFor(bo.email) }))).toBe(
      'LIMIT_REACHED',
    )
  })

  test('roles are capped, so that a token fits a header of 8 kB with room to spare', async () => {
    const stage = await start()
    const [root, ada] = [
      await stage.signUpAdmin(),
      await stage.signUp('ada', { organization_name: 'Acme' }),
    ]
    const outcomes = []
    for (let n = 0; n <= 64; n++) {
      const { id } = await ok(root.createRole({ name: `${n}`.padEnd(50, 'x') }))
      outcomes.push(await codeOf(root.assignRole({ user_id: ada.id, role_id: id })))
    }
    expect(outcomes).toEqual([...Array(64).fill('ok'), 'LIMIT_REACHED'])
    await ok(ada.refresh())
    expect((await ok(ada.getMe())).roles).toHaveLength(64)
    expect((await ada.getAccessToken())?.length).toBeLessThan(6000)
  })

  test('at the cap on sessions an ended one makes room, or else the one used longest ago', async () => {
    lowerCap('sessionsPerUser', 3)
    const stage = await start()
    const busy = await stage.signUp('ada')
    const [idle, ended] = [await stage.signIn(busy), await stage.signIn(busy)]
    await ok(ended.logout())
    stage.advanceClock(MINUTE_MS)
    await ok(busy.refresh())
    await stage.signIn(busy)
    expect(await codeOf(idle.getMe())).toBe('ok')
    await stage.signIn(busy)
    expect([await codeOf(idle.getMe()), await codeOf(busy.getMe())]).toEqual([
      'TOKEN_REVOKED',
      'ok',
    ])
  })

  test('Google accounts are capped for each user', async () => {
    lowerCap('identitiesPerUser', 1)
    const stage = await start({ google: true })
    const signIn = (sub: string) => codeOf(stage.signInWithGoogle({ email: 'ada@gmail.com', sub }))
    expect([await signIn('1'), await signIn('2'), await signIn('1')]).toEqual([
      'ok',
      'GOOGLE_FAILED',
      'ok',
    ])
  })

  test('a user asks for 20 changes of a credential in an hour', async () => {
    const stage = await start()
    const ada = await stage.signUp('ada')
    for (let n = 0; n < 20; n++)
      await ok(ada.changeEmail({ new_email: `${n}@example.com`, password }))
    const change = () =>
      codeOf(ada.changePassword({ current_password: password, new_password: password }))
    expect(await change()).toBe('RATE_LIMITED')
    stage.advanceClock(HOUR_MS)
    expect(await change()).toBe('ok')
  })

  test('an unverified user sends 10 invitations in a day, and a verified one 200 in an hour', async () => {
    const stage = await start()
    const ada = await stage.signUp('ada', { organization_name: 'Acme' })
    async function countSent() {
      let sent = 0
      while (sent <= 200 && (await invite(ada, `${sent}@example.com`)) === 'ok') sent++
      return sent
    }
    expect(await countSent()).toBe(10)
    stage.advanceClock(DAY_MS - HOUR_MS)
    expect(await invite(ada, 'bo@example.com')).toBe('RATE_LIMITED')
    await ok(ada.verifyEmail({ token: await stage.tokenFor(ada.email) }))
    expect(await countSent()).toBe(200)
  })

  test('a setting bars unverified users from inviting', async () => {
    const stage = await start({ unverifiedCanInvite: false })
    const ada = await stage.signUp('ada', { organization_name: 'Acme' })
    expect(await invite(ada, 'bo@example.com')).toBe('EMAIL_NOT_VERIFIED')
    await ok(ada.verifyEmail({ token: await stage.tokenFor(ada.email) }))
    expect(await invite(ada, 'bo@example.com')).toBe('ok')
  })

  test("one user's mails to an address do not use up another's", async () => {
    const stage = await start()
    const ada = await stage.signUp('ada', { organization_name: 'Acme' })
    const pest = await stage.signUp('pest', { organization_name: 'Spam' })
    const new_email = 'bo@example.com'
    const round = async (sender: Person) => [
      await invite(sender, new_email),
      await codeOf(sender.changeEmail({ new_email, password })),
    ]
    for (let sent = 0; sent < 5; sent++) await round(pest)
    expect(await round(pest)).toEqual(['RATE_LIMITED', 'RATE_LIMITED'])
    expect(await round(ada)).toEqual(['ok', 'ok'])
  })
}
