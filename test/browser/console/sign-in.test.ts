import { createServer } from 'node:http'
import { expect, onTestFinished, test } from 'vitest'
import { totpCodeAt } from '../../../openapi/runtime/totp.ts'
import { proved } from '../../support/factors.ts'
import { HOSTS, MOUNT } from '../../support/hosts.ts'
import { newestCode, PASSWORD } from '../../support/http.ts'
import { startOwnProvider } from '../../support/openid.ts'
import { listen } from '../../support/ports.ts'
import { click, heading, plugInAuthenticator, see, submit } from '../harness.ts'
import {
  ADMIN,
  focused,
  follow,
  inspect,
  marked,
  openAsAdmin,
  openWatched,
  row,
  signIn,
  startConsole,
} from './harness.ts'

test('a user without the role is told how to get it, and again when it is taken away', async () => {
  const { url, api, sdk, grantRole } = await startConsole()
  const email = 'bo@example.com'
  await api.signUp(email)
  const page = await openWatched(`${url}/console/roles`)
  await focused(page).toBe('Email')
  await submit(page, 'Sign in', { Email: email, Password: 'not the password' })
  await page.getByRole('alert').waitFor()
  await inspect(page, 'sign-in')
  await signIn(page, email)
  await see(page, `keyturn users grant ${email} admin`)
  await inspect(page, 'no-role')

  const { id, roles } = await grantRole(email, 'admin')
  await click(page, 'Check again')
  await row(page, 'Built in').waitFor()
  await sdk.unassignRole({ user_id: id, role_id: roles[0].id })
  await follow(page, 'Users')
  await heading(page, 'You are not an administrator')
})

test('where a second factor is demanded, an administrator adds one and is then asked for it', async () => {
  const server = await startConsole({ KEYTURN_ADMIN_SECOND_FACTOR: 'true' })
  await proved(server, server.admin)
  const page = await openWatched(`${server.url}/console`)
  await signIn(page)
  await heading(page, 'A second factor is needed')
  await inspect(page, 'factor-needed')
  await click(page, 'Add an authenticator app')
  await submit(page, 'Continue', { Password: PASSWORD })
  await heading(page, 'Scan this with your app')
  await inspect(page, 'enrolment')
  const Code = totpCodeAt(await page.locator('code').textContent(), Date.now())
  await submit(page, 'Confirm', { Code })
  await heading(page, 'Keep your recovery codes')
  const [recoveryCode] = (await page.locator('code').textContent()).split('\n')
  await click(page, 'Open the console')
  await row(page, ADMIN).waitFor()

  await click(page, 'Sign out')
  await signIn(page)
  await focused(page).toBe('Code')
  await inspect(page, 'second-step')
  await submit(page, 'Verify', { Code: recoveryCode })
  await row(page, ADMIN).waitFor()
})

test('a mailed code signs in, and a passkey both does and serves as the second factor', async () => {
  const server = await startConsole({ KEYTURN_ADMIN_SECOND_FACTOR: 'true' })
  const { proof } = await proved(server, server.admin)
  const page = await openWatched(`${server.url}/console`)
  await plugInAuthenticator(page)
  const sending = { token: server.admin.access_token, headers: { 'keyturn-proof': proof } }
  const options = (await server.api.call('auth/passkeys/options', {}, sending)).body
  const credential = await page.evaluate(async (json) => {
    const publicKey = PublicKeyCredential.parseCreationOptionsFromJSON(json)
    return (await navigator.credentials.create({ publicKey })).toJSON()
  }, options)
  await server.api.call('auth/passkeys', { credential }, sending)

  await click(page, 'Use a mailed code')
  await submit(page, 'Send a code', { Email: ADMIN })
  await focused(page).toBe('Mailed code')
  await submit(page, 'Sign in', { 'Mailed code': newestCode(await server.mailbox()) })
  await heading(page, 'A second factor is needed')
  await click(page, 'Use a passkey')
  await row(page, ADMIN).waitFor()

  await click(page, 'Sign out')
  await click(page, 'Use a passkey')
  await row(page, ADMIN).waitFor()
})

