import { expect, test } from 'vitest'
import { newestCode } from '../../support/http.ts'
import type { Settings } from '../harness/backend.ts'
import { codeOf, DAY_MS, ok, PASSWORD as password, type Start } from '../harness/stage.ts'

export function registrationCases(start: Start) {
  /** An owner whom the backend has made, and every way for a newcomer to try. */
  async function startWith(registration: Settings['registration']) {
    const stage = await start({ registration, google: true, acme: true })
    const admin = await stage.connect()
    const credentials = { email: 'owner@example.com', password }
    const { id } = await ok(admin.createUser({ ...credentials, email_verified: true }))
    const { id: organization_id } = await ok(
      admin.createOrganizationAsAdmin({ name: 'Acme', owner_id: id }),
    )
    const owner = await stage.signIn({ credentials })
    const ways = {
      password: (email: string, more = {}) =>
        codeOf(stage.device().register({ email, password, ...more })),
      async code(email: string) {
        await ok(stage.device().requestEmailCode({ email }))
        const code = newestCode(await stage.mailTo(email))
        return codeOf(stage.device().loginWithEmailCode({ email, code }))
      },
      google: (email: string) => codeOf(stage.signInWithGoogle({ email })),
      acme: (email: string) => codeOf(stage.signInWith('acme', { email })),
    }
    async function invite(email: string) {
      await ok(owner.createInvitation({ organization_id, email, role: 'member' }))
      return stage.tokenFor(email)
    }
    const countUsers = async () => (await ok(admin.listUsers())).items.length
    return { ...stage, owner, ways, invite, countUsers }
  }

  test.each(['closed', 'invited'] as const)(
    'under %s, no way lets a stranger in, and users go on',
    async (policy) => {
      const { ways, countUsers, device } = await startWith(policy)
      for (const [name, way] of Object.entries(ways)) {
        expect(await way(name === 'google' ? 'new@gmail.com' : 'new@example.com'), name).toBe(
          'REGISTRATION_CLOSED',
        )
      }
      // Nor does it tell who has an account.
      expect(await ways.password('owner@example.com')).toBe('REGISTRATION_CLOSED')
      expect(await countUsers()).toBe(1)
      expect([await ways.code('owner@example.com'), await ways.acme('owner@example.com')]).toEqual([
        'ok',
        'ok',
      ])
      expect((await ok(device().getSignInMethods())).registration).toBe(policy)
    },
  )

  test('under closed, an invitation opens nothing', async () => {
    const { ways, invite } = await startWith('closed')
    const email = 'ada@example.com'
    const invitation_token = await invite(email)
    expect([await ways.password(email, { invitation_token }), await ways.code(email)]).toEqual([
      'REGISTRATION_CLOSED',
      'REGISTRATION_CLOSED',
    ])
  })

  test("an invitation's token admits its own address while it is open, and can then be accepted", async () => {
    const { ways, invite, device, advanceClock } = await startWith('invited')
    const email = 'ada@example.com'
    const [invitation_token, late] = [await invite(email), await invite('bo@example.com')]
    expect([
      await ways.password(email),
      await ways.password(email, { invitation_token: late }),
      await ways.password(email, { invitation_token, organization_name: 'Mine' }),
    ]).toEqual(['REGISTRATION_CLOSED', 'REGISTRATION_CLOSED', 'FORBIDDEN'])
    const ada = device()
    await ok(ada.register({ email, password, invitation_token }))
    expect((await ok(ada.acceptInvitation({ token: invitation_token }))).name).toBe('Acme')
    advanceClock(7 * DAY_MS)
    expect(await ways.password('bo@example.com', { invitation_token: late })).toBe(
      'REGISTRATION_CLOSED',
    )
  })

  test('proof of an invited address admits, and a provider that cannot vouch for it does not', async () => {
    const { ways, invite } = await startWith('invited')
    for (const email of ['ada@example.com', 'bo@gmail.com', 'cy@example.com', 'di@other.example'])
      await invite(email)
    expect([
      await ways.code('ada@example.com'),
      await ways.google('bo@gmail.com'),
      await ways.acme('cy@example.com'),
      await ways.acme('di@other.example'),
    ]).toEqual(['ok', 'ok', 'ok', 'REGISTRATION_CLOSED'])
  })

  test('an invitation admits one account, also if that moves to another address', async () => {
    const { ways, invite, device, tokenFor } = await startWith('invited')
    const email = 'ada@example.com'
    const [invitation_token, ada] = [await invite(email), device()]
    await ok(ada.register({ email, password, invitation_token }))
    await ok(ada.changeEmail({ new_email: 'friend@example.com', password }))
    await ok(ada.verifyEmail({ token: await tokenFor('friend@example.com') }))
    expect(await ways.password(email, { invitation_token })).toBe('REGISTRATION_CLOSED')
  })

  test('under invited, only administration creates organizations', async () => {
    const { owner, grantRole } = await startWith('invited')
    expect(await codeOf(owner.createOrganization({ name: 'Mine' }))).toBe('FORBIDDEN')
    await grantRole('owner@example.com', 'admin')
    expect(await codeOf(owner.createOrganization({ name: 'Mine' }))).toBe('ok')
  })
}
