import { decodeJwt, SignJWT } from 'jose'
import { expect, test } from 'vitest'
import { deriveSecrets } from '../../server/src/platform/tokens/secrets.ts'
import { rawApi } from '../support/http.ts'
import { SECRET } from '../support/instances.ts'
import { startServer } from '../support/server.ts'

const SPELLINGS = [
  SECRET,
  `${SECRET}\n`,
  `${SECRET}\r\n`,
  `"${SECRET}"`,
  `'${SECRET}'\r`,
  `${SECRET} `,
]

test.each([
  ['gains', SECRET, `${SECRET}\n`],
  ['loses', `${SECRET}\n`, SECRET],
])('sessions go on when the secret %s a newline', async (_, before, after) => {
  const first = await startServer({ settings: { KEYTURN_SECRET: before } })
  const { refresh_token } = await rawApi(first).signUp()
  await first.close()
  const second = await startServer({ settings: { KEYTURN_SECRET: after }, keepData: true })
  expect((await rawApi(second).refresh(refresh_token)).status).toBe(200)
})

test('what one spelling of a secret sealed, every other opens, and no other secret', () => {
  for (const sealer of SPELLINGS) {
    const sealed = deriveSecrets(sealer).seal('outbox', 'mail')
    for (const opener of SPELLINGS) {
      expect(deriveSecrets(opener).open('outbox', sealed)).toBe('mail')
      expect(deriveSecrets('another', opener).open('outbox', sealed)).toBe('mail')
    }
    expect(deriveSecrets(`${SECRET}.`).open('outbox', sealed)).toBeUndefined()
  }
})

test('access tokens that name an audience with its stray quotes stay valid', async () => {
  const server = await startServer({ settings: { KEYTURN_AUDIENCE: '"acme"' } })
  const { signUp, getMe } = rawApi(server)
  const claims = decodeJwt((await signUp()).access_token)
  const { privateKey, kid } = server.services.keyring.signer()
  const earlier = await new SignJWT({ ...claims, aud: '"acme"' })
    .setProtectedHeader({ alg: 'ES256', typ: 'at+jwt', kid })
    .sign(privateKey)
  expect([claims.aud, (await getMe(earlier)).status]).toEqual(['acme', 200])
})
