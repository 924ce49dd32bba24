import { expect, test } from 'vitest'
import { ALL_METHODS, proved } from '../support/factors.ts'
import { NEW_PASSWORD, newestToken, PASSWORD, rawApi } from '../support/http.ts'
import { startServer } from '../support/server.ts'
import { click, newDevice, picture, see, submit } from './harness.ts'

async function start(settings = {}) {
  const server = await startServer({ development: true, settings })
  const api = rawApi(server)
  const ada = await api.signUp('ada@example.com', { organization_name: '<i>Acme</i>' })
  const device = await newDevice()
  const openMail = async () => device.open((await server.mailbox()).at(-1).link)
  return { ...server, ...api, ada, device, openMail }
}

test("the server's own page verifies an address, once", async () => {
  const { openMail, getMe, ada } = await start()
  const page = await openMail()
  await click(page, 'Verify')
  await see(page, 'is verified')
  expect(await page.getByRole('heading').textContent()).toBe('Address verified')
  await see(page, 'return to localhost')
  expect((await getMe(ada.access_token)).body.email_verified).toBe(true)
  await page.reload()
  await click(page, 'Verify')
  await see(page, 'has been used')
})

test("the server's own page resets a password, by keyboard, and announces a weak one", async () => {
  const { openMail, call, login, ada } = await start()
  await call('auth/password-reset/request', { email: ada.email })
  const page = await openMail()
  await page.keyboard.press('Tab')
  await page.keyboard.type('password\n')
  await expect
    .poll(() => page.getByRole('alert').textContent(), { timeout: 10_000 })
    .toMatch(/^The new password is too common/)
  if (process.env.SCREENSHOTS)
    await page.screenshot({ path: `${process.env.SCREENSHOTS}/reset.png` })
  await submit(page, 'Set password', { 'New password': NEW_PASSWORD })
  await see(page, 'has been changed')
  expect((await login(ada.email, NEW_PASSWORD)).status).toBe(200)
})

test("the server's own page accepts an invitation", async () => {
  const { openMail, call, signUp, ada } = await start()
  const { email } = await signUp('bo@example.com')
  await call(
    `organizations/${ada.organization.id}/invitations`,
    { email, role: 'member' },
    { token: ada.access_token },
  )
  const page = await openMail()
  await submit(page, 'Sign in and join', { 'Email address': email, Password: PASSWORD })
  await see(page, 'You are now')
  expect(await page.getByRole('status').textContent()).toBe('You are now a member of <i>Acme</i>.')
})

test('that page asks a user with a second factor for its code', async () => {
  const server = await start(ALL_METHODS)
  const { openMail, call, signUp, ada } = server
  const bo = await signUp('bo@example.com')
  const { codeIn } = await (await proved(server, bo)).enrolTotp()
  await server.mailbox()
  const invited = { email: bo.email, role: 'member' }
  await call(`organizations/${ada.organization.id}/invitations`, invited, {
    token: ada.access_token,
  })

  const page = await openMail()
  await submit(page, 'Sign in and join', { 'Email address': bo.email, Password: PASSWORD })
  await page.getByLabel('Code of your authenticator app').fill(codeIn(1))
  await picture(page, 'invitation-code')
  await submit(page, 'Sign in and join')
  await see(page, 'You are now')
})

test.each([375, 1280])(
  'at %i px, the old address undoes a change on a page that names the app and leads to it',
  async (width) => {
    const settings = {
      KEYTURN_APP_NAME: 'Acme <Tools>',
      KEYTURN_APP_URL: 'https://app.example.org',
    }
    const { call, mailbox, device, ada, getMe } = await start(settings)
    const new_email = 'thief@example.com'
    await call('auth/email/change', { new_email, password: PASSWORD }, { token: ada.access_token })
    await call('auth/verify-email', { token: newestToken(await mailbox()) })

    const { link } = (await mailbox()).find(({ subject }) => subject.startsWith('Undo'))
    const page = await device.open(link)
    await page.setViewportSize({ width, height: 700 })
    const look = async (name) => {
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width)
      await picture(page, `${name}-${width}`)
    }
    await see(page, 'Acme <Tools>')
    await look('secure')
    await click(page, 'Secure my account')
    await page.getByRole('heading', { name: 'Account secured' }).waitFor()
    await look('secured')

    expect(await page.title()).toBe('Account secured · Acme <Tools>')
    const onward = page.getByRole('link', { name: 'Go to Acme <Tools>' })
    expect(await onward.getAttribute('href')).toBe(settings.KEYTURN_APP_URL)
    expect((await getMe(ada.access_token)).status).toBe(401)
  },
)

test('/docs sends a request, offers each profile, and asks no other host', async () => {
  const { url, device } = await start()
  const origins = new Set()
  device.context.on('request', (request) => origins.add(new URL(request.url()).origin))
  const page = await device.open(`${url}/docs#/Accounts/register`)
  await page
    .locator('textarea')
    .fill(JSON.stringify({ email: 'bo@example.com', password: PASSWORD }))
  await click(page, 'Execute')
  await page.locator('.live-responses-table').getByText('201', { exact: true }).waitFor()

  await page.getByLabel('Select a definition').selectOption({ label: 'plain' })
  await see(page, 'Keyturn, plain profile')
  expect([...origins]).toEqual([url])
})
