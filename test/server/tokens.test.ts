import { decodeJwt, decodeProtectedHeader, generateKeyPair, SignJWT, UnsecuredJWT } from 'jose'
import { describe, expect, test } from 'vitest'
import { sweep } from '../../server/src/assembly/upkeep.ts'
import { signRefreshToken } from '../../server/src/platform/tokens/refresh-tokens.ts'
import { deriveSecrets } from '../../server/src/platform/tokens/secrets.ts'
import { rotateKeys } from '../../server/src/platform/tokens/signing-keys.ts'
import { dumpDatabase, sql } from '../support/database.ts'
import { DAY_MS, HOUR_MS, MINUTE_MS, newKey, rawApi, send } from '../support/http.ts'
import { SECRET } from '../support/instances.ts'
import { startServer } from '../support/server.ts'

const OTHER_SECRET = 'another secret, also of 32 characters or more'

async function start(settings = {}) {
  const server = await startServer({ settings })
  const api = rawApi(server)
  const published = async () =>
    (await send(`${server.url}/.well-known/jwks.json`)).body.keys.map(({ kid }) => kid)
  return { ...server, api, published, ada: await api.signUp() }
}

test('an access token of the wrong kind, algorithm, issuer, audience or key is refused', async () => {
  const { api, ada, services } = await start()
  const [claims, header] = [decodeJwt(ada.access_token), decodeProtectedHeader(ada.access_token)]
  const { privateKey, jwk } = services.keyring.signer()
  const sign = (moreClaims = {}, moreHeader = {}, key = privateKey) =>
    new SignJWT({ ...claims, ...moreClaims })
      .setProtectedHeader({ ...header, ...moreHeader })
      .sign(key)

  expect((await api.getMe(await sign())).status).toBe(200)
  expect((await api.getMe(await sign({ client_id: undefined }))).status).toBe(200)
  const wrong = {
    'a refresh token': ada.refresh_token,
    type: await sign({}, { typ: 'JWT' }),
    issuer: await sign({ iss: 'https://other.example.com' }),
    audience: await sign({ aud: 'other' }),
    'no expiry': await sign({ exp: undefined }),
    'key id': await sign({}, { kid: 'other' }),
    key: await sign({}, {}, (await generateKeyPair('ES256')).privateKey),
    'HS256 under the public key': await sign(
      {},
      { alg: 'HS256' },
      Buffer.from(JSON.stringify(jwk)),
    ),
    'HS256 under the refresh key': await sign(
      {},
      { alg: 'HS256' },
      services.secrets.current.refreshKey,
    ),
    'no algorithm': new UnsecuredJWT(claims).encode(),
  }
  for (const [fault, token] of Object.entries(wrong)) {
    expect((await api.getMe(token)).body.code, fault).toBe('TOKEN_INVALID')
  }
})

test('the database and the secret together cannot mint a refresh token', async () => {
  const { api, ada, services } = await start()
  const claims = decodeJwt(ada.refresh_token)
  const [row] = await sql(services, 'SELECT * FROM keyturn_sessions')
  expect(await dumpDatabase(services)).not.toContain(claims.sec)

  const minted = signRefreshToken(services.secrets, { ...claims, sec: row.secret_hash })
  const foreign = signRefreshToken(deriveSecrets(OTHER_SECRET), claims)
  for (const token of [minted, foreign, new UnsecuredJWT(claims).encode()]) {
    expect((await api.refresh(token)).body.code).toBe('TOKEN_INVALID')
  }
  expect((await api.refresh(ada.refresh_token)).status).toBe(200)
})

test('the first token of a session is still recognised after 40 rotations, in one row', async () => {
  const { api, ada, services } = await start()
  const key = newKey()
  let token = (await api.refresh(ada.refresh_token, key)).body.refresh_token
  for (let i = 1; i < 40; i++) token = (await api.refresh(token, newKey())).body.refresh_token
  expect(await sql(services, 'SELECT generation FROM keyturn_sessions')).toEqual([
    { generation: 40 },
  ])

  expect((await api.refresh(ada.refresh_token, key)).body.code).toBe('TOKEN_REVOKED')
  expect((await api.refresh(token)).body.code).toBe('TOKEN_REVOKED')
})

