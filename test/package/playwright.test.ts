import { createServer } from 'node:http'
import { join } from 'node:path'
import { build } from 'esbuild'
import { expect, onTestFinished, test } from 'vitest'
import { chromiumOptions } from '../support/chromium.ts'
import { projectFiles } from '../support/docs.ts'
import { listen } from '../support/ports.ts'
import { ROOT, succeed } from '../support/programs.ts'
import { installedWith, pack, projectWith, writeFiles } from './project.ts'

const APP = `
  import { createAuthClient } from '@keyturn/sdk'
  const transport = location.hash.slice(1) || 'bearer'
  window.auth = createAuthClient({ baseUrl: 'http://localhost:3000', transport, retry: false })
  const { data } = await auth.getMe()
  document.body.append(data ? 'Hello, ' + data.name : 'Signed out')`

const CONTEXTS = `
  import { createAuthMock } from '@keyturn/sdk/mocks'
  import { expect, test } from '@playwright/test'

  for (const transport of ['bearer', 'cookie']) {
    test(transport + ': each context keeps its own session', async ({ browser, baseURL }) => {
      const mock = createAuthMock({ baseUrl: 'http://localhost:3000', appUrl: baseURL })
      const pages = []
      for (const name of ['Ada', 'Bo', undefined]) {
        const context = await browser.newContext()
        if (name) await mock.signIn(context, { email: name + '@example.com', name }, { transport })
        else await mock.route(context)
        pages.push(await context.newPage())
        await pages.at(-1).goto('/#' + transport)
      }
      const seen = () => Promise.all(pages.map((page) => page.textContent('body')))
      const reload = async (texts) => {
        mock.expireAccessTokens()
        await Promise.all(pages.map((page) => page.reload()))
        await expect.poll(seen).toEqual(texts)
      }
      await expect.poll(seen).toEqual(['Hello, Ada', 'Hello, Bo', 'Signed out'])
      for (let i = 0; i < 3; i++) await reload(['Hello, Ada', 'Hello, Bo', 'Signed out'])
      await pages[0].evaluate('auth.logout()')
      await reload(['Signed out', 'Hello, Bo', 'Signed out'])

      mock.failNext('getMe', 'UNAVAILABLE', { retryAfterSeconds: 7 })
      expect((await pages[1].evaluate('auth.getMe()')).error.retryAfterSeconds).toBe(7)
      mock.setOffline(true)
      expect(await pages[1].evaluate('auth.getMe().then((r) => r.error.code)')).toBe('NETWORK_ERROR')
    })
  }

  test('signIn names what it lacks', async ({ context, page }) => {
    const mock = createAuthMock({ baseUrl: 'http://localhost:3000' })
    await expect(mock.signIn(context)).rejects.toThrow('needs your appUrl')
    await expect(mock.signIn(page)).rejects.toThrow('page.context()')
  })`

async function serveApp(cwd) {
  const { outputFiles } = await build({
    stdin: { contents: APP, resolveDir: cwd },
    bundle: true,
    format: 'esm',
    write: false,
  })
  const http = createServer((_, response) => {
    response.setHeader('content-type', 'text/html; charset=utf-8')
    response.end(`<head><script type="module">${outputFiles[0].text}</script></head>`)
  })
  onTestFinished(() => http.close().closeAllConnections())
  return `http://localhost:${await listen(http)}`
}

test('under Playwright, the mock signs each browser context in by itself', async () => {
  const cwd = await projectWith(await pack('sdk'), ...installedWith('@playwright/test'))
  const use = { baseURL: await serveApp(cwd), launchOptions: chromiumOptions() }
  const config = { use, workers: 1, timeout: 120_000, expect: { timeout: 30_000 } }
  const recipe = 'e2e/account.spec.ts'
  writeFiles(cwd, {
    'playwright.config.js': `export default ${JSON.stringify(config)}`,
    [recipe]: projectFiles('docs/testing.md')[recipe],
    'e2e/contexts.spec.js': CONTEXTS,
  })
  const run = (...args) => succeed(process.execPath, args, { cwd })

  const strict = ['--noEmit', '--strict', '--skipLibCheck', '--module', 'nodenext']
  await run(join(ROOT, 'node_modules/typescript/bin/tsc'), ...strict, recipe)
  const report = await run('node_modules/@playwright/test/cli.js', 'test', '--reporter=list')
  expect(report).toContain('4 passed')
})
