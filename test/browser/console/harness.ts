import { createAuthClient } from '@keyturn/sdk'
import axe from 'axe-core'
import type { Page } from 'playwright-core'
import { expect, onTestFinished } from 'vitest'
import { ALL_METHODS } from '../../support/factors.ts'
import { PASSWORD, rawApi } from '../../support/http.ts'
import { startServer } from '../../support/server.ts'
import { newDevice, overflows, picture, submit } from '../harness.ts'

export const ADMIN = 'admin@example.com'

/** Text that would become an element, and break the policy, if it were ever taken for HTML. */
export const marked = (text: string) => `${text} "><img class=injected src=x onerror=alert(1)>`

/** A server with the console, and an SDK client of its administrator. */
export async function startConsole(settings = {}) {
  const server = await startServer({
    settings: {
      KEYTURN_CONSOLE: 'true',
      KEYTURN_APP_NAME: 'Acme <i>Cloud</i>',
      ...ALL_METHODS,
      ...settings,
    },
  })
  const api = rawApi(server)
  const admin = await api.signUp(ADMIN, { name: marked('Admin') })
  await server.grantRole(ADMIN, 'admin')
  const sdk = createAuthClient({ baseUrl: server.url })
  await sdk.login({ email: ADMIN, password: PASSWORD })
  return { ...server, api, admin, sdk }
}

/** Opens a URL. The test fails if a page breaks its policy, or asks an origin that is not listed. */
export async function openWatched(url: string, otherOrigins: string[] = []): Promise<Page> {
  const { context, open } = await newDevice()
  const origins = [new URL(url).origin, ...otherOrigins]
  const faults: string[] = []
  context.on('request', (request) => {
    if (!origins.includes(new URL(request.url()).origin)) faults.push(request.url())
  })
  await context.exposeFunction('reportViolation', (text) => faults.push(text))
  await context.addInitScript(() =>
    addEventListener('securitypolicyviolation', ({ effectiveDirective, blockedURI }) =>
      globalThis.reportViolation(`${effectiveDirective}: ${blockedURI}`),
    ),
  )
  onTestFinished(() => expect(faults).toEqual([]))

  const page = await open(url)
  await page.setViewportSize({ width: 1280, height: 800 })
  return page
}

export const signIn = (page: Page, Email = ADMIN) =>
  submit(page, 'Sign in', { Email, Password: PASSWORD })

export async function openAsAdmin(url: string, path = ''): Promise<Page> {
  const page = await openWatched(`${url}/console${path}`)
  await signIn(page)
  await page.getByRole('navigation', { name: 'Sections' }).waitFor()
  return page
}

export const follow = (page: Page, name: string) =>
  page.getByRole('link', { name, exact: true }).first().click()

export const row = (page: Page, hasText: string) => page.getByRole('row').filter({ hasText })

/** Fills in the open dialog and presses one of its buttons. */
export async function answer(page: Page, button: string, fields: Record<string, string> = {}) {
  const dialog = page.getByRole('dialog')
  for (const [label, value] of Object.entries(fields)) {
    await dialog.getByLabel(label, { exact: true }).fill(value)
  }
  await dialog.getByRole('button', { name: button, exact: true }).click()
}

export const announced = (page: Page, hasText: string) =>
  page.getByRole('status').filter({ hasText }).waitFor()

/** The name of what has the focus. */
export const focused = (page: Page) =>
  expect.poll(
    () =>
      page.evaluate(() => {
        const element = document.activeElement
        return element.ariaLabel ?? (element.labels?.[0] ?? element).textContent
      }),
    { timeout: 10_000 },
  )

const LOOKS = [
  { width: 375, colorScheme: 'dark' },
  { width: 1280, colorScheme: 'light' },
] as const

/** Checks a screen, narrow and dark and then wide and light: axe-core, its width, and its markup. */
export async function inspect(page: Page, name: string): Promise<void> {
  await page.getByRole('progressbar').first().waitFor({ state: 'detached' })
  if (!(await page.evaluate(() => 'axe' in globalThis))) await page.evaluate(axe.source)

  for (const { width, colorScheme } of LOOKS) {
    await page.setViewportSize({ width, height: 800 })
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' })
    const faults = await page.evaluate(async () => {
      const options = { preload: false, resultTypes: ['violations'] }
      const { violations } = await globalThis.axe.run(options)
      return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`)
    })
    await picture(page, `console-${name}-${width}`)
    expect.soft({ faults, overflows: await overflows(page) }, `${name} at ${width} px`).toEqual({
      faults: [],
      overflows: false,
    })
  }
  expect(await page.locator('.injected, i').count()).toBe(0)
}
