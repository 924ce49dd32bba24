import { expect, test } from 'vitest'
import { PASSWORD } from '../support/http.ts'
import { startServer } from '../support/server.ts'
import {
  click,
  heading,
  newDevice,
  overflows,
  picture,
  see,
  serveExample,
  submit,
} from './harness.ts'

const Name = 'Augusta Ada King, Countess of Lovelace'
const Email = 'augusta.ada.king.countess.of.lovelace@analytical-engines.example.com'

function countLines(element) {
  const range = document.createRange()
  range.selectNodeContents(element)
  return range.getClientRects().length
}

test.each([375, 1280])(
  'at %i px, a long address breaks nothing, and Google is not offered while off',
  async (width) => {
    const appUrl = await serveExample(() => ({ baseUrl: server.url, transport: 'bearer' }))
    const server = await startServer({ settings: { KEYTURN_APP_URL: appUrl } })
    const page = await (await newDevice()).open(appUrl)
    await page.setViewportSize({ width, height: 720 })
    await heading(page, 'Sign in')
    await picture(page, `welcome-${width}`)
    expect.soft([await page.getByText('Google').count(), await overflows(page)]).toEqual([0, false])

    await click(page, 'Create an account')
    await submit(page, 'Continue', { Name, Email, Password: PASSWORD })
    await submit(page, 'Create', { 'New organization': 'The Society for Analytical Engines' })
    await see(page, 'this device')
    const role = page.getByRole('list', { name: 'Members' }).getByText('owner')
    const lines = await role.evaluate(countLines)
    await picture(page, `account-${width}`)
    expect([lines, await overflows(page)]).toEqual([1, false])
  },
)
