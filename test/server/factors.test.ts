import { expect, test } from 'vitest'
import { resealFactors } from '../../server/src/features/sign-in/totp/reseal.ts'
import { dumpDatabase, sql } from '../support/database.ts'
import { ALL_METHODS, proved } from '../support/factors.ts'
import { newestCode, rawApi } from '../support/http.ts'
import { SECRET } from '../support/instances.ts'
import { startServer } from '../support/server.ts'

const email = 'ada@example.com'
const NEW_SECRET = 'another secret for tests, of 32 characters or more'

async function startWithAda() {
  const server = await startServer({ settings: ALL_METHODS })
  const api = rawApi(server)
  const factors = await proved(server, await api.signUp(email))
  return { ...server, ...api, ...factors, totp: await factors.enrolTotp() }
}

async function signIn(server, code) {
  const { call, login } = rawApi(server)
  const { challenge } = (await login(email)).body
  return (await call('auth/second-factor', { challenge, code })).status
}

test('neither the database nor the log holds a secret, a code, a challenge or a proof', async () => {
  const server = await startWithAda()
  const { totp, proof } = server
  await server.call('auth/email-code/request', { email })
  const mailed = newestCode(await server.mailbox())
  const { challenge } = (await server.login(email)).body
  await signIn(server, totp.recovery_codes[0])

  const kept = JSON.stringify([await dumpDatabase(server.services), server.logs])
  expect(kept).toContain('recovery_code.used')
  const recovery = totp.recovery_codes.flatMap((code) => [code, code.replaceAll('-', '')])
  const secrets = [totp.secret, ...recovery, mailed, challenge, proof]
  expect(secrets.filter((secret) => kept.includes(secret))).toEqual([])
})

test('the factor of a user who is away moves to a new secret, and the old one can then go', async () => {
  const { totp, close } = await startWithAda()
  await close()
  const settings = { KEYTURN_SECRET: NEW_SECRET }
  const fallback = { ...settings, KEYTURN_FALLBACK_SECRET: SECRET }
  const moving = await startServer({ settings: fallback, keepData: true })
  expect(moving.logs.join()).toContain('All second factors have moved')
  await moving.close()

  const moved = await startServer({ settings, keepData: true })
  expect(await signIn(moved, totp.codeIn(1))).toBe(200)
  expect(await signIn(moved, totp.recovery_codes[0])).toBe(200)
})

test('a factor that an instance with the old secret wrote meanwhile stops a start without it, and moves later', async () => {
  const old = await startServer({ settings: ALL_METHODS })
  const factors = await proved(old, await rawApi(old).signUp(email))
  const settings = { KEYTURN_SECRET: NEW_SECRET }
  const fallback = { ...settings, KEYTURN_FALLBACK_SECRET: SECRET }
  const moving = await startServer({ settings: fallback, keepData: true })
  const totp = await factors.enrolTotp()

  await expect(startServer({ settings, keepData: true })).rejects.toThrow('KEYTURN_FALLBACK_SECRET')
  await resealFactors(moving.services, {})
  expect(await signIn(await startServer({ settings, keepData: true }), totp.codeIn(1))).toBe(200)
})

test('without a setting, `serve` offers nothing new, and still asks for a factor that exists', async () => {
  const { totp, addPasskey, close } = await startWithAda()
  const credential = await (await addPasskey()).answer()
  await close()
  const server = await startServer({ keepData: true })
  const { call, login } = rawApi(server)

  const off = { email_code: false, passkeys: false, totp: false }
  expect((await call('auth/methods')).body).toMatchObject(off)
  expect((await call('auth/passkey-login', { credential })).body.code).toBe('NOT_CONFIGURED')
  expect((await login(email)).body.code).toBe('SECOND_FACTOR_REQUIRED')
  expect(await signIn(server, totp.codeIn(1))).toBe(200)
})

test('`dev` turns all three on', async () => {
  const { body } = await rawApi(await startServer({ development: true })).call('auth/methods')
  expect(body).toMatchObject({ email_code: true, passkeys: true, totp: true })
})

test('asking for passkey options stores nothing, and the RP ID never follows the request', async () => {
  const { call, services, mailbox } = await startWithAda()
  await mailbox()
  const before = await dumpDatabase(services)
  const headers = { origin: 'https://evil.example', 'x-forwarded-host': 'evil.example' }
  expect((await call('auth/passkey-login/options', {}, { headers })).body.rpId).toBe('localhost')
  expect(await dumpDatabase(services)).toEqual(before)
})

test('the log says that a passkey came from another origin, without quoting it', async () => {
  const { call, logs, addPasskey } = await startWithAda()
  const { id, response } = await (await addPasskey()).answer()
  const client = JSON.parse(Buffer.from(response.clientDataJSON, 'base64url').toString())
  const moved = JSON.stringify({ ...client, origin: 'https://evil.example' })
  const clientDataJSON = Buffer.from(moved).toString('base64url')
  const credential = { id, response: { ...response, clientDataJSON } }
  expect((await call('auth/passkey-login', { credential })).body.code).toBe('PASSKEY_INVALID')
  expect(logs.join()).toContain('The origin is not allowed')
  expect(logs.join()).not.toContain('evil')
})

test("reclaiming a never-verified account ends a stranger's factor and passkeys", async () => {
  const { call, services, mailbox, addPasskey } = await startWithAda()
  const { answer } = await addPasskey()
  await sql(services, 'UPDATE keyturn_users SET email_verified = false')

  await call('auth/email-code/request', { email })
  const { body } = await call('auth/email-code/login', { email, code: newestCode(await mailbox()) })
  expect(body.user).toMatchObject({ second_factor: false, has_password: false })
  expect((await call('auth/passkey-login', { credential: await answer() })).status).toBe(401)
})
