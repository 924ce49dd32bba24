import bcrypt from 'bcrypt'
import { expect, test, vi } from 'vitest'
import { sql } from '../support/database.ts'
import { PASSWORD, rawApi } from '../support/http.ts'
import { startServer } from '../support/server.ts'

async function start(options = {}) {
  const server = await startServer(options)
  const storedHash = async () =>
    (await sql(server.services, 'SELECT password_hash AS hash FROM keyturn_users'))[0].hash
  return { ...server, ...rawApi(server), storedHash }
}

test('a hash is argon2id at the set cost, and is upgraded at login when that rises', async () => {
  const first = await start()
  const ada = await first.signUp()
  expect(await first.storedHash()).toMatch(/^\$argon2id\$v=19\$m=19456,t=2,p=1\$/)

  const { login, refresh, storedHash } = await start({
    keepData: true,
    settings: { KEYTURN_ARGON2_ITERATIONS: '3' },
  })
  await login(ada.email, 'wrong')
  expect(await storedHash()).toContain('t=2')
  expect((await login(ada.email)).body.user.updated_at).toBe(null)
  expect(await storedHash()).toContain('t=3')
  expect([(await login(ada.email)).status, (await refresh(ada.refresh_token)).status]).toEqual([
    200, 200,
  ])
})

test.each(['$2a$', '$2b$', '$2y$'])(
  'a %s hash verifies the password as typed, then becomes argon2id',
  async (prefix) => {
    const { signUp, login, storedHash, services } = await start()
    const { email } = await signUp()
    const typed = 'cafe\u0301 au lait'
    await sql(services, 'UPDATE keyturn_users SET password_hash = ?', [
      prefix + bcrypt.hashSync(typed, 4).slice(4),
    ])

    expect([(await login(email)).status, (await login(email, typed)).status]).toEqual([401, 200])
    expect(await storedHash()).toMatch(/^\$argon2id\$/)
    expect((await login(email, typed.normalize('NFC'))).status).toBe(200)
  },
)

test('every failed login costs one verification, whoever it is for', async () => {
  const { signUp, login, services } = await start()
  await signUp()
  await signUp('google@example.com')
  await sql(services, "UPDATE keyturn_users SET password_hash = NULL WHERE email LIKE 'google%'")
  const verify = vi.spyOn(services.hasher, 'verify')
  for (const [index, name] of ['ada', 'nobody', 'google'].entries()) {
    expect((await login(`${name}@example.com`, `not ${PASSWORD}`)).body.code).toBe(
      'INVALID_CREDENTIALS',
    )
    expect(verify).toHaveBeenCalledTimes(index + 1)
  }
})

test('under a lock, the right password for an outdated hash does no more work than a wrong one', async () => {
  const { signUp, login, services } = await start()
  const { email } = await signUp()
  await sql(services, 'UPDATE keyturn_users SET password_hash = ?', [bcrypt.hashSync(PASSWORD, 4)])
  for (let i = 0; i < 5; i++) await login(email, 'wrong')
  const hash = vi.spyOn(services.hasher, 'hash')
  expect((await login(email)).body.code).toBe('ACCOUNT_LOCKED')
  expect(hash).not.toHaveBeenCalled()
})

test.each([
  ['83 bytes', 'é'.repeat(41).concat('a'), 'é'.repeat(41).concat('b')],
  ['83 bytes, typed only to the 72nd', 'abcdefgh'.repeat(10), 'abcdefgh'.repeat(9)],
])(
  'a typo that bcrypt cannot see does not replace the right password: %s',
  async (_, right, typo) => {
    const { signUp, login, services } = await start()
    const { email } = await signUp()
    await sql(services, 'UPDATE keyturn_users SET password_hash = ?', [bcrypt.hashSync(right, 4)])
    expect([(await login(email, typo)).status, (await login(email, right)).status]).toEqual([
      200, 200,
    ])
  },
)
