// @vitest-environment jsdom
import { createAuthClient } from '@keyturn/sdk'
import { createAuthMock } from '@keyturn/sdk/mocks'
import { AuthProvider, useAuth, useSession } from '@keyturn/sdk/react'
import { act, cleanup, render, screen } from '@testing-library/react'
import { getResponse } from 'msw'
import { setupServer } from 'msw/node'
import { StrictMode, useEffect } from 'react'
import { renderToString } from 'react-dom/server'
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import * as polyfill from 'whatwg-fetch'
import { ada, baseUrl, codeOf } from './harness.ts'

afterEach(() => {
  cleanup()
  vi.restoreAllMocks()
  vi.unstubAllGlobals()
  localStorage.clear()
})

function listen() {
  const mock = createAuthMock({ baseUrl, users: [ada] })
  const server = setupServer(...mock.handlers)
  server.listen()
  onTestFinished(() => server.close())
  return mock
}

async function runThrough(auth, mock) {
  expect(await codeOf(auth.login(ada))).toBe('ok')
  mock.expireAccessTokens()
  expect((await auth.updateMe({ name: 'Ada' }, new AbortController())).data.name).toBe('Ada')
  expect(await codeOf(auth.deleteMe({ password: 'wrong' }))).toBe('INVALID_CREDENTIALS')
  expect([await codeOf(auth.logout()), await auth.getSession()]).toEqual(['ok', null])
}

test.each(['bearer', 'cookie'])(
  'MSW intercepts a %s client that was made before it started',
  async (transport) => {
    const auth = createAuthClient({ baseUrl, transport })
    await runThrough(auth, listen())
  },
)

test('the fetch polyfill of React Native, which has no streams, will do', async () => {
  const mock = listen()
  const { Request: NativeRequest, Headers: NativeHeaders, Response: NativeResponse } = globalThis
  const install = (Request, Headers, Response) =>
    Object.assign(globalThis, { Request, Headers, Response })
  onTestFinished(() => install(NativeRequest, NativeHeaders, NativeResponse))

  // The polyfill's classes have no streams. The mock needs the native ones while it answers.
  async function fetch(request) {
    const init = {
      method: request.method,
      headers: [...request.headers],
      body: (await request.text()) || undefined,
    }
    install(NativeRequest, NativeHeaders, NativeResponse)
    const response = await getResponse(mock.handlers, new NativeRequest(request.url, init))
    const text = await response.text()
    install(polyfill.Request, polyfill.Headers, polyfill.Response)
    return new polyfill.Response(text, { status: response.status, headers: [...response.headers] })
  }
  install(polyfill.Request, polyfill.Headers, polyfill.Response)
  await runThrough(createAuthClient({ baseUrl, fetch }), mock)
})

test('memory takes over where reading localStorage itself throws', async () => {
  const mock = listen()
  vi.spyOn(globalThis, 'localStorage', 'get').mockImplementation(() => {
    throw new DOMException('Denied', 'SecurityError')
  })
  await runThrough(createAuthClient({ baseUrl }), mock)
})

test('a relative baseUrl, and a relative address in auth.fetch, go by the page', async () => {
  const mock = createAuthMock({ baseUrl: `${location.origin}/keyturn`, users: [ada] })
  const fetch = (request) => getResponse(mock.handlers, request)
  const auth = createAuthClient({ baseUrl: '/keyturn/', fetch })
  await auth.login(ada)
  expect((await auth.fetch('/keyturn/api/v1/auth/me')).status).toBe(200)
  expect((await auth.api.GET('/api/v1/auth/me')).data.email).toBe(ada.email)
  expect(Object.keys(localStorage)).toEqual([`keyturn:bearer:${location.origin}/keyturn`])
})

const Status = () => <p>{useSession().status}</p>

function Callback({ url, results }) {
  const auth = useAuth()
  useEffect(() => void results.push(codeOf(auth.finishGoogleLogin(url))), [auth, url, results])
  return <Status />
}

describe('React', () => {
  const app = (client, children = <Status />) => (
    <StrictMode>
      <AuthProvider client={client}>{children}</AuthProvider>
    </StrictMode>
  )

  test('useSession goes from loading to signed-out, signed-in and back', async () => {
    const [mock, auth] = [listen(), createAuthClient({ baseUrl })]
    expect(render(app(auth)).container.textContent).toBe('loading')
    await screen.findByText('signed-out')
    await act(() => mock.signIn(auth))
    await screen.findByText('signed-in')
    await act(() => auth.logout())
    await screen.findByText('signed-out')
  })

  test('routes that each have a guard stay signed in from one to the next', async () => {
    const [mock, auth] = [listen(), createAuthClient({ baseUrl })]
    await mock.signIn(auth)
    const shown = new Set()
    function Guard() {
      shown.add(useSession().status)
      return <Status />
    }
    const { rerender } = render(app(auth, <Guard key="home" />))
    await screen.findByText('signed-in')

    shown.clear()
    for (const page of [<Guard key="orders" />, 'No guard here', <Guard key="profile" />]) {
      await act(async () => rerender(app(auth, page)))
    }
    expect([...shown]).toEqual(['signed-in'])

    // A guard is never shown a session that ended while none was mounted.
    rerender(app(auth, 'No guard here'))
    await act(() => auth.logout())
    shown.clear()
    rerender(app(auth, <Guard />))
    expect([...shown]).toEqual(['signed-out'])
  })

  test('two mounts restore a cookie session with one refresh', async () => {
    const mock = listen()
    await mock.signIn(createAuthClient({ baseUrl, transport: 'cookie' }))
    render(app(createAuthClient({ baseUrl, transport: 'cookie' })))
    await screen.findByText('signed-in')
    expect(mock.calls('refresh')).toHaveLength(1)
  })

  test('two mounts redeem a one-time code once', async () => {
    const [mock, auth] = [listen(), createAuthClient({ baseUrl })]
    vi.stubGlobal('location', { assign() {}, href: location.href, origin: location.origin })
    const returned = await mock.visitGoogle(await auth.startGoogleLogin(), {
      email: 'grace@gmail.com',
    })
    const results = []
    render(app(auth, <Callback url={returned} results={results} />))
    await screen.findByText('signed-in')
    expect([await Promise.all(results), mock.calls('exchangeCode').length]).toEqual([
      ['ok', 'ok'],
      1,
    ])
  })

  test('a server renders loading without I/O, and the page hydrates without a mismatch', async () => {
    const [mock, auth] = [listen(), createAuthClient({ baseUrl })]
    await mock.signIn(auth)
    const touch = vi.fn()
    const container = document.body.appendChild(document.createElement('div'))
    container.innerHTML = renderToString(
      app(createAuthClient({ baseUrl, fetch: touch, storage: { getItem: touch } })),
    )
    expect(container.textContent).toBe('loading')

    render(app(auth), { container, hydrate: true, onRecoverableError: touch })
    await screen.findByText('signed-in')
    expect(touch).not.toHaveBeenCalled()
  })
})
