import { readFile } from 'node:fs/promises'
import { createServer } from 'node:http'
import { createRequire } from 'node:module'
import { extname, join } from 'node:path'
import { type Browser, chromium, type Page } from 'playwright-core'
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest'
import { chromiumOptions } from '../support/chromium.ts'
import { PASSWORD } from '../support/http.ts'
import { startGoogle } from '../support/openid.ts'
import { listen } from '../support/ports.ts'
import { ROOT } from '../support/programs.ts'
import { startServer } from '../support/server.ts'
import { EXAMPLE_BUILD } from './setup.ts'

const TYPES: Record<string, string> = {
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/json',
}
const WORKER = createRequire(join(ROOT, 'test/')).resolve('msw/mockServiceWorker.js')

export const TRANSPORTS = ['bearer', 'cookie'] as const

let browser: Browser

beforeAll(async () => {
  // Playwright turns the back-forward cache off, which no user's browser does.
  const ignoreDefaultArgs = ['--disable-back-forward-cache']
  browser = await chromium.launch({ ...chromiumOptions(), ignoreDefaultArgs })
})
afterAll(() => browser?.close())

/** A browser profile of its own. An error that a page does not catch fails the test. */
export async function newDevice(userAgent?: string) {
  const context = await browser.newContext({ viewport: { width: 1000, height: 760 }, userAgent })
  context.setDefaultTimeout(20_000)
  const errors: Error[] = []
  context.on('weberror', (event) => errors.push(event.error()))
  onTestFinished(async () => {
    await context.close()
    expect(errors).toEqual([])
  })

  async function open(url: string): Promise<Page> {
    const page = await context.newPage()
    await page.goto(url)
    return page
  }
  return { context, open }
}

/** Serves the built example on a new origin. */
export async function serveExample(config: () => object): Promise<string> {
  const http = createServer(async ({ url = '' }, response) => {
    const type = TYPES[extname(url)]
    const file =
      url === '/mockServiceWorker.js' ? WORKER : join(EXAMPLE_BUILD, type ? url : 'index.html')
    response.setHeader('Content-Type', type ?? 'text/html')
    response.end(url === '/config.json' ? JSON.stringify(config()) : await readFile(file))
  })
  onTestFinished(() => http.close().closeAllConnections())
  return `http://localhost:${await listen(http)}`
}

/** The example against the real server, with a stand-in for Google. */
export async function startExample(transport: string, more = {}) {
  const appUrl = await serveExample(() => ({ baseUrl: server.url, transport }))
  const google = await startGoogle()
  const server = await startServer({
    settings: { ...google.settings, KEYTURN_APP_URL: appUrl, ...more },
  })
  return { appUrl, google, server }
}

export const click = (page: Page, name: string) =>
  page.getByRole('button', { name, exact: true }).click()

export const heading = (page: Page, name: string) =>
  page.getByRole('heading', { name, exact: true }).waitFor()

export const see = (page: Page, text: string | RegExp) => page.getByText(text).first().waitFor()

export async function submit(page: Page, button: string, fields: Record<string, string> = {}) {
  for (const [label, value] of Object.entries(fields))
    await page.getByLabel(label, { exact: true }).fill(value)
  await click(page, button)
}

export async function register(page: Page, name: string, email: string) {
  await click(page, 'Create an account')
  await submit(page, 'Continue', { Name: name, Email: email, Password: PASSWORD })
  await heading(page, name)
}

/** With SCREENSHOTS set to a folder, the tests leave pictures there. */
export async function picture(page, name) {
  if (process.env.SCREENSHOTS)
    await page.screenshot({ path: `${process.env.SCREENSHOTS}/${name}.png`, fullPage: true })
}

export const overflows = (page: Page) =>
  page.evaluate(() => document.documentElement.scrollWidth > innerWidth)

/** Chromium's own stand-in for a device. It answers a prompt, or autofill, only while `isTouched`. */
export async function plugInAuthenticator(page) {
  const cdp = await page.context().newCDPSession(page)
  await cdp.send('WebAuthn.enable')
  const { authenticatorId } = await cdp.send('WebAuthn.addVirtualAuthenticator', {
    options: {
      protocol: 'ctap2',
      transport: 'internal',
      hasResidentKey: true,
      hasUserVerification: true,
      isUserVerified: true,
    },
  })
  return (isTouched) =>
    cdp.send('WebAuthn.setAutomaticPresenceSimulation', { authenticatorId, enabled: isTouched })
}
