import { expect, test } from 'vitest'
import { lowerCap } from '../../support/caps.ts'
import { addPasskey, enrolTotp, signUpProved } from '../harness/factors.ts'
import {
  codeOf,
  DAY_MS,
  MINUTE_MS,
  NEW_PASSWORD,
  ok,
  PASSWORD as password,
  type Start,
} from '../harness/stage.ts'

const email = 'ada@example.com'

export function userManagementCases(start: Start) {
  async function startWithBackend() {
    const stage = await start({ google: true })
    return { ...stage, admin: await stage.connect({ name: 'billing' }) }
  }

  test('a user who is made with a password signs in, and the audit log names the key', async () => {
    const { admin, device, mailbox } = await startWithBackend()
    const user = await ok(
      admin.createUser({ email, password, email_verified: true, external_id: 'cus_1' }),
    )
    expect(user).toMatchObject({ email_verified: true, has_password: true, external_id: 'cus_1' })
    expect((await ok(device().login({ email, password }))).user.id).toBe(user.id)
    expect(await mailbox()).toEqual([])
    const [event] = (await ok(admin.listAuditEvents({ type: 'user.created' }))).items
    const [made] = (await ok(admin.listAuditEvents({ type: 'service_key.created' }))).items
    expect(event).toMatchObject({ actor_id: made?.detail.id, detail: { service_key: 'billing' } })
  })

  test('without a password, a mail that lasts a week has the user choose one', async () => {
    const { admin, device, mailbox, tokenFor, advanceClock } = await startWithBackend()
    await ok(admin.createUser({ email: 'quiet@example.com', send_email: false }))
    await ok(admin.createUser({ email: 'unverified@example.com', password }))
    expect(await ok(admin.createUser({ email }))).toMatchObject({
      has_password: false,
      auth_provider: 'password',
    })
    expect((await mailbox()).map(({ subject }) => subject)).toEqual([
      'Verify your email address',
      'An account was made for you',
    ])
    advanceClock(7 * DAY_MS - MINUTE_MS)
    await ok(
      device().confirmPasswordReset({ token: await tokenFor(email), new_password: password }),
    )
    expect((await ok(device().login({ email, password }))).user.email_verified).toBe(true)
  })

  test('an address and an external id have one user, and the id is compared exactly', async () => {
    const { admin } = await startWithBackend()
    const ada = await ok(admin.createUser({ email, external_id: 'Å-1' }))
    const { id: user_id } = await ok(
      admin.createUser({ email: 'bo@example.com', external_id: 'å-1' }),
    )
    expect([
      await codeOf(admin.createUser({ email })),
      await codeOf(admin.createUser({ email: 'cy@example.com', external_id: 'Å-1' })),
      await codeOf(admin.createUser({ email: 'cy@example.com', external_id: 'Å-1 ' })),
      await codeOf(admin.createUser({ email: 'cy@example.com', password: 'password' })),
      await codeOf(admin.updateUser({ user_id, email })),
      await codeOf(admin.updateUser({ user_id, external_id: 'Å-1' })),
    ]).toEqual([
      'EMAIL_EXISTS',
      'EXTERNAL_ID_EXISTS',
      'VALIDATION_ERROR',
      'VALIDATION_ERROR',
      'EMAIL_EXISTS',
      'EXTERNAL_ID_EXISTS',
    ])
    expect((await ok(admin.listUsers({ external_id: 'Å-1' }))).items).toEqual([ada])
    expect((await ok(admin.updateUser({ user_id, external_id: null }))).external_id).toBeNull()
  })

  test('a password that is set ends the sessions, and a name does not', async () => {
    const { admin, signUp, device } = await startWithBackend()
    const ada = await signUp('ada')
    await ok(admin.updateUser({ user_id: ada.id, first_name: 'Augusta' }))
    expect((await ok(ada.getMe())).name).toBe('Augusta')
    await ok(admin.updateUser({ user_id: ada.id, password: NEW_PASSWORD }))
    expect((await ada.raw('getMe', {}, { token: ada.token })).code).toBe('TOKEN_REVOKED')
    expect(await codeOf(device().login({ email, password }))).toBe('INVALID_CREDENTIALS')
    await ok(device().login({ email, password: NEW_PASSWORD }))
  })

  test("it also removes a thief's passkey", async () => {
    const { admin, ...stage } = await startWithBackend()
    const thief = await signUpProved(stage, 'ada')
    await addPasskey(thief)
    await ok(admin.updateUser({ user_id: thief.id, password: NEW_PASSWORD }))
    expect((await ok(admin.listUserPasskeys({ user_id: thief.id }))).items).toEqual([])
  })

  test('vouching for an address gives its owner a link that shuts out whoever registered it', async () => {
    const { admin, signUp, device, tokenFor } = await startWithBackend()
    const squatter = await signUp('ada')
    await ok(admin.updateUser({ user_id: squatter.id, email_verified: true }))
    await ok(device().secureAccount({ token: await tokenFor(email) }))
    expect(await codeOf(device().login(squatter.credentials))).toBe('INVALID_CREDENTIALS')
  })

  test('once an address is set, no link in the old mailbox works', async () => {
    const { admin, signUp, device, tokenFor, mailTo } = await startWithBackend()
    const ada = await signUp('ada')
    await ok(ada.verifyEmail({ token: await tokenFor(email) }))
    const securing = await tokenFor(email)
    await ok(ada.requestPasswordReset({ email }))
    const reset = await tokenFor(email)

    const moved = await ok(admin.updateUser({ user_id: ada.id, email: 'new@example.com' }))
    expect(moved).toMatchObject({ email: 'new@example.com', email_verified: false })
    expect((await mailTo(email)).at(-1)?.subject).toBe('Your email address was changed')
    expect(await codeOf(device().secureAccount({ token: securing }))).toBe('LINK_INVALID')
    expect(
      await codeOf(device().confirmPasswordReset({ token: reset, new_password: NEW_PASSWORD })),
    ).toBe('LINK_INVALID')
    await ok(ada.verifyEmail({ token: await tokenFor('new@example.com') }))
  })

  test('a user with a second factor is never left unverified, where a mailbox would get past it', async () => {
    const { admin, ...stage } = await startWithBackend()
    const ada = await signUpProved(stage, 'ada')
    await enrolTotp(stage, ada)
    const change = (fields: object) => codeOf(admin.updateUser({ user_id: ada.id, ...fields }))
    expect([
      await change({ email: 'new@example.com' }),
      await change({ email_verified: false }),
      await change({ email: 'new@example.com', email_verified: true }),
    ]).toEqual(['VALIDATION_ERROR', 'VALIDATION_ERROR', 'ok'])
  })

  test('administrators neither delete themselves nor set their own ways in here', async () => {
    const root = await (await start()).signUpAdmin()
    const user_id = root.id
    expect([
      await codeOf(root.deleteUser({ user_id })),
      await codeOf(root.updateUser({ user_id, password: NEW_PASSWORD })),
      await codeOf(root.updateUser({ user_id, email })),
      await codeOf(root.updateUser({ user_id, email_verified: true })),
      await codeOf(root.updateUser({ user_id, name: 'Root' })),
    ]).toEqual([...Array(4).fill('FORBIDDEN'), 'ok'])
  })

  test('deleting a user leaves no organization without an owner', async () => {
    const { admin, signUp, join } = await startWithBackend()
    const ada = await signUp('ada', { organization_name: 'Acme' })
    const bo = await join(ada, 'bo', 'member')
    expect(await codeOf(admin.deleteUser({ user_id: ada.id }))).toBe('LAST_OWNER')
    for (const { id } of [bo, ada]) await ok(admin.deleteUser({ user_id: id }))
    expect((await ada.raw('getMe', {}, { token: ada.token })).code).toBe('TOKEN_REVOKED')
    expect((await ok(admin.listAllOrganizations())).items).toEqual([])
  })

  test('administration sees what the user sees of their sessions, passkeys, identities and organizations', async () => {
    const { admin, ...stage } = await startWithBackend()
    const ada = await signUpProved(stage, 'ada', {
      email: 'ada@gmail.com',
      organization_name: 'Acme',
    })
    await addPasskey(ada)
    await ok(stage.signInWithGoogle({ email: ada.email }))
    await stage.signUp('bo', { organization_name: 'Rival' })
    const user_id = ada.id
    const own = [ada.listPasskeys(), ada.listIdentities(), ada.listOrganizations()]
    const theirs = [
      admin.listUserPasskeys({ user_id }),
      admin.listUserIdentities({ user_id }),
      admin.listUserOrganizations({ user_id }),
    ]
    expect(await Promise.all(theirs)).toEqual(await Promise.all(own))
    for (const { data } of await Promise.all(theirs)) expect(data?.items).toHaveLength(1)
    const sessions = (await ok(ada.listSessions())).items.map((item) => ({
      ...item,
      current: false,
    }))
    expect((await ok(admin.listUserSessions({ user_id }))).items).toEqual(sessions)
  })

  test('the audit log can be read since a time, in any zone', async () => {
    const { admin, advanceClock, now } = await startWithBackend()
    await ok(admin.createUser({ email }))
    advanceClock(2 * MINUTE_MS)
    const { id } = await ok(admin.createUser({ email: 'bo@example.com' }))
    const since = new Date(now() + 59 * MINUTE_MS).toISOString().replace('Z', '+01:00')
    expect((await ok(admin.listAuditEvents({ since }))).items).toMatchObject([{ user_id: id }])
    expect((await ok(admin.listAuditEvents({ since: '9999-12-31T23:59:59-23:59' }))).items).toEqual(
      [],
    )
  })
}

