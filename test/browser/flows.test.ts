import { describe, expect, test } from 'vitest'
import { NEW_PASSWORD, PASSWORD } from '../support/http.ts'
import {
  click,
  heading,
  newDevice,
  picture,
  register,
  see,
  serveExample,
  startExample,
  submit,
  TRANSPORTS,
} from './harness.ts'

const PHONE = 'Mozilla/5.0 (iPhone; CPU iPhone OS 18_0 like Mac OS X) Safari/604.1'
const Email = 'ada@example.com'

describe.each(TRANSPORTS)('on the server, by %s', (transport) => {
  async function start() {
    const example = await startExample(transport)
    const page = await (await newDevice()).open(example.appUrl)
    const newestLink = async () => (await example.server.mailbox()).at(-1).link
    return { ...example, page, newestLink }
  }

  test('a user registers, verifies, signs out, resets the password and signs in', async () => {
    const { page, newestLink } = await start()
    await register(page, 'Ada Lovelace', Email)
    await see(page, 'not verified')
    await page.goto(await newestLink())
    await click(page, 'Verify')
    await page.getByRole('link', { name: 'Go on' }).click()
    await see(page, /^verified$/)

    await click(page, 'Sign out')
    await click(page, 'Forgot your password?')
    await submit(page, 'Send a link', { Email })
    await see(page, 'on its way')
    await page.goto(await newestLink())
    await submit(page, 'Set password', { 'New password': NEW_PASSWORD })
    await page.getByRole('link', { name: 'Go on' }).click()

    await submit(page, 'Continue', { Email, Password: PASSWORD })
    expect(await page.getByRole('alert').textContent()).toBe(
      'The email address or password is wrong.',
    )
    await picture(page, 'sign-in')
    await submit(page, 'Continue', { Password: NEW_PASSWORD })
    await heading(page, 'Ada Lovelace')
  })

  test('Google signs a user in with one redemption, and a refusal arrives as a code', async () => {
    const { page, google, server } = await start()
    await click(page, 'Use Google')
    await see(page, 'cancelled at the provider')
    await page.getByRole('link', { name: 'Go on' }).click()

    google.willAnswer({ email: 'grace@gmail.com', name: 'Grace Hopper' })
    await click(page, 'Use Google')
    await heading(page, 'Grace Hopper')
    expect(server.logs.filter((line) => line.includes('"exchangeCode"'))).toHaveLength(1)
  })

  test('Google sign-ins that two tabs have begun both work', async () => {
    const { page, appUrl, google } = await start()
    const tabs = [page, await page.context().newPage()]
    await tabs[1].goto(appUrl)
    const departures = []
    await page.context().route('**/auth/providers/google?*', (route) => departures.push(route))
    for (const [index, tab] of tabs.entries()) {
      await tab.getByRole('button', { name: 'Use Google' }).click({ noWaitAfter: true })
      await expect.poll(() => departures.length, { timeout: 20_000 }).toBe(index + 1)
    }
    for (const [index, tab] of tabs.entries()) {
      google.willAnswer({ email: 'grace@gmail.com', name: 'Grace Hopper' })
      const exchanged = tab.waitForResponse('**/exchange')
      await departures[index].continue()
      expect((await exchanged).status()).toBe(200)
      await heading(tab, 'Grace Hopper')
    }
  })

  test('an owner invites a member, switches organization and ends another session', async () => {
    const { page, appUrl, newestLink } = await start()
    await register(page, 'Ada Lovelace', Email)
    await submit(page, 'Create', { 'New organization': 'Analytical Engines' })
    await submit(page, 'Invite', { 'Invite by email': 'charles@example.com' })
    await see(page, 'on its way')

    const invited = await (await newDevice()).open(await newestLink())
    await click(invited, 'Create an account')
    await submit(invited, 'Continue', {
      Name: 'Charles Babbage',
      Email: 'charles@example.com',
      Password: PASSWORD,
    })
    await click(invited, 'Join')
    await see(invited, 'You have joined.')
    const phone = await (await newDevice(PHONE)).open(appUrl)
    await submit(phone, 'Continue', { Email, Password: PASSWORD })
    await heading(phone, 'Ada Lovelace')

    await page.reload()
    await see(page, 'Charles Babbage')
    await submit(page, 'Create', { 'New organization': 'Royal Society' })
    await see(page, 'Royal Society')
    await picture(page, 'example')
    await click(page, 'Switch')
    await heading(page, 'Members of Royal Society')
    const [user, session] = await page.evaluate(async () => [
      (await auth.getMe()).data,
      await auth.getSession(),
    ])
    expect(session.claims.org).toEqual({ id: user.organization.id, role: 'owner' })

    await click(page, 'End')
    await page.getByText('Safari on iPhone').waitFor({ state: 'detached' })
    await phone.reload()
    await heading(phone, 'Sign in')
  })
})

test.each(TRANSPORTS)(
  'on the mocks alone, by %s, the state outlives a reload',
  async (transport) => {
    const appUrl = await serveExample(() => ({
      baseUrl: '/keyturn',
      transport,
      mocks: true,
    }))
    const page = await (await newDevice()).open(appUrl)
    await register(page, 'Ada Lovelace', Email)
    await page.getByText('Mock mailbox').click()
    await page.getByRole('link', { name: 'Verify your email address' }).click()
    await click(page, 'Verify')
    await page.getByRole('link', { name: 'Go on' }).click()
    await see(page, /^verified$/)
    expect(await page.evaluate(async () => (await auth.refresh()).error)).toBeUndefined()

    await click(page, 'Sign out')
    await click(page, 'Use Google')
    await heading(page, 'Grace Hopper')
  },
)
