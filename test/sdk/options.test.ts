import { createAuthClient } from '@keyturn/sdk'
import { afterEach, expect, test, vi } from 'vitest'
import { baseUrl } from './harness.ts'

afterEach(() => void vi.unstubAllGlobals())

test('a client can be made where fetch and its classes are missing, as under Jest with jsdom', () => {
  for (const name of ['fetch', 'Request', 'Response', 'TextEncoder', 'crypto'])
    vi.stubGlobal(name, undefined)
  expect(createAuthClient({ baseUrl, apiOrigins: ['https://api.example.com'] })).toHaveProperty(
    'login',
  )
})

test.each(['/keyturn', ''])(
  'outside a page, the baseUrl "%s" fails only when it is used, and is named',
  async (baseUrl) => {
    const auth = createAuthClient({ baseUrl })
    expect(await auth.getSession()).toBe(null)
    expect((await auth.getMe()).error.detail).toMatch(/^baseUrl .* must be absolute\.$/)
  },
)

test.each([
  ['https://api.example.com'],
  [['api.example.com']],
  [['localhost:8080']],
  [['https://*.example.com']],
  [['https://a.example.com,https://b.example.com']],
  [['https://api.example.com:99999']],
  [['https://']],
  [[undefined]],
])('apiOrigins of %j is a TypeError that names the option', (apiOrigins) => {
  expect(() => createAuthClient({ baseUrl, apiOrigins })).toThrow(
    expect.objectContaining({ name: 'TypeError', message: expect.stringMatching(/^apiOrigins /) }),
  )
})

test.each([
  ['HTTPS://API.example.com:443/v1/', 'https://api.example.com/orders'],
  ['https://api.example.com?tenant=1', 'https://api.example.com/orders'],
  ['http://[::1]:8080', 'http://[::1]:8080/orders'],
  ['https://bücher.example', 'https://xn--bcher-kva.example/orders'],
])('%s in apiOrigins gives %s the token', async (origin, url) => {
  const fetch = async ({ headers }) => new Response(headers.get('authorization'))
  const auth = createAuthClient({ baseUrl, apiOrigins: [origin], fetch })
  await auth.setSession({ access_token: 'token', expires_in: 900 })
  expect(await (await auth.fetch(url)).text()).toBe('Bearer token')
})
