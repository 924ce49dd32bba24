import { expect, test, vi } from 'vitest'
import { DatabaseError } from '../../server/src/platform/db/errors.ts'
import { PASSWORD, rawApi } from '../support/http.ts'
import { startServer } from '../support/server.ts'

const APP = 'https://app.example.com'

async function start(settings = {}) {
  const server = await startServer({ settings: { KEYTURN_APP_URL: APP, ...settings } })
  const api = rawApi(server)
  const { email } = await api.signUp()
  async function post(operation, ...cookies) {
    const headers = { origin: APP, 'keyturn-transport': 'cookie', cookie: cookies.join('; ') }
    const answer = await api.call(`auth/${operation}`, { email, password: PASSWORD }, { headers })
    const [cookie, ...attributes] = answer.headers.get('set-cookie')?.split('; ') ?? []
    return {
      ...answer,
      cookie,
      attributes: attributes.filter((text) => !text.startsWith('Max-Age')),
    }
  }
  return { post, services: server.services }
}

test.each([
  [{}, 'keyturn_refresh', ['Path=/api/v1/auth', 'HttpOnly', 'SameSite=Strict']],
  [
    { KEYTURN_PUBLIC_URL: 'https://example.com/id', KEYTURN_COOKIE_SAME_SITE: 'none' },
    '__Secure-keyturn_refresh',
    ['Path=/id/api/v1/auth', 'HttpOnly', 'Secure', 'SameSite=None'],
  ],
])(
  'with %o, logout clears the cookie with the attributes that set it',
  async (settings, name, attributes) => {
    const { post } = await start(settings)
    const set = await post('login')
    expect([set.cookie.split('=')[0], set.attributes]).toEqual([name, attributes])
    const cleared = await post('logout', (await post('refresh', set.cookie)).cookie)
    expect([cleared.cookie, cleared.attributes]).toEqual([`${name}=`, attributes])
    expect(cleared.headers.get('set-cookie')).toContain('Max-Age=0')
  },
)

test('a stale twin of the cookie, before or after it, raises no alarm', async () => {
  const { post } = await start()
  const earlierSession = (await post('login')).cookie
  await post('logout', earlierSession)
  const spent = (await post('login')).cookie
  let { cookie } = await post('refresh', spent)

  for (const twin of [spent, earlierSession, 'keyturn_refresh=rubbish']) {
    for (const order of ['before', 'after']) {
      const answer = await post(
        'refresh',
        ...(order === 'before' ? [twin, cookie] : [cookie, twin]),
      )
      expect(answer.status).toBe(200)
      cookie = answer.cookie
    }
  }
})

test('a logout that fails leaves the cookie for the next attempt', async () => {
  const { post, services } = await start()
  const { cookie } = await post('login')
  vi.spyOn(services.driver, 'acquire').mockRejectedValueOnce(new DatabaseError({}))
  expect(await post('logout', cookie)).toMatchObject({ status: 503, cookie: undefined })
  expect([(await post('logout', cookie)).status, (await post('refresh', cookie)).status]).toEqual([
    204, 401,
  ])
})
