import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { chromium } from 'playwright-core'
import { expect, onTestFinished, test } from 'vitest'
import { chromiumOptions } from '../support/chromium.ts'
import { tempFolder } from '../support/files.ts'
import { MINUTE_MS } from '../support/http.ts'
import { startServer } from '../support/server.ts'
import { ada, call, sdkScript, startLab } from './lab.ts'

const PATIENCE = { timeout: 15_000 }

async function startWorker(page) {
  const [worker] = await Promise.all([
    page.waitForEvent('worker'),
    page.evaluateHandle(() => new Worker('/worker.js')),
  ])
  await expect.poll(() => worker.evaluate(() => 'auth' in self), PATIENCE).toBe(true)
  return worker
}

/** Gives a function that tells what a listener there has heard last. */
async function listenIn(place) {
  await place.evaluate(async () => {
    auth.subscribe((session) => (self.heard = session ? 'signed in' : 'signed out'))
    await auth.getSession()
  })
  return () => place.evaluate(() => self.heard)
}

test('by cookie, a page and its workers that expire together stay signed in', async () => {
  const { page, server, session } = await startLab('cookie')
  const places = [page, await startWorker(page), await startWorker(page)]
  for (let round = 0; round < 5; round++) {
    server.advanceClock(16 * MINUTE_MS)
    expect(await Promise.all(places.map((place) => call(place, 'getMe')))).toEqual([
      'ok',
      'ok',
      'ok',
    ])
  }
  expect((await session()).revoked_at).toBe(null)
})

test("by cookie, a worker repeats a page's refresh whose answer was lost", async () => {
  const { page, server, session } = await startLab('cookie')
  const swallowed = new Promise((resolve) => {
    server.http.prependListener('request', function swallow({ method }, response) {
      if (method !== 'POST') return
      server.http.off('request', swallow)
      Object.assign(response, {
        writeHead: () => response,
        flushHeaders() {},
        write: resolve,
        end: resolve,
      })
    })
  })
  await page.evaluate(() => void auth.refresh())
  await swallowed
  await page.reload()
  expect(await call(await startWorker(page), 'getMe')).toBe('ok')
  expect(await session()).toEqual({ generation: 1, revoked_at: null })
})

test('by cookie, a worker hears of a sign-out in its page, and the page of a sign-in there', async () => {
  const { page } = await startLab('cookie')
  const worker = await startWorker(page)
  const [pageHeard, workerHeard] = [await listenIn(page), await listenIn(worker)]
  await call(page, 'logout')
  await expect.poll(workerHeard, PATIENCE).toBe('signed out')
  await call(worker, 'login', ada)
  await expect.poll(pageHeard, PATIENCE).toBe('signed in')
})

test('by cookie, a session that only localStorage knows, as version 0.1.0 left it, goes on with its key', async () => {
  const { page, server } = await startLab('cookie')
  const key = await page.evaluate(async () => {
    await new Promise((onsuccess) =>
      Object.assign(indexedDB.deleteDatabase('keyturn'), { onsuccess }),
    )
    return JSON.parse(Object.values(localStorage)[0]).value.key
  })
  const keys = []
  server.http.on('request', ({ headers }) => keys.push(headers['idempotency-key']))
  await page.reload()
  expect([await call(page, 'getMe'), keys.filter(Boolean)]).toEqual(['ok', [key]])
})

test("an extension's popup and worker, on one storage, hear of each other's changes", async () => {
  const server = await startServer()
  const extension = tempFolder()
  const files = {
    'manifest.json': JSON.stringify({
      manifest_version: 3,
      name: 'Test',
      version: '1',
      permissions: ['storage'],
      host_permissions: ['http://localhost/*'],
      background: { service_worker: 'auth.js' },
    }),
    'popup.html': '<script src="auth.js"></script>',
    'auth.js': `${await sdkScript()}
      const storage = {
        getItem: async (key) => (await chrome.storage.local.get(key))[key],
        setItem: (key, value) => chrome.storage.local.set({ [key]: value }),
        removeItem: (key) => chrome.storage.local.remove(key),
      }
      self.auth = Keyturn.createAuthClient({ baseUrl: '${server.url}', storage })`,
  }
  for (const [name, text] of Object.entries(files)) writeFileSync(join(extension, name), text)
  const { executablePath, args } = chromiumOptions()
  const context = await chromium.launchPersistentContext('', {
    executablePath,
    args: [...args, `--disable-extensions-except=${extension}`, `--load-extension=${extension}`],
  })
  onTestFinished(() => context.close())
  const worker = context.serviceWorkers()[0] ?? (await context.waitForEvent('serviceworker'))
  const popup = await context.newPage()
  await popup.goto(worker.url().replace('auth.js', 'popup.html'))

  const [popupHeard, workerHeard] = [await listenIn(popup), await listenIn(worker)]
  expect(await call(worker, 'register', ada)).toBe('ok')
  await expect.poll(popupHeard, PATIENCE).toBe('signed in')
  server.advanceClock(16 * MINUTE_MS)
  expect(await Promise.all([call(popup, 'getMe'), call(worker, 'getMe')])).toEqual(['ok', 'ok'])
  await call(popup, 'logout')
  await expect.poll(workerHeard, PATIENCE).toBe('signed out')
})