export function organizationManagementCases(start: Start) {
  async function startWithAcme() {
    const stage = await start()
    const [admin, ada, bo] = [
      await stage.connect(),
      await stage.signUp('ada'),
      await stage.signUp('bo'),
    ]
    const acme = await ok(
      admin.createOrganizationAsAdmin({ name: ' Äcme ', owner_id: ada.id, plan: 'pro' }),
    )
    return { admin, ada, bo, acme, organization_id: acme.id }
  }

  test('an organization is made for its owner, found, renamed and deleted', async () => {
    const { admin, ada, acme, organization_id } = await startWithAcme()
    expect(await ok(ada.getOrganization({ organization_id }))).toEqual({
      id: organization_id,
      name: 'Äcme',
      plan: 'pro',
      role: 'owner',
    })
    const search = async (q: string) => (await ok(admin.listAllOrganizations({ q }))).items
    expect([await search('äC'), await search('cme'), await search('%')]).toEqual([[acme], [], []])
    await ok(admin.updateOrganizationAsAdmin({ organization_id, name: 'Apex' }))
    expect((await ok(admin.getOrganizationAsAdmin({ organization_id }))).name).toBe('Apex')
    await ok(admin.deleteOrganizationAsAdmin({ organization_id }))
    expect((await ok(ada.listOrganizations())).items).toEqual([])
  })

  test('members are added, changed and removed, but never the last owner', async () => {
    const { admin, ada, bo, organization_id } = await startWithAcme()
    const [first, second] = [
      { organization_id, user_id: ada.id },
      { organization_id, user_id: bo.id },
    ]
    await ok(admin.setMemberAsAdmin({ ...second, role: 'member' }))
    expect(await codeOf(admin.setMemberAsAdmin({ ...first, role: 'admin' }))).toBe('LAST_OWNER')
    expect(await codeOf(admin.removeMemberAsAdmin(first))).toBe('LAST_OWNER')
    const owner = await ok(admin.setMemberAsAdmin({ ...second, role: 'owner' }))
    await ok(admin.removeMemberAsAdmin(first))
    expect((await ok(admin.listMembersAsAdmin({ organization_id }))).items).toEqual([owner])
  })

  test('the caps hold for administration too', async () => {
    const { admin, ada, bo, organization_id } = await startWithAcme()
    lowerCap('organizationsPerUser', 1)
    lowerCap('membersPerOrganization', 1)
    expect([
      await codeOf(admin.createOrganizationAsAdmin({ name: 'Two', owner_id: ada.id })),
      await codeOf(admin.setMemberAsAdmin({ organization_id, user_id: bo.id, role: 'member' })),
    ]).toEqual(['LIMIT_REACHED', 'LIMIT_REACHED'])
  })
}
