import { describe, expect, test } from 'vitest'
import { TOTP_STEP_MS, totpCodeAt } from '../../openapi/runtime/totp.ts'
import { ALL_METHODS } from '../support/factors.ts'
import { NEW_PASSWORD, newestCode, PASSWORD } from '../support/http.ts'
import {
  click,
  heading,
  newDevice,
  overflows,
  picture,
  plugInAuthenticator,
  register,
  see,
  serveExample,
  startExample,
  submit,
} from './harness.ts'

const Email = 'ada@example.com'

const onServer = (transport) => async () => {
  const { appUrl, server } = await startExample(transport, ALL_METHODS)
  return {
    appUrl,
    link: async (_, subject) =>
      (await server.mailbox()).findLast((mail) => mail.subject === subject).link,
    code: async () => newestCode(await server.mailbox()),
  }
}

async function onMocks() {
  async function openMailbox(page) {
    await page.locator('details').evaluate((details) => details.removeAttribute('open'))
    await page.getByText('Mock mailbox').dispatchEvent('click')
    return page.locator('details')
  }
  return {
    appUrl: await serveExample(() => ({ baseUrl: '/keyturn', transport: 'bearer', mocks: true })),
    link: async (page, name) =>
      (await openMailbox(page)).getByRole('link', { name }).last().getAttribute('href'),
    code: async (page) => (await openMailbox(page)).locator('code').last().textContent(),
  }
}

