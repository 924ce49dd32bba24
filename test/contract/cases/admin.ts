import { expect, test } from 'vitest'
import { codeOf, ok, type Start } from '../harness/stage.ts'

export function adminCases(start: Start) {
  async function startAdministering() {
    const stage = await start()
    const root = await stage.signUpAdmin()
    const ada = await stage.signUp('ada', { name: 'Countess', organization_name: 'Acme' })
    const adminRoleId = `${(await ok(root.getMe())).roles[0]?.id}`
    return { ...stage, root, ada, user_id: ada.id, adminRoleId }
  }

  test('users are found by the beginning of their address or name, taken literally', async () => {
    const { root, ada, user_id } = await startAdministering()
    const find = async (input: object) =>
      (await ok(root.listUsers(input))).items.map(({ id }) => id)
    expect(await find({})).toEqual([root.id, ada.id])
    expect(await find({ cursor: root.id })).toEqual([ada.id])
    for (const q of ['ADA@', 'count']) expect(await find({ q })).toEqual([ada.id])
    for (const q of ['example', '%', '_da']) expect(await find({ q })).toEqual([])
    const user = await ok(ada.getMe())
    expect(await ok(root.getUser({ user_id }))).toEqual({ ...user, organization: null })
  })

  test('deactivation ends the sessions, and shows only to someone with the password', async () => {
    const { root, ada, user_id } = await startAdministering()
    expect((await ok(root.deactivateUser({ user_id }))).is_active).toBe(false)
    expect((await ada.getMe()).error).toMatchObject({ status: 403, code: 'ACCOUNT_INACTIVE' })
    const { error } = await ada.login(ada.credentials)
    expect(error).toMatchObject({ status: 401, code: 'ACCOUNT_INACTIVE' })
    expect(await codeOf(ada.login({ email: ada.email, password: 'no' }))).toBe(
      'INVALID_CREDENTIALS',
    )

    expect((await ok(root.reactivateUser({ user_id }))).is_active).toBe(true)
    expect(await codeOf(ada.getMe())).toBe('TOKEN_REVOKED')
    expect(await codeOf(ada.login(ada.credentials))).toBe('ok')
  })

  test('administrators cannot shut themselves out', async () => {
    const { root, adminRoleId: role_id } = await startAdministering()
    expect(await codeOf(root.deactivateUser({ user_id: root.id }))).toBe('FORBIDDEN')
    expect(await codeOf(root.unassignRole({ user_id: root.id, role_id }))).toBe('FORBIDDEN')
    expect(await codeOf(root.updateRole({ role_id, name: 'boss' }))).toBe('ROLE_PROTECTED')
    expect(await codeOf(root.deleteRole({ role_id }))).toBe('ROLE_PROTECTED')
  })

  test("an administrator ends a user's sessions, and lifts a lock", async () => {
    const { root, ada, user_id } = await startAdministering()
    await ok(root.revokeUserSessions({ user_id }))
    expect(await codeOf(ada.getMe())).toBe('TOKEN_REVOKED')
    for (let guess = 0; guess < 5; guess++) await ada.login({ email: ada.email, password: 'no' })
    expect(await codeOf(ada.login(ada.credentials))).toBe('ACCOUNT_LOCKED')
    await ok(root.unlockUser({ user_id }))
    expect(await codeOf(ada.login(ada.credentials))).toBe('ok')
  })

  test('a role is made, renamed, given, and deleted from everyone', async () => {
    const { root, ada, user_id } = await startAdministering()
    const { id: role_id } = await ok(root.createRole({ name: 'support', description: 'Helps' }))
    expect(await codeOf(root.createRole({ name: 'support' }))).toBe('ROLE_EXISTS')
    expect(await codeOf(root.updateRole({ role_id, name: 'admin' }))).toBe('ROLE_EXISTS')
    const role = await ok(root.updateRole({ role_id, name: 'aide' }))
    expect(role).toEqual({ id: role_id, name: 'aide', description: 'Helps' })
    expect((await ok(root.listRoles())).items).toMatchObject([{ name: 'admin' }, role])

    await ok(root.assignRole({ user_id, role_id }))
    expect((await ok(root.assignRole({ user_id, role_id }))).roles).toEqual([role])
    await ok(root.deleteRole({ role_id }))
    expect((await ok(ada.getMe())).roles).toEqual([])
  })

  test('the admin role holds, and stops holding, without a new token', async () => {
    const { root, ada, user_id, adminRoleId: role_id } = await startAdministering()
    await ok(root.assignRole({ user_id, role_id }))
    expect(await codeOf(ada.listUsers())).toBe('ok')
    await ok(root.unassignRole({ user_id, role_id }))
    expect(await codeOf(ada.listUsers())).toBe('FORBIDDEN')
  })

  test("an administrator sets an organization's plan without being a member", async () => {
    const { root, ada } = await startAdministering()
    await ok(root.setOrganizationPlan({ organization_id: ada.organization_id, plan: 'pro' }))
    expect((await ok(ada.getMe())).organization?.plan).toBe('pro')
  })

  test('the audit log says who did what to whom, newest first', async () => {
    const { root, ada, user_id, device } = await startAdministering()
    const thief = device({ address: '198.51.100.7' })
    await ok(ada.refresh())
    await thief.refresh({ refresh_token: ada.refresh_token })
    await ok(root.deactivateUser({ user_id }))
    expect((await ok(root.listAuditEvents({ user_id, limit: 2 }))).items).toMatchObject([
      { type: 'user.deactivated', actor_id: root.id, user_id },
      { type: 'session.reuse_detected', actor_id: null, ip_address: '198.51.100.7' },
    ])
    const filter = { organization_id: ada.organization_id, type: 'organization.created' } as const
    expect((await ok(root.listAuditEvents(filter))).items).toMatchObject([filter])
  })

  test('a search finds names and addresses as they were typed, in any script', async () => {
    const stage = await start()
    const root = await stage.signUpAdmin()
    const ipek = await stage.signUp('İpek', { name: 'İpek Yılmaz' })
    const greek = await stage.signUp('o', { first_name: 'ΟΔΥΣΣΕΑΣ', last_name: 'ΕΛΥΤΗΣ' })
    const ada = await stage.signUp('ada', { email: 'ada@bücher.example' })
    const bo = await stage.signUp('bo', { email: 'bo@xn--bcher-kva.example' })
    const searches = [
      [ipek, ['İpek Yılmaz', 'ipek yıl', 'İpek@']],
      [greek, ['ΟΔΥΣ', 'ΟΔΥΣΣΕΑΣ ΕΛΥΤΗΣ']],
      [ada, ['ada@bü', 'ADA@BÜCHER.ex', 'ada@xn--bch']],
      [bo, ['bo@bücher', 'bo@bücher.example']],
    ]
    for (const [{ id }, texts] of searches) {
      for (const q of texts) {
        expect(
          (await ok(root.listUsers({ q }))).items.map((user) => user.id),
          q,
        ).toEqual([id])
      }
    }
  })
}
