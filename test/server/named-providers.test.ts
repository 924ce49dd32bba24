import { describe, expect, test } from 'vitest'
import { PERSONAL_TENANT } from '../../openapi/runtime/providers.ts'
import { sql } from '../support/database.ts'
import { rawApi } from '../support/http.ts'
import { startServer } from '../support/server.ts'
import { STAND_IN_SETTINGS, startStandIns } from '../support/stand-ins.ts'
import { APP, queryOf, visiting } from '../support/visit.ts'

async function start(id, settings = {}) {
  const standIns = await startStandIns()
  const server = await startServer({
    settings: { ...STAND_IN_SETTINGS, KEYTURN_APP_URL: APP, ...settings },
  })
  async function addUser(email) {
    const { id } = await rawApi(server).signUp(email)
    await sql(server.services, 'UPDATE keyturn_users SET email_verified = true')
    return id
  }
  return { ...visiting(server, id, standIns), addUser, logged: () => server.logs.join() }
}

describe('GitHub', () => {
  const address = (email, primary, verified) => ({ email, primary, verified })
  const octo = {
    id: 583231,
    login: 'octo',
    name: 'Octo Cat',
    email: 'public@example.com',
    emails: [address('old@example.com', false, true), address('octo@example.com', true, true)],
  }

  test('a user is made from the primary address, and found again by numeric id', async () => {
    const { signIn } = await start('github')
    const user = await signIn(octo)
    expect(user).toMatchObject({
      email: 'octo@example.com',
      name: 'Octo Cat',
      email_verified: false,
      auth_provider: 'password',
    })
    expect((await signIn({ ...octo, login: 'renamed', name: null, emails: [] })).id).toBe(user.id)
    expect(await signIn({ ...octo, id: 2 })).toBe('USE_PASSWORD')
  })

  test('only a verified address is taken, and none opens an existing account', async () => {
    const { signIn, addUser } = await start('github')
    const unverified = address('ada@example.com', true, false)
    expect(await signIn({ ...octo, emails: [unverified] })).toBe('PROVIDER_NO_EMAIL')
    expect((await signIn({ ...octo, emails: [unverified, octo.emails[0]] })).email).toBe(
      'old@example.com',
    )

    await addUser('bo@gmail.com')
    expect(await signIn({ id: 3, emails: [address('bo@gmail.com', true, true)] })).toBe(
      'USE_PASSWORD',
    )
  })

  test("the callback may name GitHub's issuer, and no other", async () => {
    const { signIn } = await start('github')
    const from = (iss) => signIn({ ...octo, callback: { iss } })
    expect((await from('https://github.com/login/oauth')).name).toBe('Octo Cat')
    expect(await from('https://other.example.com')).toBe('PROVIDER_FAILED')
  })

  test('a refusal with status 200 is logged with its cause', async () => {
    const wrong = await start('github', { KEYTURN_GITHUB_CLIENT_SECRET: 'hunter2' })
    expect(await wrong.signIn(octo)).toBe('PROVIDER_FAILED')
    expect(wrong.logged()).toMatch(/"provider":"github".*"reason":"incorrect_client_credentials"/)
    expect(wrong.logged()).not.toContain('hunter2')
  })

  test('an app that may not read addresses is told so in the log, without the token', async () => {
    const { signIn, logged } = await start('github')
    expect(await signIn({ ...octo, emails: undefined })).toBe('PROVIDER_FAILED')
    expect(logged()).toContain(`"status":404,"reason":"GitHub's /user/emails`)
    expect(logged()).not.toContain('gho_')
  })
})

