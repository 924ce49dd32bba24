import { decodeJwt } from 'jose'
import { expect, test } from 'vitest'
import { CHOSEN_CLAIMS } from '../../../openapi/runtime/claims.ts'
import { codeOf, ok, type Start } from '../harness/stage.ts'

const ofBytes = (bytes: number) => ({ a: 'é'.repeat((bytes - 8) / 2) })
const nested = (depth: number) => `${'{"a":'.repeat(depth)}1${'}'.repeat(depth)}`

export function metadataCases(start: Start) {
  test("users write their own metadata by key, and cannot write what is administration's", async () => {
    const stage = await start()
    const admin = await stage.connect()
    const forbidden = { app_metadata: { plan: 'gold' }, external_id: 'mine' }
    const ada = await stage.signUp('ada', {
      user_metadata: { theme: 'dark', tips: true },
      ...forbidden,
    })
    await ok(admin.updateUser({ user_id: ada.id, app_metadata: { plan: 'free' } }))
    const changes = { user_metadata: { tips: null, font: { size: null } }, ...forbidden }
    const { user_metadata, app_metadata, external_id } = await ok(ada.updateMe(changes))
    expect([user_metadata, app_metadata, external_id]).toEqual([
      { theme: 'dark', font: { size: null } },
      { plan: 'free' },
      null,
    ])
    expect((await ok(ada.updateMe({ user_metadata: null }))).user_metadata).toEqual({})
  })

  test('any key and any text come back as they were sent', async () => {
    const ada = await (await start()).signUp('ada')
    const text = '{"__proto__":{"x":1},"constructor":"<b>\\u0000\\ud800😀\'?\\\\","":[]}'
    await ada.raw('updateMe', {}, { token: ada.token, body: `{"user_metadata":${text}}` })
    expect(JSON.stringify((await ok(ada.getMe())).user_metadata)).toBe(text)
  })

  test('what is too large, too deep or would be rounded is refused, and nothing changes', async () => {
    const stage = await start()
    const [admin, ada] = [await stage.connect(), await stage.signUp('ada')]
    const user_id = ada.id
    await ok(
      admin.updateUser({ user_id, user_metadata: ofBytes(8192), app_metadata: ofBytes(2048) }),
    )
    for (const field of ['user_metadata', 'app_metadata']) {
      const { error } = await admin.updateUser({ user_id, name: 'Other', [field]: { b: 1 } })
      expect(error).toMatchObject({ status: 422, errors: [{ field }] })
    }
    expect((await ok(ada.getMe())).name).toBeNull()

    await ok(ada.updateMe({ user_metadata: null }))
    const outcomes = []
    for (const json of [
      nested(8),
      nested(9),
      nested(9000),
      '{"id":9007199254740993}',
      '{"n":1e999}',
      '[]',
    ]) {
      const body = `{"name":"[{\\"","user_metadata":${json}}`
      outcomes.push((await ada.raw('updateMe', {}, { token: ada.token, body })).status)
    }
    expect(outcomes).toEqual([200, 422, 422, 422, 422, 422])
    expect(
      await codeOf(
        stage
          .device()
          .register({ ...ada.credentials, email: 'bo@example.com', user_metadata: ofBytes(8194) }),
      ),
    ).toBe('VALIDATION_ERROR')
  })

  test('by default a token says only whether the address is verified', async () => {
    const { token } = await (await start()).signUp('ada', { name: 'Ada' })
    const claims = decodeJwt(token)
    expect(claims.email_verified).toBe(false)
    expect(CHOSEN_CLAIMS.filter((name) => name in claims)).toEqual([])
  })

  test('chosen claims follow the user at each refresh, and give way before a header would overflow', async () => {
    const stage = await start({ tokenClaims: [...CHOSEN_CLAIMS] })
    const admin = await stage.connect()
    const ada = await stage.signUp('ada', {
      user_metadata: { secret: 1 },
      organization_name: 'Acme',
    })
    const fields = {
      name: '😀'.repeat(100),
      external_id: '😀'.repeat(255),
      app_metadata: ofBytes(2048),
    }
    await ok(admin.updateUser({ user_id: ada.id, ...fields }))
    const claims = decodeJwt((await ok(ada.refresh())).access_token)
    expect(claims).toMatchObject({ ...fields, email: ada.email, numeric_id: expect.any(Number) })
    expect([claims.user_metadata, claims.omitted]).toEqual([undefined, undefined])

    for (let n = 0; n < 64; n++) {
      const role = await ok(admin.createRole({ name: `${n}`.padEnd(50, 'x') }))
      await ok(admin.assignRole({ user_id: ada.id, role_id: role.id }))
    }
    const { access_token } = await ok(ada.refresh())
    expect(decodeJwt(access_token).omitted).toEqual(['name', 'app_metadata'])
    expect(access_token.length).toBeLessThan(7500)
  })
}
