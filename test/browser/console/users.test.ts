import { expect, test } from 'vitest'
import { proved } from '../../support/factors.ts'
import { PASSWORD } from '../../support/http.ts'
import { click, heading, see } from '../harness.ts'
import {
  announced,
  answer,
  focused,
  follow,
  inspect,
  marked,
  openAsAdmin,
  row,
  startConsole,
} from './harness.ts'

const email = 'ada@example.com'
const name = marked('Ada')

async function startWithAda() {
  const server = await startConsole()
  const ada = await server.api.signUp(email, { name, organization_name: marked('Engines') })
  const [{ id }] = (await server.sdk.listUsers({ q: email })).data.items
  const stored = async () => (await server.sdk.getUser({ user_id: id })).data
  return { ...server, ada, id, stored }
}

test('users are paged, and found by address, name, id and external id; Back retraces it', async () => {
  const { url, sdk, id } = await startWithAda()
  await sdk.updateUser({ user_id: id, external_id: marked('cus_1&2%41') })
  for (let n = 10; n < 36; n++) {
    await sdk.createUser({ email: `u${n}@example.com`, name: marked(`U${n}`), send_email: false })
  }
  const page = await openAsAdmin(url)
  const shown = () => expect.poll(() => page.locator('tbody tr').count(), { timeout: 10_000 })
  await shown().toBe(25)
  await click(page, 'Next')
  await shown().toBe(3)
  await inspect(page, 'users')
  await page.reload()
  await shown().toBe(3)
  await click(page, 'Previous')
  await shown().toBe(25)
  await page.goBack()
  await shown().toBe(3)

  const search = page.getByRole('searchbox')
  for (const text of ['ADA@', 'Ada "><', id, marked('cus_1&2%41')]) {
    await search.fill('nobody')
    await see(page, 'No user matches')
    await search.fill(text)
    await row(page, email).waitFor()
    await shown().toBe(1)
  }
  await follow(page, name)
  await heading(page, name)
  expect(page.url()).toBe(`${url}/console/users/${id}`)
  await page.goBack()
  await row(page, email).waitFor()
  expect(await search.inputValue()).toBe(marked('cus_1&2%41'))
})

test('by keyboard alone a user is created and deleted, and the focus is never lost', async () => {
  const { url, sdk } = await startConsole()
  const page = await openAsAdmin(url)
  const { keyboard } = page
  async function tabTo(label: string) {
    const target = page.getByRole('button', { name: label, exact: true })
    await target.waitFor()
    for (let n = 0; n < 30 && (await target.and(page.locator(':focus')).count()) === 0; n++) {
      await keyboard.press('Tab')
    }
    await focused(page).toBe(label)
  }

  await focused(page).toBe('Users')
  await tabTo('Create user')
  await keyboard.press('Enter')
  await focused(page).toBe('Email')
  await keyboard.type(email)
  for (const text of ['Ada', '<i>King</i>', 'password']) {
    await keyboard.press('Tab')
    await keyboard.type(text)
  }
  await keyboard.press('Tab')
  await keyboard.press('Enter')
  await see(page, /^Password is too common/)
  await focused(page).toBe('Password')
  await inspect(page, 'create-user')
  await keyboard.press('ControlOrMeta+a')
  await keyboard.type(`${PASSWORD}\n`)
  await focused(page).toBe('Ada <i>King</i>')

  await tabTo('Delete user')
  for (const declining of ['Escape', 'Enter']) {
    await keyboard.press('Enter')
    await focused(page).toBe('Cancel')
    await keyboard.press(declining)
    await focused(page).toBe('Delete user')
    await page.getByRole('dialog').waitFor({ state: 'detached' })
  }
  expect((await sdk.listUsers({ q: email })).data.items).toHaveLength(1)

  const address = page.url()
  await keyboard.press('Enter')
  await inspect(page, 'delete-user')
  await keyboard.press('Tab')
  await keyboard.press('Enter')
  await focused(page).toBe('Users')
  expect((await sdk.listUsers({ q: email })).data.items).toEqual([])
  await page.goto(address)
  await heading(page, 'No such user')
})

