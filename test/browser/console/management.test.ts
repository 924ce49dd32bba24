import { createServer } from 'node:http'
import { text } from 'node:stream/consumers'
import { createAdminClient } from '@keyturn/sdk/admin'
import { expect, onTestFinished, test } from 'vitest'
import { listen } from '../../support/ports.ts'
import { click, heading, see } from '../harness.ts'
import {
  ADMIN,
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

test('an organization is created, renamed, given a plan and members, found and deleted', async () => {
  const { url, sdk } = await startConsole()
  const email = 'bo@example.com'
  await sdk.createUser({ email, name: marked('Bo') })
  const page = await openAsAdmin(url, '/organizations')
  await see(page, 'No organizations yet')
  await inspect(page, 'no-organizations')

  await click(page, 'Create organization')
  await answer(page, 'Create', { Name: marked('Engines'), Owner: 'admin@example' })
  await see(page, 'Owner must be the whole address')
  await answer(page, 'Create', { Owner: ADMIN })
  await heading(page, marked('Engines'))
  await click(page, 'Rename')
  await answer(page, 'Save', { Name: marked('Looms') })
  await heading(page, marked('Looms'))
  await click(page, 'Change plan')
  await answer(page, 'Save', { Plan: 'enterprise' })
  await announced(page, 'plan was changed')
  const [stored] = (await sdk.listAllOrganizations()).data.items
  expect(stored).toMatchObject({ name: marked('Looms'), plan: 'enterprise' })

  await click(page, 'Add member')
  await answer(page, 'Add', { User: email })
  await click(page, `Remove ${ADMIN}`)
  await answer(page, 'Remove member')
  await page.getByRole('alert').filter({ hasText: 'owner' }).waitFor()
  await answer(page, 'Cancel')
  await click(page, `Change role of ${email}`)
  await page.getByLabel('Role', { exact: true }).selectOption('owner')
  await answer(page, 'Save')
  await row(page, email).getByText('Owner').waitFor()
  await inspect(page, 'organization')
  await click(page, `Remove ${ADMIN}`)
  await answer(page, 'Remove member')
  await focused(page).toBe(marked('Looms'))
  const members = await sdk.listMembersAsAdmin({ organization_id: stored.id })
  expect(members.data.items).toMatchObject([{ email, role: 'owner' }])

  await follow(page, 'Organizations')
  await page.getByRole('searchbox').fill('Engines')
  await see(page, 'No organization matches')
  await page.getByRole('searchbox').fill('loo')
  await row(page, 'enterprise').waitFor()
  await inspect(page, 'organizations')
  await follow(page, marked('Looms'))
  await click(page, 'Delete organization')
  await answer(page, 'Delete organization')
  await see(page, 'No organizations yet')
})

test('a role is created, edited and deleted, and the audit log is filtered', async () => {
  const { url, sdk, api, addServiceKey } = await startConsole()
  const page = await openAsAdmin(url, '/roles')
  await click(page, 'Create role')
  await answer(page, 'Create', { Name: '<i>support</i>', Description: marked('Helps') })
  await see(page, 'Name must be lower-case')
  await answer(page, 'Create', { Name: 'support' })
  await click(page, 'Edit support')
  await answer(page, 'Save', { Name: 'billing' })
  await row(page, 'billing').getByText(marked('Helps')).waitFor()
  await inspect(page, 'roles')
  await click(page, 'Delete billing')
  await answer(page, 'Delete role')
  await announced(page, 'role was deleted')
  expect((await sdk.listRoles()).data.items).toMatchObject([{ name: 'admin' }])

  const { organization } = await api.signUp('bo@example.com', { organization_name: marked('Bo') })
  const gone = (await sdk.createUser({ email: 'gone@example.com' })).data
  const serviceKey = await addServiceKey({ name: marked('Backend') })
  await createAdminClient({ baseUrl: url, serviceKey }).deleteUser({ user_id: gone.id })
  await follow(page, 'Audit log')
  await row(page, 'User deleted').getByRole('link', { name: 'Deleted user' }).waitFor()
  await row(page, 'Organization created')
    .getByRole('link', { name: marked('Bo') })
    .waitFor()
  await row(page, 'User deleted').getByText(marked('Key: Backend')).waitFor()
  await inspect(page, 'audit')

  const events = () =>
    expect.poll(() => page.locator('tbody strong').allTextContents(), { timeout: 10_000 })
  await page.getByLabel('Event', { exact: true }).selectOption('role.deleted')
  await events().toEqual(['Role deleted'])
  await page.goBack()
  await page.getByRole('searchbox', { name: 'User' }).fill(gone.id)
  await events().toEqual(['User deleted', 'User created'])
  await page.getByRole('searchbox', { name: 'User' }).fill('nobody@example.com')
  await see(page, 'No events')
  await page.getByRole('searchbox', { name: 'User' }).fill('bo@example.com')
  await events().toEqual(['Organization created', 'User created'])
  await page.getByRole('searchbox', { name: 'Organization' }).fill(organization.id)
  await events().toEqual(['Organization created'])

  await page.clock.setFixedTime(Date.now() + 2 * 3_600_000)
  await page.getByLabel('Period').selectOption('1h')
  await see(page, 'No events')
  await page.getByLabel('Period').selectOption('24h')
  await events().toEqual(['Organization created'])
})

test('a webhook is created, shows its secret once, delivers, sends again, and is managed', async () => {
  const received = []
  const receiver = createServer(async (request, response) => {
    received.push({ id: request.headers['webhook-id'], body: await text(request) })
    response.end()
  })
  onTestFinished(() => receiver.close().closeAllConnections())
  const target = `http://127.0.0.1:${await listen(receiver)}/events`
  const { url, sdk } = await startConsole({ KEYTURN_WEBHOOK_ALLOWED_HOSTS: '127.0.0.1' })
  const page = await openAsAdmin(url, '/webhooks')
  const secret = page.getByText(/^whsec_/)

  await click(page, 'Create webhook')
  await answer(page, 'Create', { URL: target, Description: marked('Billing') })
  await see(page, 'Events must include at least one')
  await page.getByRole('checkbox', { name: 'user.created' }).check()
  await inspect(page, 'create-webhook')
  await answer(page, 'Create')
  const first = await secret.textContent()
  await inspect(page, 'secret')
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write'])
  await click(page, 'Copy the secret')
  await focused(page).toBe('Copied the secret')
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(first)
  await sdk.createUser({ email: 'bo@example.com', name: marked('Bo') })
  await answer(page, 'Done')
  await focused(page).toBe(target)
  expect(await secret.count()).toBe(0)

  await row(page, 'Delivered').getByText('HTTP 200').waitFor()
  await inspect(page, 'webhook')
  await click(page, 'View user.created')
  expect(JSON.parse(await page.locator('pre').textContent())).toEqual(JSON.parse(received[0].body))
  await inspect(page, 'delivery')
  await answer(page, 'Close')
  await click(page, 'Send again user.created')
  await answer(page, 'Send')
  await expect.poll(() => received, { timeout: 20_000 }).toEqual([received[0], received[0]])
  await page.getByRole('combobox', { name: 'Status' }).selectOption('failed')
  await see(page, 'No delivery matches')

  await click(page, 'Rotate secret')
  await answer(page, 'Rotate')
  expect(await secret.textContent()).not.toBe(first)
  await answer(page, 'Done')
  await focused(page).toBe('Rotate secret')
  await click(page, 'Edit')
  await page.getByRole('checkbox', { name: 'member.added' }).check()
  await answer(page, 'Save')
  await click(page, 'Turn off')
  await answer(page, 'Turn off')
  await announced(page, 'is off')
  const stored = async () => (await sdk.listWebhooks()).data.items
  expect(await stored()).toMatchObject([
    { is_active: false, description: marked('Billing'), events: ['user.created', 'member.added'] },
  ])
  await click(page, 'Turn on')
  await announced(page, 'is on')
  expect(await stored()).toMatchObject([{ is_active: true }])

  await follow(page, 'Webhooks')
  await inspect(page, 'webhooks')
  await follow(page, target)
  await click(page, 'Delete webhook')
  await answer(page, 'Delete webhook')
  await see(page, 'No webhooks yet')
})
