import { createHash } from 'node:crypto'
import { expect, test, vi } from 'vitest'
import { createLink } from '../../server/src/records/links.ts'
import { recordStatements, sql } from '../support/database.ts'
import { DAY_MS, NEW_PASSWORD, newestToken, PASSWORD, rawApi, send } from '../support/http.ts'
import { PREFIXES } from '../support/profiles.ts'
import { startServer } from '../support/server.ts'

async function start(settings = {}, keepData = false) {
  const common = { KEYTURN_PUBLIC_URL: 'http://localhost', KEYTURN_PROFILES: 'flat,plain' }
  const server = await startServer({ settings: { ...common, ...settings }, keepData })
  const viaProfile = (name, path, json) => send(`${server.url}${PREFIXES[name]}/${path}`, json)
  return { ...server, ...rawApi(server), viaProfile }
}

const lifeOf = (token) => {
  const { exp, iat } = JSON.parse(Buffer.from(token.split('.')[1], 'base64url').toString())
  return exp - iat
}

test("a session refreshed at another API's route gets the shorter token of the two", async () => {
  const { signUp, refresh, viaProfile, services } = await start({
    KEYTURN_ACCESS_TTL_SECONDS: '60',
  })
  const { email, refresh_token } = await signUp()
  await sql(services, 'UPDATE keyturn_users SET email_verified = true')
  expect(lifeOf((await viaProfile('flat', 'refresh', { refresh_token })).body.access_token)).toBe(
    60,
  )

  const flat = (await viaProfile('flat', 'login', { email, password: PASSWORD })).body
  const next = (await viaProfile('flat', 'refresh', flat)).body
  expect(lifeOf(next.access_token)).toBe(3600)
  expect(lifeOf((await refresh(next.refresh_token)).body.access_token)).toBe(60)
})

test('once verification is required, an unverified user gets no tokens, and loses no session', async () => {
  const before = await start()
  const { id: userId, refresh_token } = await before.signUp()
  const token = newestToken(await before.mailbox())
  const code_verifier = 'v'.repeat(43)
  const payload = createHash('sha256').update(code_verifier).digest('base64url')
  const code = await before.services.transaction((tx) =>
    createLink(tx, before.services.now(), { userId, purpose: 'signIn', payload }),
  )

  const { refresh, call, viaProfile } = await start(
    { KEYTURN_REQUIRE_VERIFIED_EMAIL: 'true' },
    true,
  )
  expect((await refresh(refresh_token)).body.code).toBe('EMAIL_NOT_VERIFIED')
  expect((await viaProfile('plain', 'refresh-token', { refreshToken: refresh_token })).status).toBe(
    403,
  )
  expect((await call('auth/exchange', { code: code.token, code_verifier })).body.code).toBe(
    'EMAIL_NOT_VERIFIED',
  )
  await call('auth/verify-email', { token })
  expect((await refresh(refresh_token)).status).toBe(200)
})

test('a limit on the age of sessions holds for those that began before it was set', async () => {
  const before = await start({ KEYTURN_ACCESS_TTL_SECONDS: '86400' })
  const ada = await before.signUp()
  const { getMe, refresh, advanceClock } = await start(
    { KEYTURN_SESSION_MAX_AGE_SECONDS: '3600' },
    true,
  )
  expect((await getMe(ada.access_token)).status).toBe(200)
  advanceClock(DAY_MS / 2)
  expect((await getMe(ada.access_token)).body.code).toBe('TOKEN_REVOKED')
  expect((await refresh(ada.refresh_token)).body.code).toBe('TOKEN_EXPIRED')
})

test("plain's logout refuses a spent refresh token, and still ends its session", async () => {
  const { signUp, viaProfile, refresh } = await start()
  const refreshToken = (await signUp()).refresh_token
  const next = (await viaProfile('plain', 'refresh-token', { refreshToken })).body
  expect(await viaProfile('plain', 'logout', { refreshToken })).toMatchObject({
    status: 400,
    body: 'Invalid token',
  })
  expect((await refresh(next.refreshToken)).body.code).toBe('TOKEN_REVOKED')
})

test('a logout with an ended token opens no transaction', async () => {
  const { signUp, call, services, mailbox } = await start()
  const { access_token: token, refresh_token } = await signUp()
  await call('auth/logout', { refresh_token })
  await mailbox()
  const statements = await recordStatements(services, async () => {
    expect((await call('auth/logout', { refresh_token })).status).toBe(204)
    expect((await call('auth/logout', {}, { token })).status).toBe(204)
  })
  expect(statements.filter(({ sql }) => !/^select/.test(sql))).toEqual([])
})

test('links and invitations that an inactive user still has do not work, then or later', async () => {
  const { signUp, call, mailbox, grantRole, services } = await start()
  const ada = await signUp('ada@example.com', { organization_name: 'Acme' })
  const root = await signUp('root@example.com')
  await grantRole(root.email, 'admin')
  await call('auth/password-reset/request', { email: ada.email })
  const reset = { token: newestToken(await mailbox()), new_password: NEW_PASSWORD }
  await call(
    `organizations/${ada.organization.id}/invitations`,
    { email: root.email, role: 'owner' },
    { token: ada.access_token },
  )
  const invitation = { token: newestToken(await mailbox()) }
  await sql(services, 'UPDATE keyturn_users SET is_active = false WHERE id = ?', [ada.id])

  const asRoot = (path, json = {}) => call(path, json, { token: root.access_token })
  const tryBoth = async () => [
    (await asRoot('organizations/join', invitation)).body.code,
    (await call('auth/password-reset/confirm', reset)).body.code,
  ]
  expect(await tryBoth()).toEqual(['LINK_INVALID', 'LINK_INVALID'])
  expect((await asRoot(`admin/users/${ada.id}/reactivate`)).status).toBe(200)
  expect(await tryBoth()).toEqual(['LINK_INVALID', 'LINK_INVALID'])
})

test.each([0, -1])(
  "a thief's link does not cancel the owner's undo, also on a clock that moves by %i ms",
  async (stepMs) => {
    const server = await startServer()
    const { signUp, call } = rawApi(server)
    const tokenTo = async (address) =>
      newestToken((await server.mailbox()).filter(({ to }) => to === address))
    const { access_token: token, email } = await signUp()
    const new_email = 'thief@example.com'
    await call('auth/email/change', { new_email, password: PASSWORD }, { token })
    const move = { token: await tokenTo(new_email) }

    let time = server.services.now().getTime()
    const clock = vi.spyOn(server.services, 'now').mockImplementation(() => {
      time += stepMs
      return new Date(time)
    })
    await call('auth/verify-email', move)
    clock.mockRestore()

    const [undo, thiefs] = [await tokenTo(email), await tokenTo(new_email)]
    expect((await call('auth/secure-account', { token: thiefs })).status).toBe(200)
    expect((await call('auth/secure-account', { token: undo })).status).toBe(200)
  },
)