test('restoring an older backup signs nobody out, and rotation stays strict', async () => {
  const { api, ada, services } = await start()
  const { refresh_token } = (await api.refresh(ada.refresh_token)).body
  await sql(services, "UPDATE keyturn_sessions SET generation = 0, rotations = ''")
  expect((await api.refresh(refresh_token)).status).toBe(200)
  expect((await api.refresh(refresh_token)).body.code).toBe('TOKEN_REVOKED')
})

describe('key rotation', () => {
  test('a key is published before it signs, and the old one outlives its tokens', async () => {
    const { api, ada, services, published, advanceClock } = await start({
      KEYTURN_ACCESS_TTL_SECONDS: '86400',
    })
    const newToken = async () => (await api.login(ada.email)).body.tokens.access_token
    const [old] = await published()
    const { kid } = await rotateKeys(services, services.secrets)
    const pass = async (ms) => {
      advanceClock(ms)
      await sweep(services)
      await services.keyring.reload()
    }

    await pass(9 * MINUTE_MS)
    const last = await newToken()
    expect([await published(), decodeProtectedHeader(last).kid]).toEqual([[old, kid], old])
    await pass(MINUTE_MS)
    expect(decodeProtectedHeader(await newToken()).kid).toBe(kid)
    await pass(DAY_MS - 2 * MINUTE_MS)
    expect((await api.getMe(last)).status).toBe(200)
    await pass(2 * HOUR_MS)
    expect(await published()).toEqual([kid])
  })

  test('revoking the old key refuses its tokens, and ends no session', async () => {
    const { api, ada, services } = await start()
    expect((await api.getMe(ada.access_token)).status).toBe(200)
    await rotateKeys(services, services.secrets, true)
    await services.keyring.reload()
    expect((await api.getMe(ada.access_token)).body.code).toBe('TOKEN_INVALID')
    expect((await api.getMe((await api.refresh(ada.refresh_token)).body.access_token)).status).toBe(
      200,
    )
  })

  test('an instance accepts a key that another has begun to sign with', async () => {
    const settings = { KEYTURN_PUBLIC_URL: 'https://auth.example.com' }
    const { api, ada, services } = await start(settings)
    await rotateKeys(services, services.secrets, true)
    const ahead = rawApi(await startServer({ settings, keepData: true }))
    expect(
      (await api.getMe((await ahead.refresh(ada.refresh_token)).body.access_token)).status,
    ).toBe(200)
  })
})

describe('KEYTURN_SECRET', () => {
  const restart = (settings) => startServer({ settings, keepData: true })

  test('a wrong one stops the start', async () => {
    await start()
    await expect(restart({ KEYTURN_SECRET: OTHER_SECRET })).rejects.toThrow(
      /KEYTURN_SECRET is not the secret/,
    )
  })

  test('it changes, by way of a fallback, without signing anyone out', async () => {
    const shared = { KEYTURN_PUBLIC_URL: 'https://auth.example.com' }
    const { ada } = await start(shared)
    const steps = [
      { KEYTURN_FALLBACK_SECRET: OTHER_SECRET },
      { KEYTURN_SECRET: OTHER_SECRET, KEYTURN_FALLBACK_SECRET: SECRET },
      { KEYTURN_SECRET: OTHER_SECRET },
    ]
    let token = ada.refresh_token
    for (const step of steps) {
      const api = rawApi(await restart({ ...shared, ...step }))
      const refreshed = await api.refresh(token)
      expect([refreshed.status, (await api.getMe(ada.access_token)).status]).toEqual([200, 200])
      token = refreshed.body.refresh_token
    }
  })
})