test('a profile, metadata and roles are edited, and what was not edited stays', async () => {
  const { url, sdk, id, stored } = await startWithAda()
  await sdk.updateUser({ user_id: id, email_verified: true, app_metadata: { old: 1, seats: 1 } })
  await sdk.createRole({ name: 'support', description: marked('Helps') })
  const page = await openAsAdmin(url, `/users/${id}`)

  await click(page, 'Edit profile')
  const Email = 'countess@example.com'
  await answer(page, 'Save', { Email, 'Last name': marked('King'), 'External ID': marked('7') })
  await announced(page, 'profile was saved')
  await focused(page).toBe('Edit profile')
  expect(await stored()).toMatchObject({
    name,
    email: Email,
    email_verified: false,
    last_name: marked('King'),
    external_id: marked('7'),
  })

  await click(page, 'Edit app metadata')
  await answer(page, 'Save', { JSON: '{ "seats": ' })
  await see(page, 'JSON is not valid')
  await answer(page, 'Save', { JSON: JSON.stringify({ long: 'x'.repeat(3000) }) })
  await see(page, /^JSON .*2,?048/)
  await sdk.updateUser({ user_id: id, app_metadata: { seats: 2 } })
  const note = { [marked('key')]: [marked('value')] }
  await answer(page, 'Save', { JSON: JSON.stringify({ seats: 1, ...note }) })
  await announced(page, 'metadata was saved')
  expect((await stored()).app_metadata).toEqual({ seats: 2, ...note })

  await click(page, 'Assign a role')
  await page.getByLabel('Role', { exact: true }).selectOption({ label: 'support' })
  await answer(page, 'Assign')
  await see(page, marked('Helps'))
  expect((await stored()).roles).toMatchObject([{ name: 'support' }])
  await inspect(page, 'user')
  await click(page, 'Remove support')
  await answer(page, 'Remove role')
  await see(page, 'No roles.')
  await focused(page).toBe(name)
})

test('a user is unlocked, deactivated and reactivated, and the trail says by whom', async () => {
  const { url, api, id } = await startWithAda()
  const signInCode = async () => (await api.login(email)).body.code
  const page = await openAsAdmin(url, `/users/${id}`)
  for (let n = 0; n < 10; n++) await api.login(email, 'not the password')
  expect(await signInCode()).toBe('ACCOUNT_LOCKED')
  await click(page, 'Unlock')
  await announced(page, 'was unlocked')
  expect(await signInCode()).toBeUndefined()

  await click(page, 'Deactivate')
  await answer(page, 'Deactivate')
  await announced(page, 'was deactivated')
  expect(await signInCode()).toBe('ACCOUNT_INACTIVE')
  await click(page, 'Reactivate')
  await announced(page, 'was reactivated')
  expect(await signInCode()).toBeUndefined()

  await follow(page, 'Audit trail')
  await row(page, 'User deactivated').getByRole('link', { name: 'admin@example.com' }).waitFor()
  await inspect(page, 'trail')
})

test("a user's factors, identities, organizations and sessions are shown, reset and ended", async () => {
  const server = await startWithAda()
  const { url, api, ada, id, stored } = server
  const enrolling = await proved(server, ada)
  await enrolling.addIdentity()
  const passkey = await enrolling.addPasskey()
  const renaming = { token: ada.access_token, method: 'PATCH' }
  await api.call(`auth/passkeys/${passkey.id}`, { name: marked('Laptop') }, renaming)
  await enrolling.enrolTotp()

  const page = await openAsAdmin(url, `/users/${id}/sign-in`)
  await see(page, marked('Laptop'))
  await see(page, 'github')
  await inspect(page, 'sign-in-methods')
  await click(page, 'Reset second factor')
  await answer(page, 'Reset')
  await see(page, 'No passkeys.')
  expect((await stored()).second_factor).toBe(false)

  await follow(page, 'Sessions')
  await see(page, 'Not signed in anywhere')
  const firefox = 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0'
  await api.login(email, PASSWORD, { headers: { 'user-agent': firefox } })
  const { body } = await api.login(email, PASSWORD, { headers: { 'user-agent': marked('Bot') } })
  await page.reload()
  await see(page, 'Firefox on Linux')
  await see(page, marked('Bot'))
  await inspect(page, 'sessions')
  await click(page, 'End all sessions')
  await answer(page, 'End sessions')
  await see(page, 'Not signed in anywhere')
  expect((await api.getMe(body.tokens.access_token)).body.code).toBe('TOKEN_REVOKED')

  await page.getByRole('main').getByRole('link', { name: 'Organizations' }).click()
  await follow(page, marked('Engines'))
  await heading(page, marked('Engines'))
})

test('a list that cannot be loaded says so, and is tried again', async () => {
  const { url } = await startConsole()
  const page = await openAsAdmin(url, '/roles')
  await row(page, 'Built in').waitFor()
  await page.route('**/admin/users?*', (route) => route.abort())
  await follow(page, 'Users')
  await see(page, 'could not be reached')
  await inspect(page, 'offline')
  await page.unrouteAll()
  await click(page, 'Try again')
  await row(page, 'admin@example.com').waitFor()
})