test('a provider signs in, and leads back to the page that was asked for', async () => {
  const acme = await startOwnProvider('acme', 'example.com')
  const server = await startConsole({
    ...acme.settings,
    KEYTURN_OIDC: 'acme',
    KEYTURN_OIDC_ACME_NAME: 'Acme <i>SSO</i>',
    KEYTURN_APP_URL: 'https://app.example.com',
  })
  const email = 'sso@example.com'
  const address = `${server.url}/console/users?q=admin`
  const page = await openWatched(address, [new URL(acme.settings.KEYTURN_OIDC_ACME_ISSUER).origin])
  acme.willAnswer(null)
  await click(page, 'Continue with Acme <i>SSO</i>')
  await heading(page, 'That did not work')
  await click(page, 'Start again')

  acme.willAnswer({ sub: '1', email, name: marked('Sso') })
  await click(page, 'Continue with Acme <i>SSO</i>')
  await heading(page, 'You are not an administrator')
  await server.grantRole(email, 'admin')
  await click(page, 'Check again')
  await row(page, ADMIN).waitFor()
  expect(page.url()).toBe(address)
})

test("the session outlives a reload, but no other tab can read it, and an app's is left alone", async () => {
  const { url, api, sdk } = await startConsole()
  await api.signUp('bo@example.com')
  const page = await openAsAdmin(url)
  const app = await page.context().newPage()
  await app.goto(`${url}/docs`)
  const callAsApp = (path, json) =>
    app.evaluate(
      async ([path, body]) => {
        const headers = { 'content-type': 'application/json', 'keyturn-transport': 'cookie' }
        return (await fetch(`/api/v1/auth/${path}`, { method: 'POST', headers, body })).status
      },
      [path, JSON.stringify(json)],
    )
  expect(await callAsApp('login', { email: 'bo@example.com', password: PASSWORD })).toBe(200)

  await page.reload()
  await row(page, ADMIN).waitFor()
  expect(await page.evaluate(() => localStorage.length + sessionStorage.length)).toBe(0)
  const [copy] = await Promise.all([
    page.context().waitForEvent('page'),
    page.evaluate(() => void open(location.href)),
  ])
  await heading(copy, 'Sign in')

  const sessions = () =>
    expect.poll(async () => (await sdk.listSessions()).data.items.length, { timeout: 10_000 })
  await sessions().toBe(3)
  await click(page, 'Sign out')
  await sessions().toBe(2)
  await page.reload()
  await heading(page, 'Sign in')
  expect(await callAsApp('refresh', {})).toBe(200)
})

test('Back from another page finds the session, and one that has ended leads to signing in', async () => {
  const { url, sdk, admin, advanceClock } = await startConsole()
  const page = await openAsAdmin(url, '/roles')
  await row(page, 'Built in').waitFor()
  await page.goto(`${url}/openapi.json`)
  advanceClock(3_600_000)
  await page.goBack()
  await follow(page, 'Users')
  await row(page, ADMIN).waitFor()

  await sdk.revokeUserSessions({ user_id: admin.id })
  await follow(page, 'Webhooks')
  await heading(page, 'Sign in')
  await signIn(page)
  await heading(page, 'Webhooks')
})

test.each(['Express', 'Hono'])('it works under a path of %s', async (name) => {
  const http = createServer()
  const url = `http://localhost:${await listen(http)}${MOUNT}`
  onTestFinished(() => http.close().closeAllConnections())
  http.on('request', await HOSTS[name](await startConsole({ KEYTURN_PUBLIC_URL: url })))

  const page = await openAsAdmin(url)
  await follow(page, marked('Admin'))
  await follow(page, 'Sessions')
  await page.reload()
  await see(page, 'Chrome on Linux')
  expect(page.url()).toMatch(new RegExp(`^${url}/console/users/[\\w-]+/sessions$`))
})
