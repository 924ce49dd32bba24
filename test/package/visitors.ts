import { chromium, type Page } from 'playwright-core'
import { expect, onTestFinished } from 'vitest'
import { chromiumOptions } from '../support/chromium.ts'
import { MINUTE_MS, PASSWORD, rawApi } from '../support/http.ts'
import { freePort } from '../support/ports.ts'
import { startProgram } from '../support/programs.ts'
import { startServer } from '../support/server.ts'
import { writeFiles } from './project.ts'
import { startRecordingProxy } from './recording-proxy.ts'

const PAST_EXPIRY_MS = 16 * MINUTE_MS

/** Loaded into the app's process, whose clock then jumps at each signal. */
const CLOCK = `
  let jumps = 0
  const now = ((realNow) => () => realNow() + jumps * ${PAST_EXPIRY_MS})(Date.now)
  Date.now = now
  globalThis.Date = new Proxy(Date, {
    construct: (Real, args, target) => Reflect.construct(Real, args.length ? args : [now()], target),
  })
  process.on('SIGUSR2', () => console.log('Jump ' + ++jumps))`

/** Runs a built app before the real server, which has Ada and Bo and no grace period. */
export async function startApp(cwd: string, args: string[], env = {}) {
  const server = await startServer({ settings: { KEYTURN_TRUSTED_PROXIES: '127.0.0.1' } })
  for (const name of ['Ada', 'Bo']) await rawApi(server).signUp(`${name}@example.com`, { name })

  const port = await freePort()
  const { url, exchanges, lull } = await startRecordingProxy(port)
  writeFiles(cwd, { 'clock.cjs': CLOCK })
  const app = startProgram(process.execPath, ['--require', './clock.cjs', ...args], {
    cwd,
    env: {
      KEYTURN_PUBLIC_URL: server.url,
      HOST: '127.0.0.1',
      PORT: `${port}`,
      ORIGIN: url,
      ...env,
    },
  })
  onTestFinished(async () => void (await app.kill()))
  await app.printed(/Ready|Listening/)

  const browser = await chromium.launch(chromiumOptions())
  onTestFinished(() => browser.close())
  let jumps = 0

  return {
    url,
    server,
    output: app.output,

    /** Moves the app's clock and Keyturn's past the end of every access token. */
    async expireTokens() {
      // A jump under a request would make that request sixteen minutes long.
      await lull()
      process.kill(app.pid, 'SIGUSR2')
      await app.printed(new RegExp(`Jump ${++jumps}`))
      server.advanceClock(PAST_EXPIRY_MS)
    },

    /** A browser profile of its own, behind a proxy that reports `address`. */
    async newVisitor(address: string) {
      const extraHTTPHeaders = { 'x-forwarded-for': address }
      const context = await browser.newContext({ baseURL: url, extraHTTPHeaders })
      context.setDefaultTimeout(60_000)
      const session = async () => JSON.parse(decodeURIComponent((await context.cookies())[0].value))
      const received = () => exchanges.filter(({ sent }) => sent['x-forwarded-for'] === address)
      return { context, page: await context.newPage(), session, received }
    },
  }
}

export const click = (page: Page, name: string) => page.getByText(name, { exact: true }).click()

export async function signIn(page: Page, name: string, password = PASSWORD) {
  await page.getByLabel('Email').fill(`${name}@example.com`)
  await page.getByLabel('Password').fill(password)
  await click(page, 'Sign in')
}

export const expectHeading = (page: Page, text: string) =>
  expect
    .poll(() => page.getByRole('heading').allTextContents(), { timeout: 60_000 })
    .toEqual([text])

/** The claims of a refresh token, whose `gen` counts its rotations. */
export const claimsOf = (token: string) =>
  JSON.parse(Buffer.from(token.split('.')[1], 'base64url').toString())
