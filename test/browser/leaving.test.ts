import { describe, expect, test } from 'vitest'
import { TRANSPORTS } from './harness.ts'
import { ada, call, holdRequests, startLab } from './lab.ts'

const PATIENCE = { timeout: 15_000 }

/** How an app leaves its page when the user signs out. */
const SIGN_OUTS = {
  'from a listener': async () => {
    auth.subscribe((session) => session || location.assign('/elsewhere'))
    await auth.getSession()
    auth.logout()
  },
  'right after the call': () => {
    auth.logout()
    location.assign('/elsewhere')
  },
  'while a refresh is under way': async () => {
    auth.subscribe((session) => session || location.assign('/elsewhere'))
    auth.refresh()
    await new Promise((resolve) => setTimeout(resolve, 200))
    auth.logout()
  },
}

describe.each(TRANSPORTS)('by %s', (transport) => {
  test.each(Object.entries(SIGN_OUTS))(
    'a logout outlives a page that is left %s',
    async (when, signOut) => {
      const { page, server, device, session } = await startLab(transport)
      // Not even the preflight is answered while the page is there.
      const hasLeft = page.waitForURL('**/elsewhere')
      holdRequests(server, () => hasLeft)
      await page.evaluate(`setTimeout(${signOut})`)
      await hasLeft
      await expect.poll(async () => (await session()).revoked_at, PATIENCE).not.toBe(null)
      // A refresh that answers last leaves a cookie, of a session that has ended.
      if (when.includes('refresh')) return
      await expect.poll(() => device.context.cookies(), PATIENCE).toEqual([])
    },
  )

  test('a login that follows a slow logout keeps its session', async () => {
    const { page, server } = await startLab(transport)
    const slowly = () => new Promise((resolve) => setTimeout(resolve, 500))
    holdRequests(server, ({ url }) => (url.endsWith('/logout') ? slowly() : undefined))
    await page.evaluate((user) => Promise.all([auth.logout(), auth.login(user)]), ada)
    expect(await call(page, 'refresh')).toBe('ok')
  })

  test('Back restores the page from the cache, which then hears what other tabs did', async () => {
    const { page, device, appUrl } = await startLab(transport)
    const other = await device.open(appUrl)
    await page.evaluate(async () => {
      addEventListener('pageshow', ({ persisted }) => (self.wasKept = persisted))
      auth.subscribe((session) => (self.isSignedIn = Boolean(session)))
      await auth.refresh()
      setTimeout(() => location.assign('/elsewhere'))
    })
    await page.waitForURL('**/elsewhere')
    expect([await call(other, 'refresh'), await call(other, 'logout')]).toEqual(['ok', 'ok'])

    // Playwright cannot follow a page into the cache and back.
    const devtools = await device.context.newCDPSession(page)
    const evaluate = async (expression) =>
      (await devtools.send('Runtime.evaluate', { expression, returnByValue: true })).result.value
    await evaluate('history.back()')
    await expect
      .poll(() => evaluate('[location.pathname, self.wasKept, self.isSignedIn]'), PATIENCE)
      .toEqual(['/', true, false])
  })
})
