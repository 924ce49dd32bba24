import { chromium } from 'playwright-core'
import { expect, onTestFinished, test } from 'vitest'
import { chromiumOptions } from '../support/chromium.ts'
import { projectFiles, readPage } from '../support/docs.ts'
import { PASSWORD } from '../support/http.ts'
import { freePort } from '../support/ports.ts'
import { startProgram, succeed, urlOf } from '../support/programs.ts'
import { pack, projectWith, writeFiles } from './project.ts'

const PAGE = 'docs/tutorial.md'

test('the tutorial leads from an empty folder to a signed-in page and a passing test', async () => {
  const text = readPage(PAGE)
  const named = text.match(/(?<=^npm install )(?!\/).*/gm).flatMap((line) => line.split(' '))
  const cwd = await projectWith(
    await pack('sdk'),
    await pack('server'),
    ...named.filter((name) => name !== '--save-dev'),
  )
  function run(program, args, env = {}) {
    const running = startProgram(`node_modules/.bin/${program}`, args, { cwd, env })
    onTestFinished(() => running.kill())
    return running
  }

  // Only the ports differ from the page's.
  const keyturnUrl = await urlOf(run('keyturn', ['dev'], { PORT: '0' }))
  const files = projectFiles(PAGE)
  files['src/auth.js'] = files['src/auth.js'].replace('http://localhost:3000', keyturnUrl)
  writeFiles(cwd, { ...files, 'index.html': /```html\n(.*?)```/s.exec(text)[1] })
  const port = String(await freePort())
  await run('vite', ['--port', port]).printed(/Local/)

  const browser = await chromium.launch(chromiumOptions())
  onTestFinished(() => browser.close())
  const page = await browser.newPage()
  await page.goto(`http://localhost:${port}`)
  await page.getByLabel('Email').fill('ada@example.com')
  await page.getByLabel('Password').fill(PASSWORD)
  await page.getByText('Create account').click()
  await page.getByText('Hello, ada@example.com').waitFor()
  await page.reload()
  await page.getByText('Hello, ada@example.com').waitFor()

  const report = await succeed('node_modules/.bin/vitest', ['run'], { cwd, env: { NO_COLOR: '1' } })
  expect(report).toMatch(/Tests +1 passed/)
})
