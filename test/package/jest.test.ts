import { join } from 'node:path'
import { expect, test } from 'vitest'
import { projectFiles } from '../support/docs.ts'
import { succeed } from '../support/programs.ts'
import { installedWith, pack, projectWith, writeFiles } from './project.ts'

const EVERY_PART = `
  const { createAuthClient } = require('@keyturn/sdk')
  const { addPasskey, signInWithPasskey } = require('@keyturn/sdk/passkeys')
  const { createAuthenticator, createAuthMock } = require('@keyturn/sdk/mocks')
  const { createTokenVerifier } = require('@keyturn/sdk/verify')
  const { setupServer } = require('msw/node')

  const baseUrl = 'http://localhost:3000'
  const mock = createAuthMock({ baseUrl })
  const server = setupServer(...mock.handlers)
  beforeAll(() => server.listen({ onUnhandledRequest: 'error' }))
  afterAll(() => server.close())

  test.each(['bearer', 'cookie'])('a %s session from start to end', async (transport) => {
    const auth = createAuthClient({ baseUrl, transport })
    const email = transport + '@example.com'
    await auth.register({ email, password: 'correct horse battery', name: 'Zoë' })
    await auth.verifyEmail({ token: mock.mailbox(email)[0].token })
    mock.expireAccessTokens()
    const { data: user } = await auth.getMe()
    expect(user).toMatchObject({ name: 'Zoë', email_verified: true })

    const { verify } = createTokenVerifier({ baseUrl })
    const token = await auth.getAccessToken()
    expect(await verify(token, { online: true })).toMatchObject({ data: { sub: user.id } })
    await auth.logout()
    expect((await verify(token, { online: true })).error.code).toBe('TOKEN_REVOKED')
  })

  test('a second factor and a passkey', async () => {
    const { email } = mock.addUser({ email: 'cy@example.com', password: 'x', second_factor: true })
    const auth = createAuthClient({ baseUrl })
    await mock.signIn(auth, { email })
    await auth.reauthenticate({ password: 'x', code: mock.totpCode(email) })
    const uninstall = createAuthenticator().install()
    expect((await addPasskey(auth)).error).toBeUndefined()
    expect((await signInWithPasskey(auth)).data.user.email).toBe(email)
    uninstall()
  })

  test('Google', async () => {
    // jsdom reports that it cannot navigate.
    jest.spyOn(console, 'error').mockImplementation(() => {})
    const auth = createAuthClient({ baseUrl })
    const back = await mock.visitGoogle(await auth.startGoogleLogin(), { email: 'bo@gmail.com' })
    expect((await auth.finishGoogleLogin(back)).data.user.email).toBe('bo@gmail.com')
  })`

test('Jest runs the client, the mocks and the verifier with only what MSW needs', async () => {
  const cwd = await projectWith(await pack('sdk'), ...installedWith('jest'))
  const { 'jest.config.cjs': config, 'auth.test.js': recipe } = projectFiles('docs/testing.md')
  writeFiles(cwd, {
    'jest.config.cjs': config,
    'auth.test.js': recipe,
    'jsdom.test.js': EVERY_PART,
    'node.test.js': `/** @jest-environment node */${EVERY_PART}`,
  })
  const jest = [join(cwd, 'node_modules/jest/bin/jest.js'), '--json', '-i', '--testTimeout=60000']
  const report = JSON.parse(await succeed(process.execPath, jest, { cwd }))
  expect(report).toMatchObject({ numPassedTests: 9, numTotalTests: 9 })
})
