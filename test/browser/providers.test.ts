import { expect, test } from 'vitest'
import { newestCode } from '../support/http.ts'
import { startOwnProvider } from '../support/openid.ts'
import { STAND_IN_SETTINGS, startStandIns } from '../support/stand-ins.ts'
import {
  click,
  heading,
  newDevice,
  overflows,
  picture,
  see,
  serveExample,
  startExample,
  submit,
  TRANSPORTS,
} from './harness.ts'

test.each(TRANSPORTS)(
  'by %s, a user of one issuer links another, signs in with it and unlinks the first',
  async (transport) => {
    const acme = await startOwnProvider('acme', 'example.com', {
      authMethod: 'client_secret_basic',
    })
    const beta = await startOwnProvider('beta', '', { authMethod: 'client_secret_post' })
    const { appUrl, server } = await startExample(transport, {
      ...acme.settings,
      ...beta.settings,
      KEYTURN_OIDC: 'acme,beta',
      KEYTURN_OIDC_ACME_NAME: 'Acme <SSO>',
    })
    acme.willAnswer({ sub: '1', email: 'ada@example.com', name: 'Ada' })
    beta.willAnswer({ sub: '1', email: 'countess@other.example' })
    const page = await (await newDevice()).open(appUrl)
    const width = transport === 'bearer' ? 375 : 1280
    await page.setViewportSize({ width, height: 760 })
    async function prove() {
      await click(page, 'Mail me a code')
      await see(page, 'Sent.')
      await submit(page, 'Confirm', { 'Mailed code': newestCode(await server.mailbox()) })
    }

    await click(page, 'Use Acme <SSO>')
    await heading(page, 'Ada')
    await page.getByRole('link', { name: 'Security' }).click()
    await click(page, 'Link beta')
    await prove()
    await see(page, 'countess@other.example')
    await picture(page, `identities-${width}`)
    expect(await overflows(page)).toBe(false)

    await click(page, 'Sign out')
    await click(page, 'Use beta')
    await heading(page, 'Ada')
    await page.getByRole('link', { name: 'Security' }).click()
    await page.getByRole('button', { name: 'Unlink' }).first().click()
    await prove()
    await expect
      .poll(() => page.getByRole('button', { name: 'Unlink' }).count(), { timeout: 20_000 })
      .toBe(1)
    await click(page, 'Unlink')
    await see(page, 'only way to sign in')
  },
)

test.each([
  [
    'GitHub',
    {
      id: 1,
      name: 'Ada King',
      emails: [{ email: 'ada@example.com', primary: true, verified: true }],
    },
  ],
  ['Microsoft', { sub: '1', tid: 't', oid: 'o', name: 'Ada King', email: 'ada@example.com' }],
  [
    'Apple',
    {
      sub: '1',
      email: 'ada@icloud.com',
      callback: { user: '{"name":{"firstName":"Ada","lastName":"King"}}' },
    },
  ],
])('%s signs a user in', async (name, account) => {
  const standIns = await startStandIns()
  const { appUrl, server } = await startExample('bearer', STAND_IN_SETTINGS)
  standIns.willAnswer(account)
  const { context, open } = await newDevice()
  // 127.0.0.1 is another site than localhost, as the provider's host would be.
  await context.route('**/auth/providers/*?code_challenge=*', async (route) => {
    const response = await route.fetch({ maxRedirects: 0 })
    const location = standIns.toLoopback(response.headers().location)
    expect(new URL(location).hostname).toBe('127.0.0.1')
    await route.fulfill({ response, headers: { ...response.headers(), location } })
  })
  const callbacks = []
  server.http.on('request', ({ method, url, headers }) => {
    if (url.includes('/callback'))
      callbacks.push([method, headers['sec-fetch-site'], 'cookie' in headers])
  })

  const page = await open(appUrl)
  await click(page, `Use ${name}`)
  if (name === 'Apple') await click(page, 'Continue with Apple')
  await heading(page, 'Ada King')
  const byGet = ['GET', 'cross-site', true]
  expect(callbacks).toEqual(name === 'Apple' ? [['POST', 'cross-site', false], byGet] : [byGet])
})

test('the example draws and plays the providers of the mocks', async () => {
  const appUrl = await serveExample(() => ({
    baseUrl: '/keyturn',
    transport: 'bearer',
    mocks: true,
  }))
  const page = await (await newDevice()).open(appUrl)
  await click(page, 'Use GitHub')
  await heading(page, 'Grace Hopper')
})