describe('Microsoft', () => {
  const ada = { sub: 'pairwise', tid: 'contoso', oid: 'one', email: 'ada@example.com' }

  test('a user is found again by tenant and object, and by nothing else', async () => {
    const { signIn } = await start('microsoft')
    const { id } = await signIn(ada)
    expect((await signIn({ ...ada, sub: 'another', email: undefined })).id).toBe(id)
    expect(await signIn({ ...ada, tid: 'fabrikam' })).toBe('USE_PASSWORD')
    expect(await signIn({ ...ada, oid: undefined })).toBe('PROVIDER_FAILED')
  })

  test.each([true, '1'])(
    'an address opens an account only with xms_edov, as %j',
    async (xms_edov) => {
      const { signIn, addUser } = await start('microsoft')
      const id = await addUser(ada.email)
      for (const claims of [{}, { email_verified: true }, { xms_edov: false }, { xms_edov: '0' }]) {
        expect(await signIn({ ...ada, ...claims })).toBe('USE_PASSWORD')
      }
      expect((await signIn({ ...ada, xms_edov })).id).toBe(id)
    },
  )

  test('nor with it, for a guest or a personal account whose mail is elsewhere', async () => {
    const { signIn, addUser } = await start('microsoft')
    const [id] = [await addUser('ada@outlook.com'), await addUser(ada.email)]
    const personal = { ...ada, xms_edov: true, tid: PERSONAL_TENANT }
    expect(await signIn({ ...ada, xms_edov: true, idp: 'mail' })).toBe('USE_PASSWORD')
    expect(await signIn(personal)).toBe('USE_PASSWORD')
    expect((await signIn({ ...personal, email: 'ada@outlook.com' })).id).toBe(id)
  })

  test('the tenant organizations takes no personal account', async () => {
    const { signIn } = await start('microsoft', { KEYTURN_MICROSOFT_TENANT: 'organizations' })
    expect(await signIn({ ...ada, tid: PERSONAL_TENANT })).toBe('PROVIDER_FAILED')
    expect((await signIn(ada)).email).toBe(ada.email)
  })

  test("a token's issuer must be that of its tenant, and of the one that is set", async () => {
    const { signIn } = await start('microsoft', { KEYTURN_MICROSOFT_TENANT: 'contoso' })
    expect(await signIn({ ...ada, tid: 'fabrikam' })).toBe('PROVIDER_FAILED')
    expect((await signIn(ada)).email).toBe(ada.email)
  })

  test("so must it under the template, where a token could name another's tenant", async () => {
    const { signIn } = await start('microsoft')
    const iss = 'https://login.microsoftonline.com/fabrikam/v2.0'
    expect(await signIn({ ...ada, iss })).toBe('PROVIDER_FAILED')
  })
})

describe('Apple', () => {
  const ada = { sub: '001.abc', email: 'ada@icloud.com', email_verified: 'true' }
  const user = JSON.stringify({
    name: { firstName: 'Ada', lastName: 'King' },
    email: 'victim@icloud.com',
  })

  test('the name is taken from the first answer, and the address only from the token', async () => {
    const { signIn } = await start('apple')
    const made = await signIn({ ...ada, callback: { user } })
    expect(made).toMatchObject({ name: 'Ada King', email: ada.email, email_verified: true })
    for (const callback of [undefined, { user: '{"name":' }]) {
      expect(await signIn({ ...ada, callback })).toMatchObject({ id: made.id, name: 'Ada King' })
    }
  })

  test('it gets a nonce and no PKCE, and its answer counts only in the browser that began', async () => {
    const { begin, finish, signIn } = await start('apple')
    const flow = await begin({ ...ada, callback: { user } })
    expect(flow.atProvider).toContain('scope=openid%20name%20email')
    expect(flow.callback).not.toContain('victim')
    expect(queryOf(flow.atProvider)).toMatchObject({ nonce: expect.any(String) })
    expect(queryOf(flow.atProvider)).not.toHaveProperty('code_challenge')
    expect(await finish({ ...flow, cookie: '' })).toEqual({ error: 'PROVIDER_STATE_INVALID' })
    expect(await signIn({ ...ada, nonce: 'another' })).toBe('PROVIDER_FAILED')
  })

  test('"false" is not verified, and only an address that Apple hosts opens an account', async () => {
    const { signIn, addUser } = await start('apple')
    const [id] = [await addUser(ada.email), await addUser('ada@example.com')]
    expect(await signIn({ ...ada, email_verified: 'false' })).toBe('USE_PASSWORD')
    expect(await signIn({ ...ada, email: 'ada@example.com' })).toBe('USE_PASSWORD')
    expect((await signIn(ada)).id).toBe(id)
  })

  test('cancelling is a denial, and a wrong key id is logged', async () => {
    const { signIn, logged } = await start('apple', { KEYTURN_APPLE_KEY_ID: 'OTHER' })
    expect([await signIn(null), await signIn(ada)]).toEqual(['PROVIDER_DENIED', 'PROVIDER_FAILED'])
    expect(logged()).toContain('"reason":"invalid_client"')
    expect(logged()).not.toContain('eyJ')
  })
})