describe.each([
  { name: 'the server', width: 1280, start: onServer('bearer') },
  { name: 'the server by cookie', width: 375, start: onServer('cookie') },
  { name: 'the mocks', width: 1000, start: onMocks },
])('on $name, at $width px', ({ width, start }) => {
  async function open() {
    const backend = await start()
    const page = await (await newDevice()).open(backend.appUrl)
    await page.setViewportSize({ width, height: 760 })
    async function look(name) {
      await picture(page, `${name}-${width}`)
      expect(await overflows(page), name).toBe(false)
    }
    const goToSecurity = () => page.goto(`${backend.appUrl}/security`)
    const card = (name) => page.getByRole('region', { name, exact: true })
    return { ...backend, page, look, goToSecurity, card, dialog: page.getByRole('dialog') }
  }

  async function openAsAda() {
    const scene = await open()
    const { page } = scene
    await register(page, 'Ada', Email)
    await page.goto(await scene.link(page, 'Verify your email address'))
    await click(page, 'Verify')
    await see(page, 'Verified.')
    await scene.goToSecurity()
    return scene
  }

  test('a user enrols an app, and signs in with its code and with a recovery code', async () => {
    const { page, look, card, dialog } = await openAsAda()
    const app = card('Authenticator app')
    await click(app, 'Set up')
    await submit(dialog, 'Confirm', { Password: PASSWORD })
    const secret = (await app.locator('code').textContent()).replaceAll(' ', '')
    expect(await app.getByRole('img').evaluate((image) => image.decode().then(() => true))).toBe(
      true,
    )
    await look('enrol')
    await submit(app, 'Turn on', { "The app's code": totpCodeAt(secret, Date.now()) })
    await see(page, 'Keep these safe')
    const [recovery, another] = await app.locator('code').allTextContents()
    await look('recovery-codes')

    for (const Code of [totpCodeAt(secret, Date.now() + TOTP_STEP_MS), recovery]) {
      await click(page, 'Sign out')
      await submit(page, 'Continue', { Email, Password: PASSWORD })
      await submit(page, 'Sign in', { Code: 'wrong' })
      await see(page, 'This code is wrong')
      await look('second-step')
      await submit(page, 'Sign in', { Code })
      await heading(page, 'Security')
    }

    await click(app, 'Turn off')
    await dialog.waitFor()
    await look('proof')
    await submit(dialog, 'Confirm', { Password: PASSWORD, 'App code or recovery code': another })
    await app.getByRole('button', { name: 'Set up' }).waitFor()
  })

  test('a user adds a passkey, signs in with it by button and by autofill, and removes it', async () => {
    const { page, look, card, dialog } = await openAsAda()
    const touch = await plugInAuthenticator(page)
    await submit(card('Passkeys'), 'Add', { 'Name of a new passkey': '<Work> laptop' })
    await submit(dialog, 'Confirm', { Password: PASSWORD })
    await see(page, 'Not used yet')
    await look('security')

    await touch(false)
    await click(page, 'Sign out')
    await page.getByRole('button', { name: 'Use a passkey' }).waitFor()
    await look('welcome-all')
    // Without autofill, only the button can sign in.
    await page.evaluate(() => {
      PublicKeyCredential.isConditionalMediationAvailable = async () => false
    })
    await click(page, 'Create an account')
    await click(page, 'Sign in')
    await touch(true)
    await click(page, 'Use a passkey')
    await see(page, 'Last used')

    await touch(false)
    await click(page, 'Sign out')
    await heading(page, 'Sign in')
    await expect.poll(() => page.evaluate('auth.getSession()')).toBeNull()
    await touch(true)
    await page.reload()
    await heading(page, 'Security')

    await click(card('Passkeys'), 'Remove')
    await click(dialog, 'Use a passkey')
    await page.getByText('<Work> laptop').waitFor({ state: 'detached' })
  })

  test('a mailed code makes an account, whose user sets a password, changes it and the address, and deletes it', async () => {
    const { page, code, link, look, goToSecurity, card } = await open()
    await click(page, 'Sign in with a mailed code')
    await submit(page, 'Send a code', { Email })
    await see(page, 'on its way')
    await look('mailed-code')
    await submit(page, 'Continue', { 'Mailed code': await code(page) })
    await page.getByRole('link', { name: 'Security' }).click()

    await submit(card('Password'), 'Set a password', { 'New password': PASSWORD })
    await see(page, 'Saved.')
    await page.reload()
    const current = { 'Current password': NEW_PASSWORD }
    const change = { 'Current password': PASSWORD, 'New password': NEW_PASSWORD }
    await submit(card('Password'), 'Change the password', change)
    await see(page, 'Saved.')

    await submit(card('Address'), 'Change the address', {
      'New address': 'king@example.com',
      ...current,
    })
    await see(page, 'Open the link')
    await page.goto(await link(page, 'Confirm your new email address'))
    await click(page, 'Verify')
    await see(page, 'Verified.')
    await goToSecurity()
    await see(page, 'king@example.com')

    await page.getByRole('checkbox').check()
    await submit(card('Deletion'), 'Delete my account', current)
    await submit(page, 'Continue', { Email: 'king@example.com', Password: NEW_PASSWORD })
    await see(page, 'address or password is wrong')
  })
})

test('after Google, a user with no password proves themselves by mail, and is then asked for the code', async () => {
  const { appUrl, google, server } = await startExample('bearer', ALL_METHODS)
  google.willAnswer({ email: 'grace@gmail.com', name: 'Grace' })
  const page = await (await newDevice()).open(appUrl)
  await click(page, 'Use Google')
  await page.getByRole('link', { name: 'Security' }).click()
  await click(page, 'Set up')
  await click(page, 'Mail me a code')
  await see(page, 'Sent.')
  await submit(page, 'Confirm', { 'Mailed code': newestCode(await server.mailbox()) })
  const secret = (await page.locator('form code').textContent()).replaceAll(' ', '')
  await submit(page, 'Turn on', { "The app's code": totpCodeAt(secret, Date.now()) })
  await see(page, 'Keep these safe')

  await click(page, 'Sign out')
  await click(page, 'Use Google')
  await submit(page, 'Sign in', { Code: totpCodeAt(secret, Date.now() + TOTP_STEP_MS) })
  await heading(page, 'Grace')
})
