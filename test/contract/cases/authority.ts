import { decodeJwt } from 'jose'
import { expect, test } from 'vitest'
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

const change = { current_password: password, new_password }

export function authorityCases(start: Start) {
  test('what a deactivated user had under way is dead, also once they are back', async () => {
    const stage = await start()
    const root = await stage.signUpAdmin()
    const ada = await stage.signUp('ada', { organization_name: 'Acme' })
    const twin = await stage.signUp('twin')
    const verification = await stage.tokenFor(ada.email)
    await ok(
      ada.createInvitation({
        organization_id: ada.organization_id,
        email: twin.email,
        role: 'owner',
      }),
    )
    await ok(ada.changeEmail({ new_email: 'new@example.com', password }))
    await ok(ada.requestPasswordReset({ email: ada.email }))
    const reset = await stage.tokenFor(ada.email)

    const tryAll = async () => [
      await codeOf(twin.acceptInvitation({ token: await stage.tokenFor(twin.email) })),
      await codeOf(twin.verifyEmail({ token: verification })),
      await codeOf(twin.verifyEmail({ token: await stage.tokenFor('new@example.com') })),
      await codeOf(twin.confirmPasswordReset({ token: reset, new_password })),
    ]
    await ok(root.deactivateUser({ user_id: ada.id }))
    expect(await tryAll()).toEqual(Array(4).fill('LINK_INVALID'))
    await ok(root.reactivateUser({ user_id: ada.id }))
    expect(await tryAll()).toEqual(Array(4).fill('LINK_INVALID'))
  })

  test('only active owners count as owners', async () => {
    const stage = await start()
    const root = await stage.signUpAdmin()
    const ada = await stage.signUp('ada', { organization_name: 'Acme' })
    const bo = await stage.join(ada, 'bo', 'owner')
    const { organization_id } = ada
    await ok(root.deactivateUser({ user_id: bo.id }))
    expect([
      await codeOf(ada.leaveOrganization({ organization_id })),
      await codeOf(ada.updateMember({ organization_id, user_id: ada.id, role: 'admin' })),
      await codeOf(ada.deleteMe({ password })),
      await codeOf(ada.removeMember({ organization_id, user_id: bo.id })),
    ]).toEqual(['LAST_OWNER', 'LAST_OWNER', 'LAST_OWNER', 'ok'])
  })

  test('the only active administrator cannot delete their account', async () => {
    const stage = await start()
    const [root, bo] = [await stage.signUpAdmin(), await stage.signUp('bo')]
    expect((await root.deleteMe({ password })).error).toMatchObject({
      status: 409,
      code: 'LAST_ADMINISTRATOR',
    })
    await stage.grantRole(bo.email, 'admin')
    await ok(root.deactivateUser({ user_id: bo.id }))
    expect(await codeOf(root.deleteMe({ password }))).toBe('LAST_ADMINISTRATOR')
    await ok(root.reactivateUser({ user_id: bo.id }))
    expect(await codeOf(root.deleteMe({ password }))).toBe('ok')
  })

  test('a refusal at the admin API is audited, up to 30 a minute', async () => {
    const stage = await start()
    const [root, bo] = [await stage.signUpAdmin(), await stage.signUp('bo')]
    for (let tried = 0; tried < 32; tried++) await bo.listUsers()
    const { items } = await ok(root.listAuditEvents({ user_id: bo.id, limit: 100 }))
    expect(items.filter(({ type }) => type === 'admin.refused')).toHaveLength(30)
    expect(items[0]).toMatchObject({ actor_id: bo.id, detail: { operation: 'listUsers' } })
  })

  test('a change of password kills a copy of the refresh token that was used first', async () => {
    const stage = await start()
    const { token, refresh_token } = await stage.signUp('ada')
    const [owner, thief] = [stage.device(), stage.device()]
    const stolen = (await thief.raw('refresh', { refresh_token })).body

    expect((await owner.raw('changePassword', change, { token })).status).toBe(204)
    expect(await codeOf(thief.raw('getMe', {}, { token: stolen.access_token }))).toBe(
      'TOKEN_REVOKED',
    )
    expect(await codeOf(thief.raw('refresh', stolen))).toBe('TOKEN_REVOKED')
  })

  test('a session that nobody copied outlives its change of password, without the SDK too', async () => {
    const stage = await start()
    const { refresh_token } = await stage.signUp('ada')
    const app = stage.device()
    const tokens = (await app.raw('refresh', { refresh_token })).body
    const token = tokens.access_token

    expect((await app.raw('changePassword', change, { token })).status).toBe(204)
    expect(await codeOf(app.raw('getMe', {}, { token }))).toBe('ok')
    expect(await codeOf(app.raw('refresh', tokens))).toBe('ok')
  })

  test('so does one whose cookie another page of the browser has refreshed', async () => {
    const stage = await start()
    const ada = await stage.signUp('ada', {}, { transport: 'cookie' })
    const refresh = () => codeOf(ada.raw('refresh', { 'Keyturn-Transport': 'cookie' }))
    expect(await refresh()).toBe('ok')
    expect(await codeOf(ada.raw('changePassword', change, { token: ada.token }))).toBe('ok')
    expect(await refresh()).toBe('ok')
  })

  test('with a limit on its age, a session ends however often it is refreshed', async () => {
    const stage = await start({ sessionMaxAgeSeconds: 2 * 86_400 })
    const ada = await stage.signUp('ada')
    stage.advanceClock(DAY_MS)
    const other = await stage.signIn(ada)
    await ok(ada.refresh())
    stage.advanceClock(DAY_MS - 5 * MINUTE_MS)
    await ok(ada.refresh())
    const { iat = 0, exp = 0 } = decodeJwt(`${await ada.getAccessToken()}`)
    expect(exp - iat).toBeLessThanOrEqual(300)

    stage.advanceClock(HOUR_MS)
    expect(await codeOf(ada.refresh())).toBe('TOKEN_EXPIRED')
    expect((await ok(other.listSessions())).items).toHaveLength(1)
  })

  test('a refresh is told for a day that its session expired, and then that there is none', async () => {
    const stage = await start()
    const { refresh_token } = await stage.signUp('ada')
    const refresh = () => codeOf(stage.device().raw('refresh', { refresh_token }))
    stage.advanceClock(7 * DAY_MS + HOUR_MS)
    expect(await refresh()).toBe('TOKEN_EXPIRED')
    stage.advanceClock(DAY_MS)
    expect(await refresh()).toBe('TOKEN_REVOKED')
  })
}
