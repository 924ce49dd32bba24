import { cpSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { projectFiles } from '../support/docs.ts'
import { inParallel, rawApi } from '../support/http.ts'
import { succeed } from '../support/programs.ts'
import { pack, projectWith, writeFiles } from './project.ts'
import { claimsOf, click, expectHeading, signIn, startApp } from './visitors.ts'

const NEXT = 'node_modules/next/dist/bin/next'
const PACKAGES = 'next@16 react@19 react-dom@19 typescript@5 @types/react@19 @types/node@20'
/** The header with which every refresh token begins. */
const REFRESH_TOKEN = Buffer.from('{"alg":"HS256","typ":"rt+jwt",').toString('base64url')
// Chromium takes a Secure cookie from localhost.
const env = { APP_URL: 'https://app.example.com', NEXT_TELEMETRY_DISABLED: '1' }

/** The manual's recipe, and the pages of next-app around it. */
async function buildApp() {
  const cwd = await projectWith(await pack('sdk'), ...PACKAGES.split(' '))
  const files = Object.entries(projectFiles('docs/server-rendering.md'))
  writeFiles(cwd, Object.fromEntries(files.filter(([name]) => !name.startsWith('src/'))))
  const proxy = readFileSync(join(cwd, 'proxy.ts'), 'utf8')
  const guarded = proxy.replace('.proxy(request)', '.proxy(request, guardFor(request))')
  writeFiles(cwd, { 'proxy.ts': `import { guardFor } from './guard'\n${guarded}` })
  cpSync(join(import.meta.dirname, 'next-app'), cwd, { recursive: true })
  await succeed(process.execPath, [NEXT, 'build'], { cwd, env })
  return cwd
}

/** Gives Bo an access token that no cookie can hold. */
async function loadBoWithRoles(server) {
  const { call, login } = rawApi(server)
  await server.grantRole('Bo@example.com', 'admin')
  const token = (await login('Bo@example.com')).body.tokens.access_token
  for (let index = 0; index < 60; index++) {
    const name = `role-${index}-`.padEnd(50, 'x')
    expect((await call('admin/roles', { name }, { token })).status).toBe(201)
    await server.grantRole('Bo@example.com', name)
  }
}

test('a Next.js app keeps two users signed in, and apart, through five expiries', async () => {
  const app = await startApp(await buildApp(), [NEXT, 'start', '-H', '127.0.0.1'], env)
  const [ada, bo] = [await app.newVisitor('203.0.113.1'), await app.newVisitor('203.0.113.2')]
  await loadBoWithRoles(app.server)

  await Promise.all([ada.page.goto('/'), bo.page.goto('/')])
  await signIn(ada.page, 'Ada', 'not her password')
  await expect.poll(() => ada.page.textContent('output'), { timeout: 60_000 }).toMatch(/password/)
  await Promise.all([signIn(ada.page, 'Ada'), signIn(bo.page, 'Bo')])
  await Promise.all([expectHeading(ada.page, 'Hello, Ada'), expectHeading(bo.page, 'Hello, Bo')])
  expect(await ada.context.cookies()).toMatchObject([
    { name: '__Host-keyturn', httpOnly: true, secure: true, sameSite: 'Lax' },
  ])
  expect(await bo.session()).not.toHaveProperty('access')
  const { access } = await ada.session()
  const listed = await rawApi(app.server).call('auth/sessions', undefined, {
    token: access.access_token,
  })
  expect(listed.body.items.find(({ current }) => current)).toMatchObject({
    ip_address: '203.0.113.1',
    user_agent: expect.stringContaining('Chrome'),
  })

  const secondTab = await ada.context.newPage()
  const tabs = [ada.page, secondTab, bo.page].map((page, i) => ({
    page,
    name: i < 2 ? 'Ada' : 'Bo',
  }))

  for (let expiry = 1; expiry <= 5; expiry++) {
    await app.expireTokens()
    const statuses = ada.page.evaluate(() =>
      Promise.all([1, 2, 3, 4].map(async () => (await fetch('/api/me')).status)),
    )
    await inParallel(3, async (index) => {
      const { page, name } = tabs[index]
      if (index === 0) expect(await statuses).toEqual([200, 200, 200, 200])
      const prefetched = page.waitForResponse(/notes\/4\?_rsc/)
      await page.goto(expiry % 2 ? '/' : '/about')
      expect((await prefetched).status()).toBe(200)
      await expectHeading(page, expiry % 2 ? `Hello, ${name}` : 'About')
      await click(page, `Note ${index + 1}`)
      await expectHeading(page, `Note ${index + 1} of ${name}`)
    })
    for (const visitor of [ada, bo]) {
      expect(claimsOf((await visitor.session()).grant.refresh_token).gen).toBe(expiry)
    }
  }

  // The proxy refreshes, and then the action does so four times more, in one request.
  await ada.page.goto('/team')
  await expectHeading(ada.page, 'Role: none')
  expect(await ada.page.textContent('p')).toBe('REFRESH_DISABLED')
  await app.expireTokens()
  await click(ada.page, 'Create two')
  await expectHeading(ada.page, 'Role: owner')
  expect(claimsOf((await ada.session()).grant.refresh_token).gen).toBe(6)

  const visible = () => [document.cookie, localStorage.length, sessionStorage.length]
  expect(await ada.page.evaluate(visible)).toEqual(['', 0, 0])

  // Signing out wins over the refresh that the proxy makes for the same request.
  const { grant } = await ada.session()
  await bo.page.goto('/')
  await app.expireTokens()
  await click(ada.page, 'Leave')
  await expectHeading(ada.page, 'Nobody')
  expect(await ada.context.cookies()).toEqual([])
  const reuse = await rawApi(app.server).refresh(grant.refresh_token, grant.key)
  expect(reuse.body.code).toBe('TOKEN_REVOKED')
  for (const path of ['/', '/guarded']) {
    await secondTab.goto(path)
    expect(secondTab.url()).toBe(`${app.url}/login`)
  }

  await bo.page.goto('/guarded')
  await expectHeading(bo.page, 'Role: none')
  await bo.page.goto('/')
  await expectHeading(bo.page, 'Hello, Bo')
  await click(bo.page, 'Sign out')
  await bo.page.waitForURL('/login')
  expect(await bo.context.cookies()).toEqual([])

  expect(grant.refresh_token).toContain(REFRESH_TOKEN)
  for (const [visitor, own, other] of [
    [ada, 'of Ada', /of Bo|,"Bo"|>Bo</],
    [bo, 'of Bo', /of Ada|,"Ada"|>Ada</],
  ]) {
    const received = visitor.received().filter(({ path }) => !path.startsWith('/_next/static/'))
    const prefetched = received.filter(
      ({ sent, body }) => sent.rsc && body.includes(`Note 4 ${own}`),
    )
    expect(prefetched).not.toEqual([])
    // An action's POST, which no cache keeps, gets the headers of the page that it redirects to.
    const settingCookie = received.filter(
      ({ method, headers }) => method === 'GET' && headers['set-cookie'],
    )
    expect(settingCookie).not.toEqual([])
    for (const { headers } of settingCookie) expect(headers['cache-control']).toContain('no-store')
    for (const { body, headers } of received) {
      if (body.includes(own)) expect(headers['cache-control']).toContain('no-store')
      expect(body).not.toMatch(other)
      expect(JSON.stringify({ body, ...headers, 'set-cookie': '' })).not.toContain(REFRESH_TOKEN)
    }
  }
  // A prerendered page stays cacheable for a visitor who is signed in.
  const prerendered = bo
    .received()
    .filter(({ path, sent }) => path.startsWith('/about') && sent.cookie)
  expect(prerendered.map(({ headers }) => headers['cache-control'])).toContainEqual(
    expect.stringContaining('s-maxage'),
  )
  expect(app.output.stderr).toBe('')

  const statusOf = async (method, path, origin) =>
    (await fetch(`${app.url}${path}`, { method, headers: { origin } })).status
  expect(await statusOf('POST', '/team', 'https://other.example')).toBe(403)
  expect(await statusOf('GET', '/team', 'https://other.example')).toBe(200)
  expect(await statusOf('GET', '/api/leave', env.APP_URL)).toBe(204)
  expect(await statusOf('GET', '/api/leave', 'https://other.example')).toBe(500)
})
