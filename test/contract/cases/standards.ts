import { decodeJwt } from 'jose'
import { expect, test } from 'vitest'
import { MINUTE_MS, ok, type Start } from '../harness/stage.ts'

export function standardCases(start: Start) {
  test('the challenge of a refusal tells whether the token was at fault', async () => {
    const { signUp, device, advanceClock } = await start()
    const [ada, bo] = [await signUp('ada'), await signUp('bo')]
    const challenge = async (operation, token?, input = {}) =>
      (await device().raw(operation, input, { token })).headers.get('www-authenticate')
    const invalidToken = (description) =>
      `Bearer error="invalid_token", error_description="${description}"`

    expect(await challenge('getMe')).toBe('Bearer realm="keyturn"')
    expect(await challenge('login', undefined, { email: ada.email, password: 'wrong' })).toBe(
      'Bearer realm="keyturn"',
    )
    expect(await challenge('listUsers', ada.token)).toBe('Bearer error="insufficient_scope"')
    expect(await challenge('getMe', 'wrong')).toBe(invalidToken('Invalid token'))
    await ok(bo.logout())
    expect(await challenge('getMe', bo.token)).toBe(invalidToken('Token revoked'))
    advanceClock(15 * MINUTE_MS)
    expect(await challenge('getMe', ada.token)).toBe(invalidToken('Token expired'))
  })

  test('a problem has a type, to which its title belongs', async () => {
    const { body } = await (await start()).device().raw('getMe')
    expect(body).toMatchObject({
      type: 'urn:keyturn:error:NOT_AUTHENTICATED',
      title: 'Not authenticated',
    })
  })

  test.each(['getOpenIdConfiguration', 'getAuthorizationServerMetadata'])(
    "%s leads from a token's issuer to its key",
    async (operation) => {
      const { signUp, device } = await start()
      const { iss, client_id } = decodeJwt((await signUp('ada')).token)
      const { body } = await device().raw(operation)
      expect([body.issuer, client_id]).toEqual([iss, 'keyturn'])
      expect((await device().open(body.jwks_uri)).body.keys).toHaveLength(1)
    },
  )
}
