import { expect, test } from 'vitest'
import { startServer } from '../support/server.ts'

test.each([
  [false, undefined, 404],
  [false, 'true', 200],
  [true, undefined, 200],
  [true, 'false', 404],
])('with development %s and KEYTURN_CONSOLE %s it gives %i', async (development, value, status) => {
  const { url } = await startServer({ development, settings: { KEYTURN_CONSOLE: value } })
  for (const path of ['console', 'console/users', 'console/assets/console.js']) {
    expect((await fetch(`${url}/${path}`, { method: 'HEAD' })).status, path).toBe(status)
  }
})

test('at any depth the page finds its files, under a policy that allows nothing inline', async () => {
  const { url } = await startServer({ development: true })
  for (const path of ['console', 'console/', 'console/users/', 'console/users/console/sessions']) {
    const page = await fetch(`${url}/${path}`)
    const files = (await page.text()).match(/(?<=(src|href)=")[^"]+\.(js|css)/g)
    expect(files.map((file) => new URL(file, page.url).href)).toEqual([
      `${url}/console/assets/console.css`,
      `${url}/console/assets/console.js`,
    ])
    const policy = page.headers.get('content-security-policy')
    expect(policy).toMatch(/^default-src 'none'; script-src 'self';.* frame-ancestors 'none'/)
    expect(policy).not.toContain('unsafe')
  }
  expect((await fetch(`${url}/console/users`, { method: 'POST' })).status).toBe(405)
})

test('a file is compressed for those who take that, and not sent while it is unchanged', async () => {
  const { url } = await startServer({ development: true })
  const get = (headers) => fetch(`${url}/console/assets/licenses.txt`, { headers })
  const plain = await get({ 'accept-encoding': 'identity' })
  const gzipped = await get({ 'accept-encoding': 'gzip' })
  const encodings = [plain, gzipped].map(({ headers }) => headers.get('content-encoding'))
  expect(encodings).toEqual([null, 'gzip'])

  const text = await plain.text()
  expect(await gzipped.text()).toBe(text)
  expect(text).toMatch(/^react-dom [\d.]+ \(MIT\)\s+MIT License/m)
  expect(text).toContain('SIL OPEN FONT LICENSE')
  expect((await get({ 'if-none-match': plain.headers.get('etag') })).status).toBe(304)
})
